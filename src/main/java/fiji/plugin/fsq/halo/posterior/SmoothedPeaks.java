package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Lens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the peaks of the convergence of several lenses, smoothed by a Gaussian G. That is half the potential convolved with
 * ∇²G, and the potential is smooth enough to be summed over a coarse lattice even at a galaxy's cusp. The lattice is measured
 * only where the climbs go.
 */
public final class SmoothedPeaks {
    // All lengths here are in the Gaussian's σ.
    private static final double FINE_SPACING = 0.5;

    /** It leaves a peak wrong by up to a few percent of σ, which hardly adds to the spread of the drawn ones. */
    static final double COARSE_SPACING = 0.8;

    private static final double REACH = 4.8;
    private static final double LONGEST_STEP = 0.6;
    private static final double SETTLED = 1e-3;
    private static final int MOST_STEPS = 40;

    private final Affine toLens;
    private final double spacing;
    private final Function<List<Point>, double[][]> potentials;
    private final Map<Node, double[]> measured = new HashMap<>();

    private record Node(int column, int row) {}

    /**
     * @param toLens the similarity from the lattice's frame, whose unit is σ, to the lenses'
     * @param potentials for each lens, at each of some points
     */
    SmoothedPeaks(Affine toLens, double spacing, Function<List<Point>, double[][]> potentials) {
        this.toLens = toLens;
        this.spacing = spacing;
        this.potentials = potentials;
    }

    /** The peak of one lens that is uphill from a start. */
    public static Point of(Lens lens, double sigma, Point start) {
        return of(lens, Affine.similarity(sigma, 0, false, start), start);
    }

    static Point of(Lens lens, Affine toLens, Point start) {
        return new SmoothedPeaks(toLens, FINE_SPACING, points ->
                        new double[][] {DrawnLenses.potentialsOf(points).apply(lens)})
                .climb(List.of(start))
                .get(0);
    }

    /** Each lens's peak, from a start for each. They climb together, so that new nodes are measured together. */
    List<Point> climb(List<Point> starts) {
        Point[] places = starts.stream().map(toLens.inverse()::apply).toArray(Point[]::new);
        List<Integer> climbing = IntStream.range(0, places.length).boxed().toList();
        for (int count = 0; count < MOST_STEPS && !climbing.isEmpty(); count++) {
            Map<Node, List<Node>> around = new LinkedHashMap<>();
            climbing.forEach(lens -> around.computeIfAbsent(nearest(places[lens]), this::around));
            measure(around.values().stream()
                    .flatMap(List::stream)
                    .filter(node -> !measured.containsKey(node))
                    .distinct()
                    .toList());
            List<Integer> unsettled = new ArrayList<>();
            for (int lens : climbing) {
                Point step = step(lens, places[lens], around.get(nearest(places[lens])));
                places[lens] = places[lens].plus(step);
                if (step.length() > SETTLED) {
                    unsettled.add(lens);
                }
            }
            climbing = unsettled;
        }
        return Stream.of(places).map(toLens::apply).toList();
    }

    private void measure(List<Node> nodes) {
        if (nodes.isEmpty()) {
            return;
        }
        double[][] values = potentials.apply(
                nodes.stream().map(node -> toLens.apply(position(node))).toList());
        for (int i = 0; i < nodes.size(); i++) {
            double[] ofLenses = new double[values.length];
            for (int lens = 0; lens < values.length; lens++) {
                ofLenses[lens] = values[lens][i];
            }
            measured.put(nodes.get(i), ofLenses);
        }
    }

    /** Newton's step, damped where the surface is not concave enough for it. */
    private Point step(int lens, Point at, List<Node> nodes) {
        // A plane in the potential holds no mass, but would leak through the kernel's cut.
        Node middle = nearest(at);
        double level = potential(lens, middle, 0, 0);
        Point tilt = new Point(
                        potential(lens, middle, 1, 0) - potential(lens, middle, -1, 0),
                        potential(lens, middle, 0, 1) - potential(lens, middle, 0, -1))
                .times(0.5);
        Point slope = Point.ORIGIN;
        Covariance bend = Covariance.ZERO;
        for (Node node : nodes) {
            Point offset = position(node).minus(at);
            double squared = offset.dot(offset);
            double weight = Math.exp(-squared / 2)
                    * (measured.get(node)[lens]
                            - level
                            - tilt.x() * (node.column - middle.column)
                            - tilt.y() * (node.row - middle.row));
            slope = slope.plus(offset.times(weight * (squared - 4)));
            bend = bend.plus(Covariance.round(1).times(weight * (squared - 4)))
                    .plus(Covariance.along(offset).times(weight * (6 - squared)));
        }
        double leastBend = (bend.xx() + bend.yy()) / 2 - Math.hypot((bend.xx() - bend.yy()) / 2, bend.xy());
        double damping = Math.max(0, slope.length() / LONGEST_STEP - leastBend);
        Point step = bend.plus(Covariance.round(1).times(damping)).inverse().apply(slope);
        return Double.isFinite(step.length()) ? step : Point.ORIGIN;
    }

    private double potential(int lens, Node from, int columns, int rows) {
        return measured.get(new Node(from.column + columns, from.row + rows))[lens];
    }

    private Point position(Node node) {
        return new Point(spacing * node.column, spacing * node.row);
    }

    private Node nearest(Point at) {
        return new Node((int) Math.round(at.x() / spacing), (int) Math.round(at.y() / spacing));
    }

    private List<Node> around(Node middle) {
        int most = (int) Math.round(REACH / spacing);
        List<Node> nodes = new ArrayList<>();
        for (int row = -most; row <= most; row++) {
            for (int column = -most; column <= most; column++) {
                if (row * row + column * column <= most * (most + 1)) {
                    nodes.add(new Node(middle.column + column, middle.row + row));
                }
            }
        }
        return nodes;
    }
}
