package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.photometry.MemberFinder;
import fiji.plugin.fsq.photometry.Picture;
import ij.ImagePlus;
import java.lang.ref.SoftReference;

/** The galaxies and stars of an image. What was measured serves each later fit and search, until the pixels change. */
public final class PictureGalaxies {
    private static final String PROPERTY = "fsq.pictureGalaxies";

    /** It is dropped where memory runs short. A copy of the image takes its properties along, but is measured anew. */
    private record Kept(ImagePlus image, int checksum, SoftReference<MemberFinder> finder) {}

    private PictureGalaxies() {}

    public static MemberFinder measure(ImagePlus image, Picture light, Progress progress) {
        int checksum = PictureLight.checksumOf(image);
        MemberFinder last =
                image.getProperty(PROPERTY) instanceof Kept kept && kept.image == image && kept.checksum == checksum
                        ? kept.finder.get()
                        : null;
        MemberFinder finder = last == null ? MemberFinder.on(light, progress) : last.movedTo(light, progress);
        image.setProperty(PROPERTY, new Kept(image, checksum, new SoftReference<>(finder)));
        return finder;
    }
}
