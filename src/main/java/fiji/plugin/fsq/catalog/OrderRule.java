package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.catalog.OrderedQuad.Basis;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Infers arrival order from positions. Around the center, minima and saddles alternate; the opposite pair that lies
 * farther out is the minima; and the minimum and saddle that are closest in angle arrive second and third.
 */
public final class OrderRule {
    /** The pairs' radii vary about half as much as the angles do. */
    private static final double RADIUS_LEAD_PER_RAD = 0.5;

    private final ImageSystem system;
    private final Point center;

    private OrderRule(ImageSystem system, Point center) {
        this.system = system;
        this.center = center;
    }

    /**
     * With {@code useHints}, parities, and the orders or delays of only some images, narrow the choice.
     *
     * @param sureLeadRad below this lead of the closest pair over the next, the order is doubtful
     */
    public static OrderedQuad infer(ImageSystem system, Point center, boolean useHints, double sureLeadRad) {
        return new OrderRule(system, center).infer(useHints, sureLeadRad);
    }

    /** The places in the system of its images, less the central one if there are five: that nearest to their mean. */
    public static List<Integer> outerFour(ImageSystem system, boolean useHints) {
        List<LensedImage> images = system.images();
        Point middle = Point.mean(system.positions());
        Predicate<Integer> mayBeCentral = i -> !useHints
                || images.get(i).parity() != Parity.NEGATIVE
                        && images.get(i).order().orElse(ArrivalOrder.CENTRAL) == ArrivalOrder.CENTRAL;
        return IntStream.range(0, images.size())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(mayBeCentral::test)
                        .thenComparingDouble(i -> -images.get(i).position().distanceTo(middle)))
                .limit(4)
                .sorted()
                .toList();
    }

    /** Whether minima and saddles alternate around the center, as they do in every real quad. */
    public static boolean alternates(Quad quad, Point center) {
        Point first = quad.first().minus(center);
        double second = turn(first, quad.second().minus(center));
        return turn(first, quad.third().minus(center)) < second
                != turn(first, quad.fourth().minus(center)) < second;
    }

    /** Grows with the counter-clockwise angle from one ray to another, over the whole circle. */
    private static double turn(Point from, Point to) {
        double cosine = from.dot(to) / (from.length() * to.length());
        return from.cross(to) >= 0 ? -cosine : 2 + cosine;
    }

    private OrderedQuad infer(boolean useHints, double sureLeadRad) {
        List<List<Integer>> all = alternatingOrders(useHints);
        List<List<Integer>> allowed =
                all.stream().filter(order -> !useHints || fitsHints(order)).toList();
        boolean contradicted = allowed.isEmpty();
        List<List<Integer>> candidates = contradicted ? all : allowed;
        double outermost =
                candidates.stream().mapToDouble(this::minimaOverSaddles).max().orElseThrow();
        List<List<Integer>> ranked = candidates.stream()
                .filter(order -> minimaOverSaddles(order) == outermost)
                .sorted(Comparator.comparingDouble(this::theta23))
                .toList();
        boolean minimaDoubtful = ranked.size() < candidates.size() && outermost < 1 + RADIUS_LEAD_PER_RAD * sureLeadRad;
        boolean pairDoubtful = ranked.size() > 1 && theta23(ranked.get(1)) - theta23(ranked.get(0)) < sureLeadRad;
        boolean byParity = useHints
                && !contradicted
                && system.images().stream().anyMatch(image -> image.parity() != Parity.UNKNOWN);
        return ArrivalOrder.ordered(
                system,
                ranked.get(0),
                byParity ? Basis.PARITIES : Basis.INFERRED,
                contradicted || minimaDoubtful || pairDoubtful);
    }

    /** The eight orders of the four outer images in which minima and saddles alternate. */
    private List<List<Integer>> alternatingOrders(boolean useHints) {
        List<Integer> ring = outerFour(system, useHints).stream()
                .sorted(Comparator.comparingDouble(i -> ray(i).angleRad()))
                .toList();
        List<List<Integer>> orders = new ArrayList<>();
        for (int second = 0; second < 4; second++) {
            for (int turn : List.of(1, 3)) {
                int third = second + turn;
                orders.add(List.of(
                        ring.get((second + 2) % 4), ring.get(second), ring.get(third % 4), ring.get((third + 2) % 4)));
            }
        }
        return orders;
    }

    private boolean fitsHints(List<Integer> order) {
        List<LensedImage> earlier = new ArrayList<>();
        for (int rank = 1; rank <= 4; rank++) {
            LensedImage image = system.images().get(order.get(rank - 1));
            Parity wrong = rank <= 2 ? Parity.NEGATIVE : Parity.POSITIVE;
            boolean tooEarly = earlier.stream().anyMatch(image::surelyArrivesBefore);
            if (image.parity() == wrong || image.order().orElse(rank) != rank || tooEarly) {
                return false;
            }
            earlier.add(image);
        }
        return true;
    }

    private double minimaOverSaddles(List<Integer> order) {
        return (ray(order.get(0)).length() + ray(order.get(1)).length())
                / (ray(order.get(2)).length() + ray(order.get(3)).length());
    }

    private double theta23(List<Integer> order) {
        return ray(order.get(1)).angleTo(ray(order.get(2)));
    }

    private Point ray(int image) {
        return system.images().get(image).position().minus(center);
    }
}
