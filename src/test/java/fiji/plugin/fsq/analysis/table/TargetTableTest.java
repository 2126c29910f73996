package fiji.plugin.fsq.analysis.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.OwnLens;
import fiji.plugin.fsq.lens.TruncatedSphere;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.sky.Wcs;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetTableTest {
    private static final OwnLens TRUTH = OwnLens.of(1, 8, 0.02);
    private static final SkyPosition REFERENCE = new SkyPosition(150, 40);
    private static final Point SEEN = new Point(-9, 12);
    private static final double REDSHIFT = 6;

    @ParameterizedTest
    @CsvSource({"0, 90", "30, 120", "100, 10", "225, 135"})
    void theShearAboutARoundMassIsTangential(double directionDeg, double expectedDeg) {
        TruncatedSphere mass = new TruncatedSphere(new Point(3, -8), 2, 0.1, 9);
        Point at = mass.center().plus(Point.polar(5, Math.toRadians(directionDeg)));
        assertThat(Math.toDegrees(TargetTable.shearAxisRad(mass.at(at)))).isCloseTo(expectedDeg, within(1e-9));
    }

    /** The true lens is stated in arcsec west and north, and the catalog in the pixels of a picture. */
    @ParameterizedTest
    @CsvSource({"0, false", "0.9, true"})
    void theSourceAndTheStretchAreTheTrueOnesInAnyFrame(double turnRad, boolean mirrored) {
        Affine toPixel = Affine.similarity(4, turnRad, mirrored, new Point(300, 170));
        Catalog catalog = TRUTH.catalog()
                .withCluster(TRUTH.catalog()
                        .cluster()
                        .withTargets(List.of(
                                new Target("behind", SEEN, OptionalDouble.of(REDSHIFT)),
                                new Target("in front", SEEN, OptionalDouble.of(0.1)))))
                .inFrame(
                        Frame.pixelsOf(Wcs.tan(REFERENCE, toPixel.apply(Point.ORIGIN), toPixel.inverse())),
                        toPixel::apply);
        Table table = ModelTable.TARGETS.of(Analysis.run(
                catalog, Settings.defaults().with("method", "halos").with("peak_draws", "100")));

        UnaryOperator<Point> toSource =
                image -> image.minus(TRUTH.lens().at(image).deflection().times(OwnLens.PLANE.efficiency(REDSHIFT)));
        Point source = toSource.apply(SEEN);
        assertThat(sourceIn(table, 0).distanceTo(toPixel.apply(source))).isLessThan(4 * 0.5);
        assertThat(new SkyPosition(number(table, 0, "source_ra_deg"), number(table, 0, "source_dec_deg"))
                        .arcsecTo(new TangentPlane(REFERENCE).toSky(source)))
                .isLessThan(0.5);

        // An image is stretched along the direction in which a step moves its source least.
        Affine jacobian = Affine.tangentTo(toSource, SEEN, 1e-3);
        Point stretch = Collections.min(
                Point.directions(720),
                Comparator.comparingDouble(step -> jacobian.applyToOffset(step).length()));
        assertSameAxis(
                number(table, 0, "shear_angle_deg"),
                toPixel.applyToOffset(stretch).angleRad());
        assertSameAxis(number(table, 0, "shear_pa_deg"), Math.atan2(-stretch.x(), stretch.y()));

        assertThat(sourceIn(table, 1).distanceTo(toPixel.apply(SEEN))).isLessThan(1e-6);
        assertThat(table.cell(1, "shear_angle_deg").text()).isEmpty();
    }

    private static void assertSameAxis(double statedDeg, double trueRad) {
        assertThat(statedDeg).isBetween(0.0, 180.0);
        assertThat(Math.IEEEremainder(statedDeg - Math.toDegrees(trueRad), 180)).isCloseTo(0, within(2.0));
    }

    private static Point sourceIn(Table table, int row) {
        return new Point(number(table, row, "source_x"), number(table, row, "source_y"));
    }

    private static double number(Table table, int row, String column) {
        return Double.parseDouble(table.cell(row, column).text());
    }
}
