package fiji.plugin.fsq.job.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.OutputKind;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.table.ModelTable;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.OwnLens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.Header;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** save=range, read by its headers alone. The cluster's redshift is fitted, so each drawn lens has distances of its own. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RangeFilesTest {
    private static final double ARCSEC_PER_PIXEL = 0.25;
    private static final Settings SETTINGS =
            Settings.defaults().with("method", "halos").with("peak_draws", "100");
    private static final List<Target> TARGETS = List.of(
            new Target("outside the curves", new Point(-90, 75), OptionalDouble.of(9)),
            new Target("between them", new Point(55, -45), OptionalDouble.of(6)),
            new Target("just behind", new Point(110, 40), OptionalDouble.of(0.7)));

    @TempDir
    private static Path out;

    private static Catalog catalog;
    private static Table targets;

    /** A file's planes, of which a map has one. */
    private record Planes(Header header, float[][][] values) {
        static Planes of(String name) throws IOException {
            try (Fits fits = new Fits(Files.newInputStream(out.resolve("own/range/" + name + ".fits")))) {
                BasicHDU<?> image = fits.readHDU();
                return new Planes(
                        image.getHeader(),
                        image.getKernel() instanceof float[][] map
                                ? new float[][][] {map}
                                : (float[][][]) image.getKernel());
            }
        }

        /** Bilinear. */
        double at(int plane, Point position) {
            double x = index(position.x(), 1);
            double y = index(position.y(), 2);
            double sum = 0;
            for (int row = (int) y; row <= (int) y + 1; row++) {
                for (int column = (int) x; column <= (int) x + 1; column++) {
                    sum += (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * values[plane][row][column];
                }
            }
            return sum;
        }

        private double index(double coordinate, int axis) {
            return (coordinate - header.getDoubleValue("CRVAL" + axis)) / header.getDoubleValue("CDELT" + axis)
                    + header.getDoubleValue("CRPIX" + axis)
                    - 1;
        }

        /** D_ls/D_s, for the cluster's redshift under this key. */
        double ratio(String key, Target target) {
            return 1
                    - comoving(header.getDoubleValue(key))
                            / comoving(target.redshift().orElseThrow());
        }

        private double comoving(double redshift) {
            double matter = header.getDoubleValue("OMEGA_M");
            return redshift
                    * IntStream.range(0, 2000)
                            .mapToDouble(step -> 1
                                    / Math.sqrt(matter * Math.pow(1 + redshift * (step + 0.5) / 2000, 3) + 1 - matter))
                            .average()
                            .orElseThrow();
        }
    }

    @BeforeAll
    static void saveTheRange() {
        Catalog inPixels = OwnLens.of(1, 6, 0.05)
                .withMembers()
                .inFrame(Frame.pixelsOf(ARCSEC_PER_PIXEL), point -> point.times(1 / ARCSEC_PER_PIXEL));
        catalog = inPixels.withCluster(
                inPixels.cluster().withRedshift(OptionalDouble.empty()).withTargets(TARGETS));
        targets = ModelTable.TARGETS.of(save(SETTINGS.with("save", "range")));
    }

    private static Report save(Settings settings) {
        Report report = Analysis.run(catalog, settings);
        OutputFolder.write(out, "own", report, Optional.empty(), Progress.NONE);
        return report;
    }

    @Test
    void theMapsGiveATargetsMagnificationShearAndSource() throws IOException {
        Planes kappa = Planes.of("kappa");
        for (int row = 0; row < TARGETS.size(); row++) {
            Point at = TARGETS.get(row).position();
            double ratio = kappa.ratio("ZLENS", TARGETS.get(row));
            assertThat(magnification(ratio, kappa.at(0, at), Planes.of("gamma").at(0, at)))
                    .isCloseTo(cell(row, "magnification"), withinPercentage(2));
            Point shear = Point.polar(cell(row, "shear"), 2 * Math.toRadians(cell(row, "shear_angle_deg")));
            assertThat(ratio * Planes.of("gamma1").at(0, at)).isCloseTo(shear.x(), within(0.002));
            assertThat(ratio * Planes.of("gamma2").at(0, at)).isCloseTo(shear.y(), within(0.002));
            assertThat(at.x() - ratio * Planes.of("deflection_x").at(0, at) / ARCSEC_PER_PIXEL)
                    .isCloseTo(cell(row, "source_x"), within(0.05));
            assertThat(at.y() - ratio * Planes.of("deflection_y").at(0, at) / ARCSEC_PER_PIXEL)
                    .isCloseTo(cell(row, "source_y"), within(0.05));
        }
        assertThat(Planes.of("deflection_x").header.getStringValue("BUNIT")).isEqualTo("arcsec");
    }

    @Test
    void theCubesGiveItsInterval() throws IOException {
        Planes kappa = Planes.of("kappa_samples");
        Planes gamma = Planes.of("gamma_samples");
        assertThat(kappa.values.length).isEqualTo(100);
        for (int row = 0; row < TARGETS.size(); row++) {
            Target target = TARGETS.get(row);
            double[] drawn = IntStream.range(0, 100)
                    .mapToDouble(plane -> Math.abs(magnification(
                            kappa.ratio("ZLENS" + (plane + 1), target),
                            kappa.at(plane, target.position()),
                            gamma.at(plane, target.position()))))
                    .toArray();
            assertThat(StatUtils.percentile(drawn, 16)).isCloseTo(cell(row, "magnification_low"), withinPercentage(2));
            assertThat(StatUtils.percentile(drawn, 84)).isCloseTo(cell(row, "magnification_high"), withinPercentage(2));
        }
    }

    @Test
    void farFromTheImagesTheMapsGoOnAndTheMaskIsZero() throws IOException {
        Planes mask = Planes.of("mask");
        assertThat(catalog.positions())
                .allSatisfy(image -> assertThat(mask.at(0, image)).isCloseTo(1, within(1e-9)));
        assertThat(mask.values[0][0]).containsOnly(0);
        for (String name : List.of("kappa", "kappa_samples")) {
            assertThat(Stream.of(Planes.of(name).values).flatMap(Stream::of))
                    .allMatch(row -> IntStream.range(0, row.length).allMatch(column -> Float.isFinite(row[column])));
        }
    }

    @Test
    void allLeavesTheRangeOut() {
        assertThat(Settings.defaults().saves(OutputKind.RANGE)).isFalse();
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aRunWithOtherSettingsRemovesIt() {
        assertThat(out.resolve("own/range")).isNotEmptyDirectory();
        save(SETTINGS.with("seed", "7").with("save", "table"));
        assertThat(out.resolve("own").toFile().list()).containsOnly("settings.txt", ".written-by-fsq");
    }

    private static double magnification(double ratio, double kappa, double gamma) {
        return 1 / (Math.pow(1 - ratio * kappa, 2) - Math.pow(ratio * gamma, 2));
    }

    private static double cell(int row, String column) {
        return Double.parseDouble(targets.cell(row, column).text());
    }
}
