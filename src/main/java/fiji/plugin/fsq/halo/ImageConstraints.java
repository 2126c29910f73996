package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import java.util.Arrays;
import java.util.List;

/**
 * The images as the fit sees them, in its frame. A system's source drops out of the differences between its first image
 * and each other one, so a system of n images gives 2·(n − 1) rows.
 */
final class ImageConstraints {
    private static final double LEAST_CENTER_SPREAD = 1.6;

    private final Catalog catalog;
    private final FitFrame frame;
    private final List<ImageSystem> systems;
    private final List<DistancePrior> distances;
    private final int[] firstImage;
    private final double[] x;
    private final double[] y;
    private final double[] separations;
    private final FieldSamples distancePerDeflection;
    private final MemberLenses members;
    private final FieldSamples memberField;
    private final double[][] memberRows;
    private final ModelPrior prior;
    private final double[][] sharedNoise;

    /** The systems are those of the catalog that are fitted, still in its frame. */
    ImageConstraints(Catalog catalog, List<ImageSystem> fitted, FitFrame frame) {
        this.catalog = catalog;
        this.frame = frame;
        systems = fitted.stream()
                .map(system -> system.mapped(frame.toFit()::apply))
                .toList();
        distances = systems.stream()
                .map(system -> DistancePrior.of(system, catalog.cluster().redshift()))
                .toList();
        firstImage = new int[systems.size() + 1];
        for (int s = 0; s < systems.size(); s++) {
            firstImage[s + 1] = firstImage[s] + systems.get(s).images().size();
        }
        List<Point> images =
                systems.stream().flatMap(system -> system.positions().stream()).toList();
        x = images.stream().mapToDouble(Point::x).toArray();
        y = images.stream().mapToDouble(Point::y).toArray();
        separations = rowsOf(x, y);
        distancePerDeflection = FieldSamples.zero(x.length);
        for (int s = 0; s < systems.size(); s++) {
            Spread spread = Spread.of(systems.get(s).positions());
            double squares =
                    spread.rms() * spread.rms() * systems.get(s).images().size();
            for (int i = firstImage[s]; i < firstImage[s + 1]; i++) {
                distancePerDeflection.x()[i] = (x[i] - spread.mean().x()) / squares;
                distancePerDeflection.y()[i] = (y[i] - spread.mean().y()) / squares;
            }
        }
        members = MemberLenses.of(catalog, frame, images);
        memberField = FieldSamples.zero(x.length);
        memberRows = new double[members.spheres().size()][];
        for (int k = 0; k < memberRows.length; k++) {
            FieldSamples field = FieldSamples.of(members.spheres().get(k), x, y);
            memberField.add(field, 1);
            memberRows[k] = rowsOf(field.x(), field.y());
        }
        prior = new ModelPrior(
                Math.max(LEAST_CENTER_SPREAD, Spread.of(images).rms()), Math.log(members.referenceStrength()));
        sharedNoise = sharedNoise();
    }

    Catalog catalog() {
        return catalog;
    }

    FitFrame frame() {
        return frame;
    }

    List<ImageSystem> systems() {
        return systems;
    }

    DistancePrior distance(int system) {
        return distances.get(system);
    }

    ModelPrior prior() {
        return prior;
    }

    MemberLenses members() {
        return members;
    }

    /** Of all members at the images, for a reference galaxy of strength 1. */
    FieldSamples memberField() {
        return memberField;
    }

    /** For each member. */
    double[][] memberRows() {
        return memberRows;
    }

    double[] x() {
        return x;
    }

    double[] y() {
        return y;
    }

    /** The rows of the images' positions. */
    double[] separations() {
        return separations;
    }

    /** The weights by which the deflections at a system's images give its t, by least squares. */
    FieldSamples distancePerDeflection() {
        return distancePerDeflection;
    }

    /** The next system's is where this one's images end. */
    int firstImage(int system) {
        return firstImage[system];
    }

    int firstRow(int system) {
        return 2 * (firstImage[system] - system);
    }

    int rows() {
        return firstRow(systems.size());
    }

    /** From a vector at each image. */
    double[] rowsOf(double[] alongX, double[] alongY) {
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

    /** The covariance of the rows with the process's deflection at a point: along x, then along y. */
    double[][] sharedWith(double atX, double atY) {
        double[] xx = new double[x.length];
        double[] xy = new double[x.length];
        double[] yy = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            Covariance shared = Substructure.between(x[i] - atX, y[i] - atY);
            xx[i] = shared.xx();
            xy[i] = shared.xy();
            yy[i] = shared.yy();
        }
        return new double[][] {rowsOf(xx, xy), rowsOf(xy, yy)};
    }

    /** A new copy of the rows' covariance by substructure and by the members' scatter. */
    double[][] copyOfSharedNoise() {
        double[][] copy = new double[sharedNoise.length][];
        Arrays.setAll(copy, column -> sharedNoise[column].clone());
        return copy;
    }

    private double[][] sharedNoise() {
        double[][] columns = new double[rows()][];
        Parallel.forEach(systems.size(), "", Progress.NONE, s -> {
            double[][] ofFirst = sharedWith(x[firstImage[s]], y[firstImage[s]]);
            int column = firstRow(s);
            for (int i = firstImage[s] + 1; i < firstImage[s + 1]; i++) {
                double[][] ofOther = sharedWith(x[i], y[i]);
                for (int axis = 0; axis < 2; axis++) {
                    Cholesky.subtract(ofOther[axis], ofFirst, new double[] {1, 1}, axis, axis + 1, 0);
                    addMemberScatter(ofOther[axis], column);
                    columns[column++] = ofOther[axis];
                }
            }
        });
        return columns;
    }

    private void addMemberScatter(double[] entries, int column) {
        double[] factors = new double[memberRows.length];
        Arrays.setAll(factors, k -> -Substructure.MEMBER_SCATTER * Substructure.MEMBER_SCATTER * memberRows[k][column]);
        Cholesky.subtract(entries, memberRows, factors, 0, factors.length, column);
    }
}
