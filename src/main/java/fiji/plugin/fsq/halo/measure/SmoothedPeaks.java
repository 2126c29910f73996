package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.SmoothedIsothermals.Relief;
import fiji.plugin.fsq.lens.Lens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Finds a peak of the convergence, smoothed by a Gaussian G. That is half the potential convolved with ∇²G, and the potential
 * is smooth enough to be summed over a coarse lattice even at a galaxy's cusp. The lattice is measured only where a climb goes.
 */
public final class SmoothedPeaks {
    // All lengths here are in the Gaussian's σ.
    private static final double FINE_SPACING = 0.5;

    /** It leaves a peak wrong by up to a few percent of σ, which hardly adds to the spread of the drawn ones. */
    static final double COARSE_SPACING = 0.8;

    private static final double REACH = 4.8;
    private static final double LONGEST_STEP = 0.6;
    private static final double SETTLED = 1e-3;
    private static final int MOST_STEPS = 60;

    private final Affine toLens;
    private final Affine toLattice;
    private final double spacing;

    /** The offsets of the nodes that the kernel reaches, and the largest of them along an axis. */
    private final List<Node> disc = new ArrayList<>();

    private final int most;

    /** A point of the lattice. */
    record Node(int column, int row) {
        Node plus(Node offset) {
            return new Node(column + offset.column, row + offset.row);
        }

        /** A record's own hash code is slow, and is the same for many nodes. */
        long key() {
            return column * 40_503L + row;
        }
    }

    /** The potential at the nodes around a middle one, row by row in a square. It is NaN beyond the disc. */
    private record Patch(Node middle, int most, double[] values) {
        int indexOf(int column, int row) {
            return (most + row) * (2 * most + 1) + most + column;
        }

        /** By the offset from the middle. */
        double at(int column, int row) {
            return Math.max(Math.abs(column), Math.abs(row)) <= most ? values[indexOf(column, row)] : Double.NaN;
        }
    }

    /** The map is the similarity from the lattice's frame, whose unit is σ, to the lenses'. */
    SmoothedPeaks(Affine toLens, double spacing) {
        this.toLens = toLens;
        toLattice = toLens.inverse();
        this.spacing = spacing;
        most = (int) Math.round(REACH / spacing);
        for (int row = -most; row <= most; row++) {
            for (int column = -most; column <= most; column++) {
                if (row * row + column * column <= most * (most + 1)) {
                    disc.add(new Node(column, row));
                }
            }
        }
    }

    /** The peak of a lens that is uphill from a start. */
    public static Point of(Lens lens, double sigma, Point start) {
        return of(lens, Affine.similarity(sigma, 0, false, start), start);
    }

    static Point of(Lens lens, Affine toLens, Point start) {
        SmoothedPeaks lattice = new SmoothedPeaks(toLens, FINE_SPACING);
        return lattice.climb(node -> lens.potential(lattice.position(node)), SmoothedIsothermals.NONE, start);
    }

    /** In the lenses' frame. */
    Point position(Node node) {
        return toLens.apply(new Point(spacing * node.column, spacing * node.row));
    }

    /** On the mass that has this potential, with the isothermal masses added. */
    Point climb(ToDoubleFunction<Node> potential, SmoothedIsothermals added, Point start) {
        Patch patch = emptyPatch(new Node(0, 0));
        Point place = toLattice.apply(start);
        for (int count = 0; count < MOST_STEPS; count++) {
            Node middle = new Node((int) Math.round(place.x() / spacing), (int) Math.round(place.y() / spacing));
            if (count == 0 || middle.key() != patch.middle.key()) {
                patch = moved(patch, middle, potential);
            }
            Relief summed = relief(patch, new Point(spacing * middle.column, spacing * middle.row).minus(place));
            Relief more = onLattice(added.at(toLens.apply(place), toLens.scale()));
            Point step =
                    dampedStep(summed.slope().plus(more.slope()), summed.bend().plus(more.bend()));
            place = place.plus(step);
            if (step.length() <= SETTLED) {
                break;
            }
        }
        return toLens.apply(place);
    }

    private Patch emptyPatch(Node middle) {
        double[] values = new double[(2 * most + 1) * (2 * most + 1)];
        Arrays.fill(values, Double.NaN);
        return new Patch(middle, most, values);
    }

    /** Only what the last patch lacks is measured. */
    private Patch moved(Patch last, Node middle, ToDoubleFunction<Node> potential) {
        Patch patch = emptyPatch(middle);
        for (Node offset : disc) {
            Node node = middle.plus(offset);
            double known = last.at(node.column - last.middle.column, node.row - last.middle.row);
            patch.values[patch.indexOf(offset.column, offset.row)] =
                    Double.isNaN(known) ? potential.applyAsDouble(node) : known;
        }
        return patch;
    }

    /** From the lenses' frame, and with the factor that the sums over the lattice have. */
    private Relief onLattice(Relief inLens) {
        double sigma = toLens.scale();
        double factor = 4 * Math.PI * Math.pow(sigma * sigma / spacing, 2);
        return new Relief(
                toLattice.applyToOffset(inLens.slope()).times(factor),
                inLens.bend().through(toLattice::applyToOffset).times(factor * sigma * sigma));
    }

    /** At a place from which the patch's middle lies so far. */
    private Relief relief(Patch patch, Point toMiddle) {
        double[] alongX = falloffs(toMiddle.x());
        double[] alongY = falloffs(toMiddle.y());
        // A plane in the potential holds no mass, but would leak through the kernel's cut.
        double level = patch.at(0, 0);
        double tiltX = (patch.at(1, 0) - patch.at(-1, 0)) / 2;
        double tiltY = (patch.at(0, 1) - patch.at(0, -1)) / 2;
        double slopeX = 0;
        double slopeY = 0;
        double bendXx = 0;
        double bendXy = 0;
        double bendYy = 0;
        for (Node offset : disc) {
            double x = toMiddle.x() + spacing * offset.column;
            double y = toMiddle.y() + spacing * offset.row;
            double squared = x * x + y * y;
            double curved = patch.at(offset.column, offset.row) - level - tiltX * offset.column - tiltY * offset.row;
            double weight = alongX[most + offset.column] * alongY[most + offset.row] * curved;
            double round = weight * (squared - 4);
            double along = weight * (6 - squared);
            slopeX += round * x;
            slopeY += round * y;
            bendXx += round + along * x * x;
            bendXy += along * x * y;
            bendYy += round + along * y * y;
        }
        return new Relief(new Point(slopeX, slopeY), new Covariance(bendXx, bendXy, bendYy));
    }

    /** The Gaussian along one axis of the disc. */
    private double[] falloffs(double toMiddle) {
        double[] falloffs = new double[2 * most + 1];
        for (int node = -most; node <= most; node++) {
            double distance = toMiddle + spacing * node;
            falloffs[most + node] = Math.exp(-distance * distance / 2);
        }
        return falloffs;
    }

    /** Newton's, damped where the surface is not concave enough for it. */
    private static Point dampedStep(Point slope, Covariance bend) {
        double leastBend = (bend.xx() + bend.yy()) / 2 - Math.hypot((bend.xx() - bend.yy()) / 2, bend.xy());
        double damping = Math.max(0, slope.length() / LONGEST_STEP - leastBend);
        Point step = bend.plus(Covariance.round(1).times(damping)).inverse().apply(slope);
        return Double.isFinite(step.length()) ? step : Point.ORIGIN;
    }
}
