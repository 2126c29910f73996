package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.halo.model.DistanceRatioPrior;
import fiji.plugin.fsq.halo.model.FieldSamples;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.MemberLenses;
import fiji.plugin.fsq.halo.model.ParameterPrior;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Substructure;
import fiji.plugin.fsq.lens.Lens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The images as the fit sees them, in its frame. A system's source drops out of the differences between its first image
 * and each other one, so a system of n images gives 2·(n − 1) rows.
 */
public final class ImageConstraints {
    private final Catalog catalog;
    private final FitFrame frame;
    private final List<ImageSystem> systems;
    private final List<DistanceRatioPrior> distanceRatios;
    private final int[] firstImage;
    private final double[] x;
    private final double[] y;
    private final double[] separations;
    private final FieldSamples ratioPerDeflection;
    private final MemberLenses members;
    private final Set<Integer> heldMembers;
    private final FieldSamples memberField;
    private final double[][] memberRows;
    private final ParameterPrior prior;
    private final double[][] sharedNoise;

    /** The systems are those of the catalog that are fitted, still in its frame. */
    ImageConstraints(Catalog catalog, List<ImageSystem> fitted, FitFrame frame) {
        this(
                catalog,
                fitted.stream()
                        .map(system -> system.mapped(frame.toFit()::apply))
                        .toList(),
                frame,
                Set.of());
    }

    private ImageConstraints(Catalog catalog, List<ImageSystem> systems, FitFrame frame, Set<Integer> heldMembers) {
        this.catalog = catalog;
        this.frame = frame;
        this.systems = systems;
        this.heldMembers = heldMembers;
        distanceRatios = systems.stream()
                .map(system -> DistanceRatioPrior.of(system, catalog.cluster().redshift()))
                .toList();
        firstImage = new int[systems.size() + 1];
        for (int s = 0; s < systems.size(); s++) {
            firstImage[s + 1] = firstImage[s] + systems.get(s).images().size();
        }
        List<Point> images = positions();
        x = images.stream().mapToDouble(Point::x).toArray();
        y = images.stream().mapToDouble(Point::y).toArray();
        separations = rowsOf(x, y);
        ratioPerDeflection = leastSquaresWeights();
        members = MemberLenses.of(catalog, frame, images);
        memberField = FieldSamples.zero(x.length);
        memberRows = new double[members.spheres().size()][];
        for (int k = 0; k < memberRows.length; k++) {
            FieldSamples field = FieldSamples.of(members.spheres().get(k), x, y);
            memberField.add(field, isHeld(k) ? Priors.LEAST_MEMBER_SHARE : 1);
            memberRows[k] = isHeld(k) ? new double[rows()] : rowsOf(field.x(), field.y());
        }
        prior = new ParameterPrior(
                Math.max(Priors.CENTER_SIGMA, Spread.of(images).rms()), Math.log(members.expectedB()));
        sharedNoise = sharedNoise();
    }

    /** With these members, too, held at their least strength. */
    ImageConstraints holding(List<Integer> more) {
        Set<Integer> held = new HashSet<>(heldMembers);
        held.addAll(more);
        return new ImageConstraints(catalog, systems, frame, held);
    }

    /** Whether this member has its least strength, and no scatter. */
    public boolean isHeld(int member) {
        return heldMembers.contains(member);
    }

    /** All images, system by system. */
    public List<Point> positions() {
        return systems.stream().flatMap(system -> system.positions().stream()).toList();
    }

    public Catalog catalog() {
        return catalog;
    }

    public FitFrame frame() {
        return frame;
    }

    public List<ImageSystem> systems() {
        return systems;
    }

    public DistanceRatioPrior distanceRatio(int system) {
        return distanceRatios.get(system);
    }

    ParameterPrior prior() {
        return prior;
    }

    public MemberLenses members() {
        return members;
    }

    public Substructure substructure() {
        return Substructure.beside(members);
    }

    /** Of all members at the images, for a reference galaxy whose b is 1. */
    FieldSamples memberField() {
        return memberField;
    }

    /** For each member, those of its scatter. */
    public double[][] memberRows() {
        return memberRows;
    }

    public double[] x() {
        return x;
    }

    public double[] y() {
        return y;
    }

    /** The rows of the images' positions. */
    public double[] separations() {
        return separations;
    }

    /** The weights by which the deflections at a system's images give its t, by least squares. */
    FieldSamples ratioPerDeflection() {
        return ratioPerDeflection;
    }

    /** The next system's is where this one's images end. */
    public int firstImage(int system) {
        return firstImage[system];
    }

    public int firstRow(int system) {
        return 2 * (firstImage[system] - system);
    }

    public int rows() {
        return firstRow(systems.size());
    }

    /** From a vector at each image. */
    public double[] rowsOf(double[] alongX, double[] alongY) {
        double[] rows = new double[rows()];
        int row = 0;
        for (int s = 0; s + 1 < firstImage.length; s++) {
            for (int i = firstImage[s] + 1; i < firstImage[s + 1]; i++) {
                rows[row++] = alongX[i] - alongX[firstImage[s]];
                rows[row++] = alongY[i] - alongY[firstImage[s]];
            }
        }
        return rows;
    }

    /** Of a lens's deflections. */
    public double[] rowsOf(Lens lens) {
        FieldSamples field = FieldSamples.of(lens, x, y);
        return rowsOf(field.x(), field.y());
    }

    /** The transpose of {@link #rowsOf(double[], double[])}: a system's first image takes the opposite of all its others. */
    public List<Point> atImages(double[] rows) {
        List<Point> vectors = new ArrayList<>();
        for (int s = 0; s < systems.size(); s++) {
            List<Point> others = IntStream.range(firstRow(s) / 2, firstRow(s + 1) / 2)
                    .mapToObj(pair -> new Point(rows[2 * pair], rows[2 * pair + 1]))
                    .toList();
            vectors.add(others.stream().reduce(Point.ORIGIN, Point::minus));
            vectors.addAll(others);
        }
        return vectors;
    }

    /** The covariance of the rows with the process's deflection at a point: along x, then along y. */
    private double[][] sharedWith(double atX, double atY) {
        Point at = new Point(atX, atY);
        return new double[][] {
            rowsOf(substructure().ripple(1, at, new Point(1, 0))),
            rowsOf(substructure().ripple(1, at, new Point(0, 1)))
        };
    }

    /** A new copy of the rows' covariance by substructure and by the members' scatter. */
    double[][] copyOfSharedNoise() {
        double[][] copy = new double[sharedNoise.length][];
        Arrays.setAll(copy, column -> sharedNoise[column].clone());
        return copy;
    }

    private FieldSamples leastSquaresWeights() {
        FieldSamples weights = FieldSamples.zero(x.length);
        for (int s = 0; s < systems.size(); s++) {
            Spread spread = Spread.of(systems.get(s).positions());
            double squares =
                    spread.rms() * spread.rms() * systems.get(s).images().size();
            for (int i = firstImage[s]; i < firstImage[s + 1]; i++) {
                weights.x()[i] = (x[i] - spread.mean().x()) / squares;
                weights.y()[i] = (y[i] - spread.mean().y()) / squares;
            }
        }
        return weights;
    }

    private double[][] sharedNoise() {
        double[][] columns = new double[rows()][];
        Parallel.forEach(systems.size(), "", Progress.NONE, s -> {
            double[][] ofFirst = sharedWith(x[firstImage[s]], y[firstImage[s]]);
            int column = firstRow(s);
            for (int i = firstImage[s] + 1; i < firstImage[s + 1]; i++) {
                double[][] ofOther = sharedWith(x[i], y[i]);
                for (int axis = 0; axis < 2; axis++) {
                    for (int row = 0; row < columns.length; row++) {
                        ofOther[axis][row] -= ofFirst[axis][row];
                    }
                    addMemberScatter(ofOther[axis], column);
                    columns[column++] = ofOther[axis];
                }
            }
        });
        return columns;
    }

    private void addMemberScatter(double[] entries, int column) {
        double[] factors = new double[memberRows.length];
        Arrays.setAll(factors, k -> Priors.MEMBER_SCATTER * Priors.MEMBER_SCATTER * memberRows[k][column]);
        Vectors.add(entries, memberRows, factors, column);
    }
}
