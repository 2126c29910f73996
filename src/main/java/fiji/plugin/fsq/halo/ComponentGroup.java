package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Components that lie at one place, where they only shape the profile of one clump of mass. In the fit's frame.
 *
 * @param indexes into the model's components, the strongest first
 */
record ComponentGroup(MassModel model, List<Integer> indexes) {
    /** Nearer than this, two components, or the peaks that they climb to, are one clump. */
    static final double LEAST_APART = 0.45;

    private static final double LEAST_LOPSIDED = LEAST_APART / 2;
    private static final double LOPSIDED_SHARE = 0.5;

    /** Where strengths are compared: far enough out that a core matters little. */
    private static final double STRENGTH_RADIUS = 0.75;
    /** A narrow spike beside the middle of a clump is a galaxy or a subhalo, and should not draw its peak. */
    private static final double BLUR = 0.04;

    private static final int MOST_CLIMBS = 200;
    private static final double STEP = 1e-5;
    private static final double ROUGHLY = 1e-4;

    /** Far finer than a step moves a peak. */
    private static final double EXACTLY = 1e-12;

    /** The strongest first. */
    static List<ComponentGroup> of(MassModel model, boolean eachAlone) {
        List<MassComponent> components = model.components();
        List<Point> peaks = components.stream()
                .map(component -> climb(components, component.center(), ROUGHLY))
                .toList();
        BiPredicate<Integer, Integer> together = (one, other) -> !eachAlone
                && Math.min(
                                peaks.get(one).distanceTo(peaks.get(other)),
                                components
                                        .get(one)
                                        .center()
                                        .distanceTo(components.get(other).center()))
                        < LEAST_APART;
        List<List<Integer>> groups = new ArrayList<>();
        IntStream.range(0, components.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -components.get(k).deflectionAt(STRENGTH_RADIUS)))
                .forEach(k -> groups.stream()
                        .filter(group -> together.test(group.get(0), k))
                        .findFirst()
                        .ifPresentOrElse(group -> group.add(k), () -> groups.add(new ArrayList<>(List.of(k)))));
        return groups.stream()
                .map(group -> new ComponentGroup(model, List.copyOf(group)))
                .sorted(Comparator.comparingDouble(group -> -group.strength()))
                .toList();
    }

    List<MassComponent> components() {
        return indexes.stream().map(model.components()::get).toList();
    }

    /** Whether a good part of it lies well beside its strongest component. */
    boolean isLopsided() {
        MassComponent strongest = components().get(0);
        return components().stream()
                .anyMatch(other -> other.center().distanceTo(strongest.center()) >= LEAST_LOPSIDED
                        && other.deflectionAt(STRENGTH_RADIUS)
                                >= LOPSIDED_SHARE * strongest.deflectionAt(STRENGTH_RADIUS));
    }

    /** As a deflection. */
    double strength() {
        return components().stream()
                .mapToDouble(component -> component.deflectionAt(STRENGTH_RADIUS))
                .sum();
    }

    /** In the catalog's frame, as the center is. */
    EllipticalShape shapeAt(Point center, FitFrame frame) {
        Point ellipticity = ellipticity();
        return EllipticalShape.of(
                center,
                Math.exp(-ellipticity.length()),
                frame.toCatalog()
                        .applyToOffset(Point.polar(1, ellipticity.angleRad() / 2))
                        .angleRad());
    }

    /** The components' ellipticities, weighted by strength. */
    private Point ellipticity() {
        return components().stream()
                .map(component -> component.ellipticity().times(component.deflectionAt(STRENGTH_RADIUS) / strength()))
                .reduce(Point.ORIGIN, Point::plus);
    }

    /** Of the summed convergence, by climbing from the strongest component. */
    Point peak() {
        return climb(components(), components().get(0).center(), EXACTLY);
    }

    private static Point climb(List<MassComponent> components, Point start, double precision) {
        List<Covariance> metrics =
                components.stream().map(ComponentGroup::metric).toList();
        Point peak = start;
        double moved = Double.POSITIVE_INFINITY;
        for (int climb = 0; components.size() > 1 && climb < MOST_CLIMBS && moved > precision; climb++) {
            Covariance weights = Covariance.ZERO;
            Point weighted = Point.ORIGIN;
            for (int k = 0; k < components.size(); k++) {
                MassComponent component = components.get(k);
                Point offset = peak.minus(component.center());
                double squared = BLUR * BLUR
                        + component.core() * component.core()
                        + offset.dot(metrics.get(k).apply(offset));
                Covariance weight = metrics.get(k).times(component.strength() / (squared * Math.sqrt(squared)));
                weights = weights.plus(weight);
                weighted = weighted.plus(weight.apply(component.center()));
            }
            Point next = weights.inverse().apply(weighted);
            moved = next.distanceTo(peak);
            peak = next;
        }
        return peak;
    }

    private static Covariance metric(MassComponent component) {
        Point major = component.majorAxis();
        return Covariance.along(major)
                .times(component.axisRatio())
                .plus(Covariance.along(new Point(-major.y(), major.x())).times(1 / component.axisRatio()));
    }

    /** To first order in the parameters. */
    Covariance peakCovariance(FitRound round) {
        double[] spreads = round.fit().spreads();
        double[] alongX = new double[spreads.length];
        double[] alongY = new double[spreads.length];
        Point peak = peak();
        for (int index : indexes) {
            for (int parameter = 0; parameter < MassComponent.PARAMETERS; parameter++) {
                int k = MassModel.SHARED + MassComponent.PARAMETERS * index + parameter;
                double[] values = model.values();
                values[k] += STEP * spreads[k];
                Point shift =
                        new ComponentGroup(MassModel.of(values), indexes).peak().minus(peak);
                alongX[k] = shift.x() / STEP;
                alongY[k] = shift.y() / STEP;
            }
        }
        round.curvature().whiten(alongX);
        round.curvature().whiten(alongY);
        return new Covariance(Cholesky.dot(alongX, alongX), Cholesky.dot(alongX, alongY), Cholesky.dot(alongY, alongY));
    }
}
