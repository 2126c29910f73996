package fiji.plugin.fsq.job.batch;

import static fiji.plugin.fsq.testing.Reference.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.PlainDelta;
import fiji.plugin.fsq.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LegacyProgramTest {
    @TempDir
    private Path folder;

    private LegacyProgram legacy(int number, String reference, String place) throws IOException {
        Files.createDirectories(folder.resolve(place).getParent());
        Files.copy(Reference.path(reference), folder.resolve(place), StandardCopyOption.REPLACE_EXISTING);
        return new LegacyProgram(folder, number, Progress.NONE);
    }

    private List<double[]> rows(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void rxj1347IsMirroredAndFillsTheFiveFiles() throws IOException {
        LegacyProgram legacy = legacy(1002, "clusters/images_quads_RXJ1347.dat", "otherData/images_quads_RXJ1347.dat");
        legacy.writeSummaries();
        legacy.writePoints();
        legacy.writeGrid(Progress.NONE);
        Map<String, String> expected = Reference.expected("clusters").get(2);
        Point center = new Point(-number(expected, "x"), number(expected, "y"));
        double[] subsets = rows("otherData/subsetData.csv").get(0);
        assertThat(subsets).hasSize(61).startsWith(1002);
        double scatter = IntStream.range(0, 30)
                .mapToDouble(i -> center.distanceTo(new Point(subsets[2 * i + 1], subsets[2 * i + 2])))
                .average()
                .orElseThrow();
        assertThat(rows("otherData/minData.csv").get(0))
                .containsExactly(
                        new double[] {
                            1002,
                            number(expected, "delta_rad"),
                            center.x(),
                            center.y(),
                            scatter,
                            number(expected, "einstein_radius"),
                            number(expected, "mean_theta12_rad")
                        },
                        within(0.002));
        double sigma = legacy.report()
                .estimate(Method.FSQ)
                .orElseThrow()
                .axisErrorRad()
                .orElseThrow();
        double axis = -Math.toRadians(number(expected, "theta_q_deg"));
        assertThat(rows("otherData/slopeData.csv").get(0))
                .containsExactly(
                        new double[] {1002, Math.tan(axis), Math.tan(axis + sigma), Math.tan(axis - sigma), 250, sigma},
                        within(0.002));

        List<double[]> points = rows("otherData/FSQPoints1002.csv");
        assertThat(points).hasSize(13).allSatisfy(angles -> assertThat(angles).hasSize(3));
        double meanSquare = points.stream()
                .mapToDouble(angles -> Math.pow(PlainDelta.residual(angles[0], angles[1], angles[2]), 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(meanSquare)).isCloseTo(number(expected, "delta_rad"), within(1e-5));
        assertThat(points.stream().mapToDouble(angles -> angles[0]).average().orElseThrow())
                .isCloseTo(number(expected, "mean_theta12_rad"), within(1e-3));
        List<double[]> grid = rows("centerData/centerDataRXJ1347.csv");
        assertThat(grid).hasSize(1001 * 1001);
        assertThat(grid.get(1))
                .containsExactly(
                        new double[] {
                            -250, -249.5, PlainDelta.at(legacy.report().quads(), new Point(-250, -249.5))
                        },
                        within(1e-5));
    }

    @Test
    void aNumberGainsItsRowOnlyOnce() throws IOException {
        Files.createDirectories(folder.resolve("otherData"));
        Files.writeString(folder.resolve("otherData/minData.csv"), "70,1,2,3,4,5,6");
        legacy(7, "mocks/structured/makegalKLsersic.ims600", "sersic/makegalKLsersic.ims07")
                .writeSummaries();
        legacy(7, "mocks/structured/makegalKLsersic.ims601", "sersic/makegalKLsersic.ims07")
                .writeSummaries();
        List<double[]> rows = rows("otherData/minData.csv");
        assertThat(rows).extracting(row -> row[0]).containsExactly(70.0, 7.0);
        assertThat(rows.get(1)[1]).isCloseTo(number(Reference.expected("mocks").get(50), "delta_rad"), within(1e-5));
    }

    @Test
    void aMissingDataSetIsNamed() {
        assertThatThrownBy(() -> new LegacyProgram(folder, 5, Progress.NONE))
                .isInstanceOf(FsqException.class)
                .hasMessageContaining("makegalKLsersic.ims05");
    }
}
