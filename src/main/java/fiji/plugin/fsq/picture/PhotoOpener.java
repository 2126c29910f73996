package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.base.FsqException;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.io.TiffDecoder;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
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
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                boolean tiff = reader.getFormatName().toLowerCase(Locale.ROOT).startsWith("tif");
                return Optional.of(tiff ? openTiff(file.toAbsolutePath()) : decode(reader, stream, file));
            } finally {
                reader.dispose();
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new FsqException(
                    file + ": the picture is damaged, cut short or of a kind that cannot be read"
                            + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")")
                            + ". Copy it again, or save it as PNG.",
                    e);
        }
    }

    private static ImagePlus decode(ImageReader reader, ImageInputStream stream, Path file) throws IOException {
        List<String> complaints = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning));
        reader.setInput(stream, true, true);
        BufferedImage picture = reader.read(0);
        if (complaints.stream().anyMatch(complaint -> complaint.startsWith("Truncated"))) {
            throw new IOException("its end is missing");
        }
        boolean gray = List.of(BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY)
                .contains(picture.getType());
        return new ImagePlus(String.valueOf(file.getFileName()), gray ? picture : onWhite(picture));
    }

    private static BufferedImage onWhite(BufferedImage picture) {
        BufferedImage opaque = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics graphics = opaque.getGraphics();
        graphics.drawImage(picture, 0, 0, Color.WHITE, null);
        graphics.dispose();
        return opaque;
    }

    /** ImageJ's own reader, which keeps the overlay and the properties. */
    private static ImagePlus openTiff(Path file) throws IOException {
        String folder = file.getParent() + File.separator;
        String name = String.valueOf(file.getFileName());
        FileInfo[] parts = new TiffDecoder(folder, name).getTiffInfo();
        if (parts == null || parts.length == 0) {
            throw new IOException("it holds no image");
        }
        FileInfo first = parts[0];
        long end = first.getOffset() + (long) first.width * first.height * first.getBytesPerPixel() * first.nImages;
        if (first.compression <= FileInfo.COMPRESSION_NONE
                && first.fileType != FileInfo.BITMAP
                && end > Files.size(file)) {
            throw new IOException("its end is missing");
        }
        return Optional.ofNullable(new Opener().openTiff(folder, name))
                .orElseThrow(() -> new IOException("ImageJ cannot read it"));
    }
}
