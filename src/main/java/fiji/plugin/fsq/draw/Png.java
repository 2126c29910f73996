package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.io.SafeFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a picture whole or not at all. */
public final class Png {
    private Png() {}

    public static void write(Path file, BufferedImage picture) {
        SafeFile.write(file, scratch -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            // In memory, because ImageIO would hide the cause of a failed write and keep a cache file.
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
                ImageIO.write(picture, "png", stream);
            }
            Files.write(scratch, bytes.toByteArray());
        });
    }
}
