package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.center.ErrorBasis;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Tells which of a model's clumps are halos with a center, and whether the cluster is merging. */
final class HaloCensus {
    /** Of the main halo's strength. */
    static final double LEAST_SHARE = 0.25;

    /** Where a clump has no place, its strength is unsure too, since it trades against the distance. */
    private static final double LEAST_SHARE_OUTSIDE = 0.5;
    /** A clump makes images only this far out, in units of its strength. */
    private static final double REACH = 2;
    /** Of a center's formal error, in the fit's unit. With more, a clump is only mass that the lens feels. */
    private static final double MOST_ERROR = 0.3;

    /** Models that are less likely than this, in −2 ln(evidence), add nothing to the errors. */
    private static final double RIVAL_SCORE = 12;

    private static final double RIVAL_TEMPER = 4;

    /** In the fit's unit: subhalos near a center shift it in a way that no number of images shows. */
    private static final double LEAST_ERROR = 0.007;

    private static final int ROWS_PER_QUAD = 5;

    private final FitRound best;
    private final List<Rival> rivals;

    private final List<Point> images;
    private final List<ComponentGroup> halos = new ArrayList<>();
    private final List<ComponentGroup> outside = new ArrayList<>();

    private record Rival(List<Point> peaks, double weight) {}

    /** With {@code asCounted}, every component is a halo. */
    HaloCensus(FitRound best, List<FitRound> reached, boolean asCounted) {
        this.best = best;
        double least = reached.stream().mapToDouble(FitRound::score).min().orElse(0);
        rivals = reached.stream()
                .filter(rival -> rival.score() - least < RIVAL_SCORE)
                .map(rival -> new Rival(
                        ComponentGroup.of(rival.model(), asCounted).stream()
                                .map(ComponentGroup::peak)
                                .toList(),
                        Math.exp((least - rival.score()) / RIVAL_TEMPER)))
                .toList();

        images = best.fit().images().systems().stream()
                .flatMap(system -> system.positions().stream())
                .toList();
        List<ComponentGroup> groups = ComponentGroup.of(best.model(), asCounted);
        ComponentGroup main = mainOf(groups);
        halos.add(main);
        for (ComponentGroup group : groups) {
            if (!group.equals(main) && (asCounted || group.strength() >= LEAST_SHARE * main.strength())) {
                if (asCounted || hasCenter(group)) {
                    halos.add(group);
                } else if (group.strength() >= LEAST_SHARE_OUTSIDE * main.strength()) {
                    outside.add(group);
                }
            }
        }
    }

    List<Halo> halos() {
        return halos.stream().map(this::describe).toList();
    }

    List<ComponentGroup> groups() {
        return halos;
    }

    List<Halo> massOutside() {
        return outside.stream().map(this::describe).toList();
    }

    /** The strongest of those among the images, if possible one whose center they fix. */
    private ComponentGroup mainOf(List<ComponentGroup> groups) {
        return groups.stream()
                .filter(group -> Polygons.surround(images, group.peak()))
                .min(Comparator.comparing(group -> !hasCenter(group)))
                .or(() -> groups.stream().filter(this::hasImages).findFirst())
                .orElse(groups.get(0));
    }

    private boolean hasCenter(ComponentGroup group) {
        return covariance(group).ellipse(Point.ORIGIN).a() < MOST_ERROR;
    }

    private Covariance covariance(ComponentGroup group) {
        return group.peakCovariance(best).plus(spreadOverRivals(group));
    }

    private boolean hasImages(ComponentGroup group) {
        Point peak = group.peak();
        return Polygons.surround(images, peak)
                || images.stream().anyMatch(image -> image.distanceTo(peak) < REACH * group.strength());
    }

    private Halo describe(ComponentGroup group) {
        FitFrame frame = best.fit().images().frame();

        Point center = frame.toCatalog().apply(group.peak());
        double misfit = frame.unit() * best.next().scatter() * best.next().focus();
        Covariance formal = frame.toCatalog(covariance(group).plus(Covariance.round(LEAST_ERROR)));
        return new Halo(
                group.shapeAt(center, frame),
                new ErrorBasis(
                        center,
                        formal.times(1 / (misfit * misfit)),
                        misfit,
                        3 + (int) (best.spareRows() / ROWS_PER_QUAD)),
                frame.unit() * group.strength(),
                group.strength() / halos.get(0).strength());
    }

    /** Other models that fit about as well may put a halo elsewhere. */
    private Covariance spreadOverRivals(ComponentGroup group) {
        Point peak = group.peak();
        Covariance sum = Covariance.ZERO;
        double weights = 0;
        for (Rival rival : rivals) {
            Point offset = rival.peaks.stream()
                    .map(other -> other.minus(peak))
                    .min(Comparator.comparingDouble(Point::length))
                    .orElseThrow();
            sum = sum.plus(Covariance.along(offset).times(rival.weight));
            weights += rival.weight;
        }
        return weights > 0 ? sum.times(1 / weights) : sum;
    }
}
