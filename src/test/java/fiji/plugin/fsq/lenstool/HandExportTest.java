package fiji.plugin.fsq.lenstool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageErrors;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.io.lenstool.Piemd;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One cluster with all that a user can state: a cosmology, errors, a halo, a freed member and a galaxy in front. */
class HandExportTest {
    private static final double HUBBLE = 50;
    private static final double CLUSTER = 0.4;
    private static final double IN_FRONT = 0.15;
    private static final Point MEMBER = new Point(16, -9);
    private static final Point FOREGROUND = new Point(-14, 12);

    /** In an Einstein-de Sitter universe, in units of 2c/H0. */
    private static double comoving(double redshift) {
        return 1 - 1 / Math.sqrt(1 + redshift);
    }

    private static double distanceRatio(double lens, double source) {
        return 1 - comoving(lens) / comoving(source);
    }

    /** With each mass at its own redshift. */
    private static Lens seenFrom(double source, List<Map<String, List<Double>>> potentials) {
        return new LensSum(potentials.stream()
                .map(each -> lens(each, distanceRatio(each.get("z_lens").get(0), source)))
                .toList());
    }

    private static Lens lens(Map<String, List<Double>> potential, double ratio) {
        ToDoubleFunction<String> value = keyword -> potential.get(keyword).get(0);
        if (potential.containsKey("gamma")) {
            Point shear = Point.polar(
                    ratio * value.applyAsDouble("gamma"), Math.toRadians(2 * value.applyAsDouble("angle_pos")));
            return new ExternalShear(Point.ORIGIN, shear.x(), shear.y());
        }
        double[] values = Stream.of("x_centre y_centre ellipticite angle_pos core_radius cut_radius v_disp".split(" "))
                .mapToDouble(value)
                .toArray();
        return new Piemd(
                        new Point(values[0], values[1]),
                        values[2],
                        values[3],
                        values[4],
                        values[5],
                        values[6] * Math.sqrt(ratio))
                .lens();
    }

    /** The numbers after each keyword, in each block of a kind. */
    private static List<Map<String, List<Double>>> blocks(Path file, String kind) throws IOException {
        return Pattern.compile("(?ms)^" + kind + "[^\n]*\n(.*?)\tend")
                .matcher(Files.readString(file))
                .results()
                .map(block -> block.group(1)
                        .lines()
                        .map(line -> List.of(line.strip().split(" ")))
                        .collect(Collectors.toMap(
                                words -> words.get(0),
                                words -> words.stream()
                                        .skip(1)
                                        .map(Numbers::parse)
                                        .toList())))
                .toList();
    }

    private static Lens truth(double source) {
        double ratio = Math.sqrt(distanceRatio(CLUSTER, source));
        return new LensSum(List.of(
                new Piemd(new Point(1, -0.5), 0.3, 25, 4, 200, 950 * ratio).lens(),
                new Piemd(MEMBER, 0, 0, 0.05, 8, 200 * ratio).lens(),
                new Piemd(FOREGROUND, 0, 0, 0.05, 8, 220 * Math.sqrt(distanceRatio(IN_FRONT, source))).lens()));
    }

    /** The images are found from a ring of starts. */
    private static ImageSystem system(int number) {
        double redshift = 1 + 0.4 * number;
        Lens lens = truth(redshift);
        Point source = Point.polar(1 + 0.3 * number, 2.4 * number).plus(new Point(1, -0.5));
        List<LensedImage> images = new ArrayList<>();
        for (int start = 0; start < 24; start++) {
            lens.imageNear(Point.polar(18, start * Math.PI / 12), source, 1, 1)
                    .filter(found -> found.length() > 6
                            && images.stream()
                                    .allMatch(image -> image.position().distanceTo(found) > 0.1))
                    .ifPresent(found -> images.add(LensedImage.at(Integer.toString(images.size() + 1), found)
                            .withErrors(ImageErrors.NONE.withPositionArcsec(OptionalDouble.of(0.35)))));
        }
        return new ImageSystem(Integer.toString(number), images, OptionalDouble.of(redshift), true);
    }

    private static Catalog catalog() {
        OptionalDouble none = OptionalDouble.empty();
        return Catalog.of(
                        "hand",
                        Frame.ARCSEC,
                        IntStream.rangeClosed(1, 6)
                                .mapToObj(HandExportTest::system)
                                .toList())
                .withCluster(LensingCluster.UNKNOWN
                        .withRedshift(OptionalDouble.of(CLUSTER))
                        .withMembers(List.of(new MemberGalaxy(MEMBER, 19), new MemberGalaxy(new Point(30, 30), 22)))
                        .withParts(List.of(
                                new GivenPart(
                                        GivenPart.Kind.HALO, new Point(1.2, -0.3), OptionalDouble.of(0.7), none, none),
                                GivenPart.at(GivenPart.Kind.GALAXY, MEMBER),
                                new GivenPart(
                                        GivenPart.Kind.GALAXY,
                                        FOREGROUND,
                                        OptionalDouble.of(0.1),
                                        none,
                                        OptionalDouble.of(IN_FRONT)))));
    }

    @Test
    void theProjectHoldsWhatTheUserStated(@TempDir Path folder) throws IOException {
        Catalog catalog = catalog();
        Settings settings = Settings.defaults()
                .with("method", "halos")
                .with("halo_count", "1")
                .with("peak_draws", "100")
                .with("hubble", "50")
                .with("omega_m", "1");

        LenstoolExport.write(folder, Analysis.run(catalog, settings), Progress.NONE);

        Path input = folder.resolve("input.par");
        assertThat(input)
                .content()
                .contains("H0 50.000000", "omegaM 1.000000", "omegaX 0.000000", "sigposArcsec 0.350000");
        List<Map<String, List<Double>>> limits = blocks(input, "limit");
        assertThat(limits.get(0))
                .containsEntry("x_centre", List.of(3.0, 1.2, 0.7, 0.01))
                .containsEntry("y_centre", List.of(3.0, -0.3, 0.7, 0.01));
        assertThat(limits.get(limits.size() - 2))
                .containsOnlyKeys("ellipticite", "angle_pos", "cut_radius_kpc", "v_disp");
        assertThat(limits.get(limits.size() - 1)).containsEntry("x_centre", List.of(3.0, -14.0, 0.1, 0.01));

        List<Map<String, List<Double>>> best = blocks(folder.resolve("best.par"), "potentiel");
        assertThat(best)
                .filteredOn(each -> List.of(MEMBER.x()).equals(each.get("x_centre")))
                .hasSize(1);
        Map<String, List<Double>> inFront = best.get(best.size() - 1);
        double kpcPerArcsec = 2 * 299_792.458 / HUBBLE * comoving(IN_FRONT) / (1 + IN_FRONT) * 1000 / 206_264.806;
        assertThat(inFront.get("z_lens")).containsExactly(IN_FRONT);
        assertThat(inFront.get("cut_radius_kpc").get(0)
                        / inFront.get("cut_radius").get(0))
                .isCloseTo(kpcPerArcsec, within(1e-4));
        assertThat(inFront.get("v_disp").get(0)).isCloseTo(220, within(25.0));
        for (ImageSystem system : catalog.systems()) {
            Lens lens = seenFrom(system.redshift().orElseThrow(), best);
            List<Point> sources = system.positions().stream()
                    .map(image -> lens.at(image).sourceOf(image))
                    .toList();
            assertThat(Spread.of(sources).rms()).as(system.name()).isLessThan(0.05);
        }
    }
}
