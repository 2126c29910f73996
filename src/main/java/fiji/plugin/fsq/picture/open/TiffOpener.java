package fiji.plugin.fsq.picture.open;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.io.TiffDecoder;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.stream.ImageInputStream;

/** Opens a TIFF with ImageJ's own reader, which keeps the overlay and the properties, unless that would fail or misread it. */
final class TiffOpener {
    private static final List<Integer> PLAIN_COMPRESSIONS = List.of(1, 5, 8, 32_773, 32_946);
    private static final int YCBCR = 6;

    private TiffOpener() {}

    static ImagePlus open(Path file, ImageInputStream stream, boolean big) throws IOException {
        Directory tags = new TIFFReader().read(stream);
        stream.seek(0);
        int samples = number(tags, TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        int bits = number(tags, TIFF.TAG_BITS_PER_SAMPLE, 1);
        int compression = number(tags, TIFF.TAG_COMPRESSION, 1);
        PhotoOpener.requireMemory(
                file,
                number(tags, TIFF.TAG_IMAGE_WIDTH, 0),
                number(tags, TIFF.TAG_IMAGE_HEIGHT, 0),
                samples > 1 ? Integer.BYTES : bits / Byte.SIZE);
        boolean beyondImageJ = big
                || tags.getEntryById(TIFF.TAG_TILE_WIDTH) != null
                || !PLAIN_COMPRESSIONS.contains(compression)
                || number(tags, TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 0) == YCBCR
                || compression != 1 && bits > Byte.SIZE && samples > 1;
        return beyondImageJ
                ? PhotoOpener.decode(new TIFFImageReaderSpi().createReaderInstance(null), stream, file)
                : byImageJ(file.toAbsolutePath());
    }

    /** The first, where a tag has one for each sample. */
    private static int number(Directory tags, int tag, int absent) {
        Entry entry = tags.getEntryById(tag);
        if (entry == null) {
            return absent;
        }
        return (entry.getValue().getClass().isArray() ? Array.get(entry.getValue(), 0) : entry.getValue())
                        instanceof Number number
                ? number.intValue()
                : absent;
    }

    private static ImagePlus byImageJ(Path file) throws IOException {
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
                .orElseThrow(() -> new IOException("ImageJ cannot read it, or has too little memory left"));
    }
}
