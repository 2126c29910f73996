package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PngTest {
    @Test
    void javasOwnReaderGetsEveryPixelBack(@TempDir Path folder) {
        int[] pixels = new Random(1).ints(37 * 23).map(rgb -> rgb | 0xFF000000).toArray();
        System.arraycopy(pixels, 0, pixels, 37, 50);
        BufferedImage picture = new BufferedImage(37, 23, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, 37, 23, pixels, 0, 37);

        Png.write(folder.resolve("noise.png"), picture);

        assertThat(SampleReport.read(folder.resolve("noise.png")).getRGB(0, 0, 37, 23, null, 0, 37))
                .isEqualTo(pixels);
    }
}
