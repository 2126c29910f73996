package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.sky.SkyPosition;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads catalogs from text, and takes them apart for comparison. */
final class Catalogs {
    private Catalogs() {}

    static Catalog read(String text) {
        return read(text, "");
    }

    static Catalog read(String text, String columns) {
        return preview(text.getBytes(StandardCharsets.UTF_8), columns).catalog();
    }

    static CatalogPreview preview(byte[] bytes, CatalogFormat format, String columns) {
        return preview(
                bytes, Settings.defaults().with("format", Text.key(format)).with("columns", columns), Optional.empty());
    }

    static CatalogPreview preview(byte[] bytes, String columns) {
        return preview(bytes, Settings.defaults().with("columns", columns), Optional.empty());
    }

    static CatalogPreview preview(byte[] bytes, Settings settings, Optional<PictureFacts> picture) {
        return CatalogReader.preview(() -> new FileBytes("a.txt", bytes), settings, picture);
    }

    static List<LensedImage> images(Catalog catalog) {
        return catalog.systems().stream()
                .flatMap(system -> system.images().stream())
                .toList();
    }

    static List<SkyPosition> sky(Catalog catalog) {
        return catalog.positions().stream()
                .map(catalog.frame().sky().orElseThrow()::toSky)
                .toList();
    }

    /** Such as "1:a,b 2:a,b,c". */
    static String outline(Catalog catalog) {
        return catalog.systems().stream()
                .map(system -> system.images().stream()
                        .map(LensedImage::id)
                        .collect(Collectors.joining(",", system.name() + ":", "")))
                .collect(Collectors.joining(" "));
    }

    /** Without the lines that the images stood on, and the text of Lenstool's rows. */
    static List<ImageSystem> content(Catalog catalog) {
        return catalog.systems().stream()
                .map(system -> system.withImages(system.images().stream()
                        .map(image -> new LensedImage(
                                image.id(), image.position(), image.order(), image.delay(), image.parity(), 0))
                        .toList()))
                .toList();
    }

    static void assertSameSky(List<SkyPosition> actual, List<SkyPosition> expected, double arcsec) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.size(); i++) {
            assertThat(actual.get(i).arcsecTo(expected.get(i)))
                    .as("image %d", i)
                    .isLessThan(arcsec);
        }
    }

    static void assertReadsBack(Catalog catalog, ExportFormat format, Path folder) {
        Path file = folder.resolve("export." + format.extension());
        CatalogWriter.write(file, catalog, format);
        Catalog back = CatalogReader.read(file);

        assertThat(back.systems().stream().map(Catalogs::keptByEveryFormat))
                .containsExactlyElementsOf(catalog.systems().stream()
                        .map(Catalogs::keptByEveryFormat)
                        .toList());
        assertThat(back.warnings()).isEmpty();
        if (catalog.frame().sky().isPresent()) {
            assertSameSky(sky(back), sky(catalog), 1e-5);
        } else {
            assertThat(back.frame()).isEqualTo(catalog.frame());
            assertThat(back.positions()).isEqualTo(catalog.positions());
        }
    }

    private static String keptByEveryFormat(ImageSystem system) {
        return system.name() + " " + system.images().size() + " " + system.enabled();
    }
}
