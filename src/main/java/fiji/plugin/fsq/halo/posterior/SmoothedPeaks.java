package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Lens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** The offsets of the nodes that the kernel reaches, and their potentials around each node that a climb has come to. */
    private final List<Node> disc;

    private final Map<Node, double[][]> discs = new HashMap<>();

    private record Node(int column, int row) {
        Node plus(Node offset) {
            return new Node(column + offset.column, row + offset.row);
        }
    }

    /**
     * @param toLens the similarity from the lattice's frame, whose unit is σ, to the lenses'
     * @param potentials for each lens, at each of some points
     */
    SmoothedPeaks(Affine toLens, double spacing, Function<List<Point>, double[][]> potentials) {
        this.toLens = toLens;
        this.spacing = spacing;
        this.potentials = potentials;
        disc = disc(spacing);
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
            measureAround(climbing.stream().map(lens -> nearest(places[lens])).toList());
            List<Integer> unsettled = new ArrayList<>();
            for (int lens : climbing) {
                Point step = step(lens, places[lens]);
                places[lens] = places[lens].plus(step);
                if (step.length() > SETTLED) {
                    unsettled.add(lens);
                }
            }
            climbing = unsettled;
        }
        return Stream.of(places).map(toLens::apply).toList();
    }

    private void measureAround(List<Node> middles) {
        Set<Node> fresh = new LinkedHashSet<>(middles);
        fresh.removeAll(discs.keySet());
        Set<Node> wanted = new LinkedHashSet<>();
        for (Node middle : fresh) {
            disc.forEach(offset -> wanted.add(middle.plus(offset)));
        }
        wanted.removeAll(measured.keySet());
        if (!wanted.isEmpty()) {
            measure(List.copyOf(wanted));
        }
        for (Node middle : fresh) {
            discs.put(
                    middle,
                    disc.stream()
                            .map(offset -> measured.get(middle.plus(offset)))
                            .toArray(double[][]::new));
        }
    }

    private void measure(List<Node> nodes) {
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

    /** From the slope and the bend of the smoothed convergence. */
    private Point step(int lens, Point at) {
        // A plane in the potential holds no mass, but would leak through the kernel's cut.
        Node middle = nearest(at);
        double level = potential(lens, middle, 0, 0);
        double tiltX = (potential(lens, middle, 1, 0) - potential(lens, middle, -1, 0)) / 2;
        double tiltY = (potential(lens, middle, 0, 1) - potential(lens, middle, 0, -1)) / 2;
        double[][] values = discs.get(middle);
        double slopeX = 0;
        double slopeY = 0;
        double bendXx = 0;
        double bendXy = 0;
        double bendYy = 0;
        for (int i = 0; i < values.length; i++) {
            Node offset = disc.get(i);
            double x = spacing * (middle.column + offset.column) - at.x();
            double y = spacing * (middle.row + offset.row) - at.y();
            double squared = x * x + y * y;
            double weight =
                    Math.exp(-squared / 2) * (values[i][lens] - level - tiltX * offset.column - tiltY * offset.row);
            double round = weight * (squared - 4);
            double along = weight * (6 - squared);
            slopeX += round * x;
            slopeY += round * y;
            bendXx += round + along * x * x;
            bendXy += along * x * y;
            bendYy += round + along * y * y;
        }
        return dampedStep(new Point(slopeX, slopeY), new Covariance(bendXx, bendXy, bendYy));
    }

    /** Newton's, damped where the surface is not concave enough for it. */
    private static Point dampedStep(Point slope, Covariance bend) {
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

    private static List<Node> disc(double spacing) {
        int most = (int) Math.round(REACH / spacing);
        List<Node> nodes = new ArrayList<>();
        for (int row = -most; row <= most; row++) {
            for (int column = -most; column <= most; column++) {
                if (row * row + column * column <= most * (most + 1)) {
                    nodes.add(new Node(column, row));
                }
            }
        }
        return nodes;
    }
}
