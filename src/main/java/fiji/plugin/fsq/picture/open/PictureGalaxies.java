package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.photometry.MemberFinder;
import fiji.plugin.fsq.photometry.Picture;
import ij.ImagePlus;
import java.lang.ref.SoftReference;

/** The galaxies and stars of an image. What was measured to find the members serves the search that follows the fit. */
public final class PictureGalaxies {
    private static final String PROPERTY = "fsq.pictureGalaxies";

    /** It is dropped where memory runs short. A copy of the image takes its properties along, but is measured anew. */
    private record Kept(ImagePlus image, int slice, SoftReference<MemberFinder> finder) {}

    private PictureGalaxies() {}

    public static MemberFinder measure(ImagePlus image, Picture light, Progress progress) {
        MemberFinder finder = MemberFinder.on(light, progress);
        image.setProperty(PROPERTY, new Kept(image, image.getCurrentSlice(), new SoftReference<>(finder)));
        return finder;
    }

    /** The last measurement, once, if it was made for the same systems in the same place. */
    public static MemberFinder forSearch(ImagePlus image, Catalog catalog, Progress progress) {
        Picture light = PictureLight.of(image, catalog);
        MemberFinder last = image.getProperty(PROPERTY) instanceof Kept kept
                        && kept.image == image
                        && kept.slice == image.getCurrentSlice()
                ? kept.finder.get()
                : null;
        image.setProperty(PROPERTY, null);
        return last != null && last.wasPlacedLike(light) ? last : MemberFinder.on(light, progress);
    }
}
