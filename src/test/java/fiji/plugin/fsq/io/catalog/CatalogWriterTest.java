package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.sky.Wcs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogWriterTest {
    static final List<String> NAMES = List.of(
            "=1+1",
            "a}; b",
            "-3",
            "@x",
            "'quoted'",
            "\"",
            "#7",
            " padded ",
            "two\nlines\r",
            "tab\t",
            "1.10",
            "1.1",
            "007",
            "1e5",
            "3.000000",
            "1,2",
            "2-3",
            "Mar1",
            "TRUE",
            "100%41",
            "back\\slash",
            "星 α 👩‍🎨",
            "\uD800",
            "\0",
            "",
            "x y z",
            "circle(1",
            "fk5",
            "---",
            "```",
            "system");

    static final Wcs WCS = Wcs.tan(
            new SkyPosition(359.999, 61.5), new Point(500.5, 300.5), Affine.similarity(0.06, 0.4, true, Point.ORIGIN));

    static Stream<Frame> frames() {
        return Stream.of(
                Frame.PIXELS,
                Frame.ARCSEC,
                Frame.onSky(new TangentPlane(new SkyPosition(0.001 / 3, -89.99))),
                Frame.pixelsOf(WCS),
                new Frame(Unit.ARCSEC, Optional.of(WCS)));
    }

    /** A system for each awkward name, with values that need all their digits. */
    static Catalog awkward(Frame frame) {
        SplittableRandom random = new SplittableRandom(1);
        List<ImageSystem> systems = new ArrayList<>();
        for (String name : NAMES) {
            List<LensedImage> images = IntStream.range(0, 1 + systems.size() % 5)
                    .mapToObj(i -> new LensedImage(
                            NAMES.get(random.nextInt(NAMES.size())),
                            new Point(random.nextDouble(-99, 99), random.nextDouble(-99, 99)),
                            random.nextBoolean() ? OptionalInt.of(i + 1) : OptionalInt.empty(),
                            random.nextBoolean()
                                    ? OptionalDouble.of(random.nextDouble(-1e-5, 1e-5))
                                    : OptionalDouble.empty(),
                            Parity.values()[random.nextInt(3)],
                            0))
                    .toList();
            OptionalDouble redshift =
                    random.nextBoolean() ? OptionalDouble.of(random.nextDouble(9)) : OptionalDouble.empty();
            systems.add(new ImageSystem(name, images, redshift, systems.size() % 4 > 0));
        }
        return Catalog.of("clicks", frame, systems);
    }

    static void assertReadsBack(Catalog catalog, ExportFormat format, Path folder) {
        Path file = folder.resolve("export." + format.extension());
        CatalogWriter.write(file, catalog, format);
        Catalog back = CatalogReader.read(file);

        assertThat(back.systems().stream().map(CatalogWriterTest::outline))
                .containsExactlyElementsOf(catalog.systems().stream()
                        .map(CatalogWriterTest::outline)
                        .toList());
        assertThat(back.warnings()).isEmpty();
        if (catalog.frame().sky().isPresent()) {
            Catalogs.assertSameSky(Catalogs.sky(back), Catalogs.sky(catalog), 1e-5);
        } else {
            assertThat(back.frame()).isEqualTo(catalog.frame());
            assertThat(back.positions()).isEqualTo(catalog.positions());
        }
    }

    private static String outline(ImageSystem system) {
        return system.name() + " " + system.images().size() + " " + system.enabled();
    }

    @ParameterizedTest
    @MethodSource("frames")
    void everyExportKeepsPositionsNamesAndWhatIsSwitchedOff(Frame frame, @TempDir Path folder) {
        for (ExportFormat format : ExportFormat.values()) {
            assertReadsBack(awkward(frame), format, folder);
        }
    }

    @Test
    void noNameEndsARegionOrStartsAnother(@TempDir Path folder) throws IOException {
        Catalog catalog = awkward(Frame.PIXELS);
        CatalogWriter.write(folder.resolve("a.reg"), catalog, ExportFormat.DS9);

        assertThat(Files.readAllLines(folder.resolve("a.reg")).stream().skip(2))
                .hasSameSizeAs(catalog.positions())
                .allMatch(line -> line.matches("point\\([-\\d.,]+\\) # point=circle text=\\{[^{};]+}( color.*)?"));
    }

    @Test
    void lenstoolGetsDegreesAndItsUsualIds(@TempDir Path folder) throws IOException {
        CatalogWriter.write(
                folder.resolve("a.cat"), Catalogs.read(Specimen.LENSTOOL_OFFSETS.text()), ExportFormat.LENSTOOL);

        assertThat(Files.readAllLines(folder.resolve("a.cat")))
                .startsWith("#REFERENCE 0 150.1 -0.34")
                .contains("1.1 150.111458535 -0.335138889 0.1 0.1 0.0 2.5 0.0");
    }
}
