package fiji.plugin.fsq.picture.open;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.xmp.XmpDirectory;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a picture's EXIF and XMP say of it.
 *
 * @param orientation EXIF's, from 1 for upright to 8
 */
record PhotoTags(int orientation, AvmTags avm) {
    /** Tags that cannot be read are as none: the pixels may still be whole. */
    static PhotoTags of(Path file) {
        try {
            Metadata metadata = ImageMetadataReader.readMetadata(file.toFile());
            Map<String, String> xmp = new HashMap<>();
            metadata.getDirectoriesOfType(XmpDirectory.class)
                    .forEach(directory -> xmp.putAll(directory.getXmpProperties()));
            return new PhotoTags(
                    Optional.ofNullable(metadata.getFirstDirectoryOfType(ExifIFD0Directory.class))
                            .map(exif -> exif.getInteger(ExifDirectoryBase.TAG_ORIENTATION))
                            .orElse(1),
                    new AvmTags(xmp));
        } catch (IOException | ImageProcessingException e) {
            return new PhotoTags(1, new AvmTags(Map.of()));
        }
    }

    void setUpright(ImagePlus image) {
        if (orientation < 2 || orientation > 8 || image.getStackSize() > 1) {
            return;
        }
        ImageProcessor pixels = orientation >= 5 ? image.getProcessor().rotateRight() : image.getProcessor();
        if (List.of(2, 3, 5, 8).contains(orientation)) {
            pixels.flipHorizontal();
        }
        if (List.of(3, 4, 7, 8).contains(orientation)) {
            pixels.flipVertical();
        }
        image.setProcessor(pixels);
    }
}
