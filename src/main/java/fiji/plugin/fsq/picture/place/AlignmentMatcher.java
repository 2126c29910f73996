package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds which of a catalog's images were marked, by trying every pair of them for two of the marks. */
final class AlignmentMatcher {
    private static final String HOW_TO_NAME = "or put each image's name before its point, as in name@x,y.";
    private static final int MOST_IMAGES = 600;

    /** How well a hand marks a source: so many pixels, or this share of the marks' span. */
    private static final double LEAST_SIGMA_PX = 1.5;

    private static final double SIGMA_PER_SPAN = 0.004;
    private static final double REACH_SIGMAS = 6;

    /** Costs are negative logarithms of odds. People tend to mark one source's images, on a picture of the whole lens. */
    private static final double MIXED_SYSTEMS_COST = 5;

    private static final double ALL_OUTSIDE_COST = 10;
    private static final double DECISIVE_COST = 3;

    private final List<CatalogPlace> images;
    private final List<Optional<CatalogPlace>> named;
    private final List<Point> pixels;
    private final ScreenFrame screen;
    private final int first;
    private final int second;
    private final double sigma;

    private record Candidate(List<CatalogPlace> landmarks, Affine map, double cost) {}

    AlignmentMatcher(
            List<CatalogPlace> images, List<Optional<CatalogPlace>> named, List<Point> pixels, ScreenFrame screen) {
        this.images = images;
        this.named = named;
        this.pixels = pixels;
        this.screen = screen;
        first = farthestFrom(Point.mean(pixels));
        second = farthestFrom(pixels.get(first));
        sigma = Math.max(LEAST_SIGMA_PX, SIGMA_PER_SPAN * pixels.get(first).distanceTo(pixels.get(second)));
    }

    /** What each mark is. */
    List<CatalogPlace> match() {
        if (named.stream().allMatch(Optional::isPresent)) {
            return named.stream().flatMap(Optional::stream).toList();
        }
        List<Candidate> candidates = Parallel.map(choices(first), "", Progress.NONE, this::candidatesFrom).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Candidate::cost))
                .toList();
        if (candidates.isEmpty()) {
            throw new FsqException("The marked points match no images of the catalog."
                    + " Check that each is on a lensed image that the catalog lists, " + HOW_TO_NAME);
        }
        Candidate best = candidates.get(0);
        if (candidates.stream().anyMatch(rival -> rival.cost < best.cost + DECISIVE_COST && differ(best, rival))) {
            throw new FsqException("The marked points match the catalog in more than one way." + " Mark another image, "
                    + HOW_TO_NAME);
        }
        return best.landmarks;
    }

    private List<Candidate> candidatesFrom(CatalogPlace one) {
        return choices(second).stream()
                // In a large catalog, chance matches across systems would drown the true one.
                .filter(other -> images.size() <= MOST_IMAGES || one.system().equals(other.system()))
                .flatMap(other -> Stream.of(false, true).flatMap(mirrored -> grow(one, other, mirrored).stream()))
                .toList();
    }

    private List<CatalogPlace> choices(int mark) {
        return named.get(mark).map(List::of).orElse(images);
    }

    private Optional<Candidate> grow(CatalogPlace one, CatalogPlace other, boolean mirrored) {
        Affine toCatalog = Similarity.fit(
                        List.of(pixels.get(first), pixels.get(second)),
                        List.of(one.position(), other.position()),
                        mirrored)
                .map();
        double reach = REACH_SIGMAS * sigma * toCatalog.scale();
        List<CatalogPlace> found = new ArrayList<>();
        for (int mark = 0; mark < pixels.size(); mark++) {
            List<CatalogPlace> choices = mark == first ? List.of(one) : mark == second ? List.of(other) : choices(mark);
            Optional<CatalogPlace> nearest = nearest(choices, toCatalog.apply(pixels.get(mark)), reach, one.system());
            if (nearest.isEmpty() || found.contains(nearest.get())) {
                return Optional.empty();
            }
            found.add(nearest.get());
        }
        Similarity fit =
                Similarity.fit(found.stream().map(CatalogPlace::position).toList(), pixels, mirrored);
        long outside = images.stream()
                .filter(image -> !screen.contains(fit.map().apply(image.position())))
                .count();
        boolean mixed = found.stream().map(CatalogPlace::system).distinct().count() > 1;
        double cost = fit.squaredMisses() / (2 * sigma * sigma)
                + (mixed ? MIXED_SYSTEMS_COST : 0)
                + ALL_OUTSIDE_COST * outside / images.size();
        return Optional.of(new Candidate(found, fit.map(), cost));
    }

    /** An image of the favored system wins over a nearer one of another. */
    private static Optional<CatalogPlace> nearest(
            List<CatalogPlace> choices, Point target, double reach, String favored) {
        return choices.stream()
                .filter(choice -> choice.position().distanceTo(target) < reach)
                .min(Comparator.comparing(
                                (CatalogPlace choice) -> !choice.system().equals(favored))
                        .thenComparingDouble(choice -> choice.position().distanceTo(target)));
    }

    private boolean differ(Candidate one, Candidate other) {
        return one.landmarks.stream()
                .map(CatalogPlace::position)
                .anyMatch(point -> one.map.apply(point).distanceTo(other.map.apply(point)) > 2 * sigma);
    }

    private int farthestFrom(Point point) {
        return pixels.indexOf(Collections.max(pixels, Comparator.comparingDouble(point::distanceTo)));
    }
}
