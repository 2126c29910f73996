package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedDifferentlyTest {
    @ParameterizedTest
    @EnumSource
    void eachFormatGivesThePositionsThatWereWritten(Specimen specimen) {
        Catalog catalog = Catalogs.read(specimen.text());

        assertThat(catalog.systems()).extracting(ImageSystem::name).containsExactly("1", "2", "3");
        assertThat(catalog.quadCount()).isEqualTo(2);
        if (catalog.frame().sky().isPresent()) {
            List<SkyPosition> written =
                    Specimen.IMAGES.stream().map(Specimen.Image::sky).toList();
            Catalogs.assertSameSky(Catalogs.sky(catalog), written, specimen == Specimen.SEXAGESIMAL ? 0.01 : 1e-4);
        } else {
            double shift = specimen == Specimen.IMS ? 250 : 0;
            assertThat(catalog.frame()).isEqualTo(specimen == Specimen.IMS ? Frame.PIXELS : Frame.ARCSEC);
            assertThat(catalog.positions())
                    .isEqualTo(Specimen.IMAGES.stream()
                            .map(image -> new Point(image.x() + shift, image.y() + shift))
                            .toList());
        }
    }

    @ParameterizedTest
    @EnumSource
    void noHabitChangesWhatAFormatSays(Specimen specimen) {
        assertSameUnderEachHabit(specimen.text(), specimen.format());
    }

    @ParameterizedTest
    @CsvSource({
        "clusters/images_quads_Ares.dat, ARES",
        "clusters/images_quads_A1689.dat, A1689",
        "clusters/images_quads_RXJ1347.dat, RXJ1347",
        "mocks/structured/makegalKLsersic.ims600, IMS",
        "catalogs/a2744_ref0.cat, LENSTOOL",
        "catalogs/a2744_ref3_image.all, LENSTOOL",
        "catalogs/macs0416_bergamini.cat, LENSTOOL",
        "catalogs/macs2129.cat, LENSTOOL",
        "catalogs/a3827.txt, TABLE",
        "catalogs/smacs0723_lensfactory.txt, TABLE",
        "catalogs/glafic_obs_point.dat, GLAFIC",
        "catalogs/sdssj1004_grale.txt, GRALE",
        "catalogs/a1689_SIMULATED_timedelays_grale.txt, GRALE",
        "catalogs/macs0717.reg, DS9"
    })
    void noHabitChangesWhatARealFileSays(String file, CatalogFormat format) throws IOException {
        assertSameUnderEachHabit(Files.readString(Reference.path(file)), format);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"GLAFIC", "GRALE"})
    void theRowsOfASystemMayStandApart(Specimen specimen) {
        List<Specimen.Image> byRank = Specimen.IMAGES.stream()
                .sorted(Comparator.comparingInt(Specimen.Image::rank))
                .toList();

        assertThat(Catalogs.content(Catalogs.read(specimen.text(byRank))))
                .isEqualTo(Catalogs.content(Catalogs.read(specimen.text())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String language, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("my images.txt"), Specimen.SEXAGESIMAL.text().toUpperCase(Locale.ROOT));
        String expected = everythingMadeOf(file);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(everythingMadeOf(file)).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    private static String everythingMadeOf(Path file) throws IOException {
        CatalogPreview preview = CatalogReader.preview(file, Settings.defaults());
        StringBuilder text = new StringBuilder(preview.summary());
        for (ExportFormat format : ExportFormat.values()) {
            Path export = file.resolveSibling("export." + format.extension());
            CatalogWriter.write(export, preview.catalog(), format);
            text.append(Files.readString(export));
        }
        return text.toString();
    }

    private static void assertSameUnderEachHabit(String text, CatalogFormat format) {
        Catalog clean = Catalogs.read(text);
        SoftAssertions softly = new SoftAssertions();
        for (Habit habit : Habit.values()) {
            if (habit.suits(format)) {
                softly.assertThatCode(() -> {
                            CatalogPreview saved = Catalogs.preview(habit.save(text), "");
                            assertThat(saved.format()).isEqualTo(format);
                            assertThat(inAnyCase(saved.catalog())).isEqualTo(inAnyCase(clean));
                            assertThat(saved.catalog().warnings()).isEqualTo(clean.warnings());
                        })
                        .as(habit.name())
                        .doesNotThrowAnyException();
            }
        }
        softly.assertAll();
    }

    private static String inAnyCase(Catalog catalog) {
        return CatalogCsv.toText(catalog.withSystems(Catalogs.content(catalog))).toLowerCase(Locale.ROOT);
    }
}
