package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The timeout only turns a hang into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final int MUTANTS = 300;
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\t",
            "\n",
            "\r",
            "\n\n",
            ",",
            ";",
            "\"",
            "'",
            "#",
            "-",
            ".",
            ":",
            "{",
            "}",
            "(",
            "%",
            "%u",
            "0",
            "9",
            "e999",
            "NaN",
            "1e300",
            "2147483648",
            "\u00FF",
            "\0",
            "\n#REFERENCE 3 0 90\n",
            "\n#OFF ",
            "\nx y\n",
            "\n# x y\n",
            "\nimage\n");

    static Stream<String> texts() {
        Catalog catalog = Catalogs.read(Specimen.IMS.text());
        return Stream.concat(
                Arrays.stream(Specimen.values()).map(Specimen::text),
                Stream.of(
                        CatalogCsv.toText(catalog.inFrame(Frame.pixelsOf(Awkward.WCS), point -> point)),
                        CatalogCsv.toText(Catalogs.read(Specimen.DS9.text())),
                        " ,Area,X,Y,Counter\n1,0,10,20,0\n2,0,30,40,0\n3,0,50,60,1\n"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("texts")
    void aDamagedCatalogGivesASoundResultOrAClearError(String text) {
        SplittableRandom random = new SplittableRandom(text.hashCode());
        CatalogFormat[] formats = CatalogFormat.values();
        int readable = 0;
        for (int i = 0; i < MUTANTS; i++) {
            byte[] mutant = mutate(text, random);
            String format = i % 3 == 0 ? Text.key(formats[random.nextInt(formats.length)]) : "auto";
            String columns = i % 10 == 0 ? "system,x,y" : "";
            Optional<Catalog> read = resultOf(
                    () -> Catalogs.preview(
                                    mutant,
                                    Settings.defaults().with("format", format).with("columns", columns),
                                    Optional.empty())
                            .catalog(),
                    "a.txt");
            read.ifPresent(MutationTest::assertSound);
            readable += read.isPresent() ? 1 : 0;
        }
        assertThat(readable).as("some are read, and some refused").isStrictlyBetween(0, MUTANTS);
    }

    @Test
    void aDamagedMassMapGivesAWholeGridOrAClearError(@TempDir Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < MUTANTS; i++) {
            Path file = Files.write(folder.resolve("a.mas"), mutate(MasReaderTest.GRID, random));
            resultOf(() -> MasReader.read(file), file.toString())
                    .ifPresent(map -> assertThat(map.values())
                            .hasSize(map.width() * map.height())
                            .doesNotContain(Float.NaN));
        }
    }

    private static <T> Optional<T> resultOf(Supplier<T> reader, String source) {
        try {
            return Optional.of(reader.get());
        } catch (FsqException e) {
            assertThat(e.getMessage()).startsWith(source).endsWith(".").doesNotContain("null", "\n");
            return Optional.empty();
        }
    }

    private static void assertSound(Catalog catalog) {
        assertThat(catalog.positions()).allMatch(point -> Double.isFinite(point.length()));
        assertThat(catalog.systems()).extracting(ImageSystem::name).doesNotHaveDuplicates();
        assertThat(Catalogs.content(CatalogCsv.parse("copy", CatalogCsv.toText(catalog))))
                .isEqualTo(Catalogs.content(catalog));
    }

    private static byte[] mutate(String original, SplittableRandom random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
            int start = random.nextInt(text.length());
            int end = Math.min(text.length(), start + random.nextInt(40));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(start);
                case 1 -> text.delete(start, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
                case 3 -> text.setCharAt(start, (char) random.nextInt(256));
                default -> text.replace(start, start + random.nextInt(2), PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
