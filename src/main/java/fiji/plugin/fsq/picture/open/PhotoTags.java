package fiji.plugin.fsq.picture.open;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import fiji.plugin.fsq.io.SafeFile;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a picture's EXIF and XMP say of it.
 *
 * @param orientation EXIF's, from 1 for upright to 8
 */
record PhotoTags(int orientation, PressTags avm) {
    /** The pixels may be whole even if the tags are not. */
    static PhotoTags of(Path file) {
        try {
            Metadata metadata = metadata(file);
            return new PhotoTags(
                    Optional.ofNullable(metadata.getFirstDirectoryOfType(ExifIFD0Directory.class))
                            .map(exif -> exif.getInteger(ExifDirectoryBase.TAG_ORIENTATION))
                            .orElse(1),
                    PressTags.of(metadata, file));
        } catch (IOException e) {
            throw SafeFile.unreadable(file, e);
        }
    }

    private static Metadata metadata(Path file) {
        try {
            return ImageMetadataReader.readMetadata(file.toFile());
        } catch (IOException | ImageProcessingException e) {
            return new Metadata();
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
