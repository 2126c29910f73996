package fiji.plugin.fsq.io.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.zip.GZIPInputStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitsFileTest {
    @TempDir
    static Path folder;

    private static byte[] encodings;

    /** Made by make_encodings.py, beside it. */
    @BeforeAll
    static void unpackAstropysFile() throws IOException {
        try (InputStream stream = FitsFileTest.class.getResourceAsStream("encodings.fits.gz")) {
            Files.copy(stream, folder.resolve("gzipped"));
        }
        try (InputStream stream = new GZIPInputStream(Files.newInputStream(folder.resolve("gzipped")))) {
            encodings = stream.readAllBytes();
        }
        Files.write(folder.resolve("plain"), encodings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "gzipped"})
    void everyEncodingGivesAstropysValues(String name) {
        FitsFile file = new FitsFile(folder.resolve(name));
        List<Hdu> images = file.images();
        assertThat(images).hasSize(60);
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < 30; i++) {
            Hdu stored = images.get(i);
            for (PixelSection section : List.of(new PixelSection(1, 23, 1, 14, 1), new PixelSection(9, 22, 3, 13, 1))) {
                softly.assertThat(file.read(stored, (int) stored.planes(), section, Progress.NONE)
                                .values())
                        .as(stored.label())
                        .containsExactly(file.read(images.get(30 + i), 1, section, Progress.NONE)
                                .values());
            }
        }
        softly.assertAll();
    }

    @Test
    void aBinIsTheMeanOfItsFiniteValues() {
        float gap = Float.NaN;
        float[] values = {9, 1, 2, gap, gap, 9, 9, 6, gap, gap, gap, 9, 9, 9, 9, 9, 9, 9};
        Path path = folder.resolve("bins.fits");
        FitsWriter.write(path, new FitsRaster(6, 3, values), Optional.empty(), List.of());
        FitsFile file = new FitsFile(path);
        assertThat(file.read(file.image(Optional.empty()), 1, new PixelSection(2, 6, 1, 3, 2), Progress.NONE)
                        .values())
                .containsExactly(3, gap);
    }

    @Test
    void anExtensionIsFoundByNameOrNumberAndAWrongOneListsTheChoices() {
        FitsFile file = new FitsFile(folder.resolve("plain"));
        assertThat(file.image(Optional.empty()).label()).isEqualTo("1 (BYTE)");
        assertThat(file.image(Optional.of("int, 1")).index()).isEqualTo(5);
        assertThat(file.image(Optional.of("9")).label()).isEqualTo("9 (DOUBLE)");
        assertThatThrownBy(() -> file.image(Optional.of("WHT"))).hasMessageContainingAll("WHT", "1 (BYTE), 2 (SHORT)");
    }

    @ParameterizedTest
    @CsvSource({"BYTE, 100", "BYTE, -1500", "RICE_INT, 300", "GZIP_1_SHORT, 20"})
    void aFileThatIsCutShortSaysSo(String extension, int bytesOfData) throws IOException {
        long start = new FitsFile(folder.resolve("plain"))
                .image(Optional.of(extension))
                .dataStart();
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(encodings, (int) start + bytesOfData));
        assertThatThrownBy(() -> readWhole(cut, extension))
                .isInstanceOf(FsqException.class)
                .hasMessageContaining("cut short");
    }

    @Test
    void aGzippedFileThatIsCutShortSaysSo() throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve("gzipped"));
        for (int length : new int[] {5, 40, whole.length / 4}) {
            Path cut = Files.write(folder.resolve("cut.gz"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> readWhole(cut, "PLIO"))
                    .isInstanceOf(FsqException.class)
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void aDamagedFileGivesPixelsOrAPlainError() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<Hdu> images = new FitsFile(folder.resolve("plain")).images().subList(0, 30);
        int refused = 0;
        for (int round = 0; round < 150; round++) {
            Hdu hdu = images.get(random.nextInt(images.size()));
            int start = (int) hdu.dataStart();
            byte[] bytes = Arrays.copyOf(encodings, start + 5760);
            for (int hit = 0; hit < 3; hit++) {
                if (round % 2 == 0) {
                    bytes[start + random.nextInt(500)] = (byte) random.nextInt(256);
                } else {
                    bytes[start - 2880 + 80 * random.nextInt(25) + random.nextInt(30)] =
                            (byte) "0179-.E' =X".charAt(random.nextInt(11));
                }
            }
            try {
                readWhole(Files.write(folder.resolve("damaged"), bytes), Integer.toString(hdu.index()));
            } catch (FsqException e) {
                assertThat(e.getMessage()).contains("damaged: ").doesNotContain("null", "Exception");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static void readWhole(Path path, String extension) {
        FitsFile file = new FitsFile(path);
        Hdu hdu = file.image(Optional.of(extension));
        file.read(
                hdu,
                1,
                new PixelSection(1, Math.min(23, hdu.width()), 1, Math.min(14, hdu.height()), 1),
                Progress.NONE);
    }
}
