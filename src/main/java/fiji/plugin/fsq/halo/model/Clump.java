package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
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
public record Clump(LensModel model, List<Integer> indexes) {
    /** A narrow spike beside the middle of a clump is a galaxy or a subhalo, and should not draw its peak. */
    private static final double BLUR = 0.04;

    private static final int MOST_CLIMBS = 200;
    private static final double ROUGHLY = 1e-4;

    /** Far finer than a step moves a peak. */
    private static final double EXACTLY = 1e-12;

    /** The strongest first. */
    public static List<Clump> of(LensModel model, boolean eachAlone) {
        List<MassComponent> components = model.components();
        List<Point> peaks = components.stream()
                .map(component -> climb(components, component.center(), ROUGHLY))
                .toList();
        BiPredicate<Integer, Integer> together = (one, other) -> !eachAlone
                && areTogether(
                        components.get(one),
                        components.get(other),
                        peaks.get(one).distanceTo(peaks.get(other)));
        List<List<Integer>> groups = new ArrayList<>();
        IntStream.range(0, components.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -components.get(k).deflectionAt(Thresholds.STRENGTH_RADIUS)))
                .forEach(k -> groups.stream()
                        .filter(group -> together.test(group.get(0), k))
                        .findFirst()
                        .ifPresentOrElse(group -> group.add(k), () -> groups.add(new ArrayList<>(List.of(k)))));
        return groups.stream()
                .map(group -> new Clump(model, List.copyOf(group)))
                .sorted(Comparator.comparingDouble(group -> -group.strength()))
                .toList();
    }

    /** Two halos on bright galaxies keep the galaxies' peaks, even where their own cores blend into one. */
    private static boolean areTogether(MassComponent one, MassComponent other, double peaksApart) {
        boolean onGalaxies =
                one.anchor().tie() != Anchor.Tie.NONE && other.anchor().tie() != Anchor.Tie.NONE;
        return one.center().distanceTo(other.center()) < Thresholds.HALOS_APART
                || !onGalaxies && peaksApart < Thresholds.HALOS_APART;
    }

    public List<MassComponent> components() {
        return indexes.stream().map(model.components()::get).toList();
    }

    /** Whether a good part of it lies well beside its strongest component. */
    public boolean isLopsided() {
        MassComponent strongest = components().get(0);
        return components().stream()
                .anyMatch(other -> other.center().distanceTo(strongest.center()) >= Thresholds.LOPSIDED_APART
                        && other.deflectionAt(Thresholds.STRENGTH_RADIUS)
                                >= Thresholds.LOPSIDED_SHARE * strongest.deflectionAt(Thresholds.STRENGTH_RADIUS));
    }

    /** What it owes to the light. Its strongest component sets its place. */
    public Anchor.Tie tie() {
        Anchor.Tie strongest = components().get(0).anchor().tie();
        boolean calledFor = components().stream().anyMatch(part -> part.anchor().tie() != Anchor.Tie.WHOLE);
        return strongest == Anchor.Tie.WHOLE && calledFor ? Anchor.Tie.PLACE : strongest;
    }

    /** Whether the user put a component of it there. */
    public boolean isGiven() {
        return components().stream().anyMatch(component -> component.anchor().given());
    }

    /** As a deflection. */
    public double strength() {
        return components().stream()
                .mapToDouble(component -> component.deflectionAt(Thresholds.STRENGTH_RADIUS))
                .sum();
    }

    /** In the catalog's frame, as the center is. */
    public EllipticalShape shapeAt(Point center, FitFrame frame) {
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
                .map(component ->
                        component.ellipticity().times(component.deflectionAt(Thresholds.STRENGTH_RADIUS) / strength()))
                .reduce(Point.ORIGIN, Point::plus);
    }

    /** Its mass alone, in the frame that the map leads to. A component well beside the strongest may be another halo, and is left out. */
    public Lens lens(Affine map) {
        Point middle = components().get(0).center();
        return new LensSum(components().stream()
                .filter(component -> component.center().distanceTo(middle) < Thresholds.LOPSIDED_APART)
                .flatMap(component -> component.lenses(map).stream())
                .toList());
    }

    /** The same components, with other parameters. */
    public Clump with(LensModel other) {
        return new Clump(other, indexes);
    }

    /** Of the summed convergence, by climbing from the strongest component. */
    public Point peak() {
        return climb(components(), components().get(0).center(), EXACTLY);
    }

    /** The same to a ten-thousandth of the unit, and far quicker. */
    public Point roughPeak() {
        List<MassComponent> components = components();
        return climb(components, components.get(0).center(), ROUGHLY);
    }

    private static Point climb(List<MassComponent> components, Point start, double precision) {
        List<Covariance> metrics = components.stream().map(Clump::metric).toList();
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
                Covariance weight = metrics.get(k).times(component.b() / (squared * Math.sqrt(squared)));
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
}
