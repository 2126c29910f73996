package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Opens PNG, JPEG and TIFF as ImageJ does, but a damaged file is an error, and never a dialog or a half-empty picture. */
final class PhotoOpener {
    private PhotoOpener() {}

    /** Empty if the file is of none of these kinds. */
    static Optional<ImagePlus> open(Path file) {
        try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
            byte[] start = new byte[4];
            String magic = stream.read(start) < start.length ? "" : new String(start, StandardCharsets.ISO_8859_1);
            stream.seek(0);
            if (magic.matches("II[*+]\\x00|MM\\x00[*+]")) {
                return Optional.of(TiffOpener.open(file, stream, magic.contains("+")));
            }
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            return readers.hasNext() ? Optional.of(decode(readers.next(), stream, file)) : Optional.empty();
        } catch (IOException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException
                | NegativeArraySizeException e) {
            // ImageIO wraps whatever a reader throws.
            if (e.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw new FsqException(
                    file + ": the picture is damaged, cut short or of a kind that cannot be read"
                            + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")")
                            + ". Copy it again, or save it as PNG.",
                    e);
        }
    }

    static ImagePlus decode(ImageReader reader, ImageInputStream stream, Path file) throws IOException {
        List<String> complaints = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning));
        reader.setInput(stream, true, true);
        BufferedImage picture;
        try {
            requireMemory(file, reader.getWidth(0), reader.getHeight(0), 1);
            picture = reader.read(0);
        } finally {
            reader.dispose();
        }
        if (complaints.stream().anyMatch(complaint -> complaint.startsWith("Truncated"))) {
            throw new IOException("its end is missing");
        }
        Raster raster = picture.getRaster();
        String title = String.valueOf(file.getFileName());
        if (raster.getNumBands() == 1
                && picture.getType() == BufferedImage.TYPE_CUSTOM
                && !(picture.getColorModel() instanceof IndexColorModel)) {
            float[] values = raster.getSamples(0, 0, raster.getWidth(), raster.getHeight(), 0, (float[]) null);
            return new ImagePlus(title, new FloatProcessor(raster.getWidth(), raster.getHeight(), values));
        }
        boolean gray = List.of(BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY)
                .contains(picture.getType());
        return gray ? new ImagePlus(title, picture) : new ImagePlus(title, onWhite(picture));
    }

    private static ColorProcessor onWhite(BufferedImage picture) {
        BufferedImage opaque = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
        Graphics graphics = opaque.getGraphics();
        graphics.drawImage(picture, 0, 0, Color.WHITE, null);
        graphics.dispose();
        return new ColorProcessor(
                picture.getWidth(),
                picture.getHeight(),
                ((DataBufferInt) opaque.getRaster().getDataBuffer()).getData());
    }

    static void requireMemory(Path file, int width, int height, int bytesPerPixel) {
        double megabytes = (double) width * height * bytesPerPixel / (1 << 20);
        if (megabytes > Runtime.getRuntime().maxMemory() >> 20 || (long) width * height > Integer.MAX_VALUE) {
            throw FsqException.at(
                    file.toString(),
                    0,
                    Text.format(
                            "there is not enough memory for its %d × %d pixels, which need %.0f MB. Give Java more, or use a smaller copy.",
                            width, height, megabytes));
        }
    }
}
