package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngTest {
    /** The larger picture fills several chunks. */
    @ParameterizedTest
    @CsvSource({"37, 23", "401, 300"})
    void javasOwnReaderGetsEveryPixelBack(int width, int height, @TempDir Path folder) {
        int[] pixels =
                new Random(1).ints(width * height).map(rgb -> rgb | 0xFF000000).toArray();
        System.arraycopy(pixels, 0, pixels, width, 50);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);

        Png.write(folder.resolve("noise.png"), picture);

        assertThat(SampleReport.read(folder.resolve("noise.png")).getRGB(0, 0, width, height, null, 0, width))
                .isEqualTo(pixels);
    }
}
