package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.PictureFacts;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.sky.Wcs;
import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** An ImageJ image and what is known of where its pixels lie. That knowledge is kept in the image, also in a TIFF. */
public final class Observation {
    private final ImagePlus image;
    private volatile Registration registration;

    private Observation(ImagePlus image, Registration registration) {
        this.image = image;
        this.registration = registration;
        SkyReadout.install();
    }

    /** Takes any image as it is now, whoever opened it: ask again after it may have been cropped or aligned. */
    public static Observation of(ImagePlus image) {
        Optional<StoredRegistration> stored = StoredRegistration.find(image);
        if (stored.isEmpty()) {
            stored = ForeignFits.registration(image);
            stored.ifPresent(found -> found.storeIn(image));
        }
        if (stored.isEmpty()) {
            return new Observation(image, Registration.PLAIN);
        }
        StoredRegistration found = stored.get();
        Optional<Affine> change = found.stamp().changeIn(image);
        if (change.equals(Optional.of(Affine.IDENTITY))
                && found.stamp().landmarks().equals(Landmarks.NONE)) {
            // Saved by release 1.0, or described by a header alone.
            PixelStamp old = found.stamp();
            PixelStamp completed = new PixelStamp(old.size(), old.fingerprint(), Landmarks.of(image.getProcessor()));
            new StoredRegistration(completed, found.registration()).storeIn(image);
        }
        return new Observation(image, change.map(found.registration()::moved).orElseGet(() -> found.lost(image)));
    }

    /** The pixels that its registration was made on; empty if it has none. */
    public Optional<PixelStamp> stamp() {
        return StoredRegistration.find(image).map(StoredRegistration::stamp);
    }

    /** From the FITS pixels of its {@link #stamp} to the present ones; empty if they were moved in a way that cannot be told. */
    public Optional<Affine> change() {
        return stamp().map(stamp -> stamp.changeIn(image)).orElse(Optional.of(Affine.IDENTITY));
    }

    /** Says that the pixels have new values but their old places, which spares a search for those. */
    public void keepPlace() {
        stamp().ifPresent(stamp -> stamp.remember(image, Optional.of(Affine.IDENTITY)));
    }

    /** The stamp from which later changes can be followed. It is made now if there is none, or it was lost. */
    public PixelStamp anchor() {
        if (stamp().isEmpty() || change().isEmpty()) {
            StoredRegistration.of(image, registration).storeIn(image);
        }
        return stamp().orElseThrow();
    }

    public static Observation registered(ImagePlus image, Registration registration) {
        StoredRegistration.of(image, registration).storeIn(image);
        return new Observation(image, registration);
    }

    public ImagePlus image() {
        return image;
    }

    public ScreenFrame screen() {
        return ScreenFrame.of(image);
    }

    /** Of this image's own FITS pixels, also for a cutout. */
    public Optional<Wcs> wcs() {
        return registration.wcs();
    }

    public PictureFacts facts() {
        return new PictureFacts(image.getHeight(), registration.fromPhysical());
    }

    public List<String> warnings() {
        return Stream.concat(
                        registration.warnings().stream(),
                        PixelScale.warning(image).filter(any -> wcs().isEmpty()).stream())
                .toList();
    }

    /**
     * The frame for a catalog of clicks. For a cutout or a binned image these are the pixels of the whole file, so a
     * click enters the catalog through {@link Placement#toCatalog}.
     */
    public Frame pixelFrame() {
        return frameBehind(Unit.PIXEL, registration.fromPixels());
    }

    /** Says how large the pixels of {@link #pixelFrame} are, or that this is unknown. */
    public void setPixelScale(OptionalDouble arcsec) {
        if (wcs().isPresent()) {
            throw new FsqException(image.getTitle()
                    + " has its scale from its WCS. To replace that, use Align Picture with a catalog in RA and Dec.");
        }
        PixelScale.set(
                image,
                arcsec.stream()
                        .map(size -> size / registration.fromPixels().scale())
                        .findFirst());
    }

    /** Says where the points of a frame lie on this image. A frame that is on the sky gives the image its WCS. */
    public void align(Frame frame, Affine catalogToPixel) {
        registration = registration.aligned(frame, catalogToPixel);
        StoredRegistration.of(image, registration).storeIn(image);
    }

    /**
     * Places a catalog for analysis. It gains the image's WCS and warnings, and moves to the tangent plane if its pixels
     * are skewed or distorted.
     *
     * @throws FsqException if nothing says where it lies on this image
     */
    public Placement place(Catalog catalog) {
        Placement placement = locate(catalog).withTrueAngles();
        for (String warning : warnings()) {
            placement = placement.withWarning(warning);
        }
        return outside(placement).map(placement::withWarning).orElse(placement);
    }

    /** Places a catalog for editing: as {@link #place}, but its positions stay as they are and it gains no warning. */
    public Placement locate(Catalog catalog) {
        Frame frame = catalog.frame();
        Optional<SkyMapping> sky = frame.sky();
        if (sky.isPresent() && wcs().isPresent() && !frame.equals(pixelFrame())) {
            return Placement.throughSky(catalog, sky.get(), wcs().orElseThrow());
        }
        Affine toPixel = frame.unit() == Unit.PIXEL
                ? registration.fromPixels()
                : registration.fromArcsec().filter(map -> sky.isEmpty()).orElseThrow(() -> unplaced(catalog));
        Frame behind = frameBehind(frame.unit(), toPixel);
        return Placement.by(
                sky.isPresent() || behind.equals(Frame.PIXELS) ? catalog : catalog.inFrame(behind, point -> point),
                toPixel);
    }

    private Frame frameBehind(Unit unit, Affine toPixel) {
        Frame frame = new Frame(unit, wcs().map(wcs -> wcs.resampled(toPixel.inverse())));
        OptionalDouble arcsec = PixelScale.arcsecOf(image);
        return frame.takesScale() && arcsec.isPresent()
                ? Frame.pixelsOf(arcsec.getAsDouble() * toPixel.scale())
                : frame;
    }

    private Optional<String> outside(Placement placement) {
        List<Point> positions = placement.catalog().positions();
        int outside = positions.size() - placement.countOn(screen());
        if (outside == 0) {
            return Optional.empty();
        }
        return Optional.of(
                outside == positions.size()
                        ? "The whole catalog lies outside " + image.getTitle()
                                + ". Check that they show the same field, or use Align Picture."
                        : Text.format(
                                "%d of the catalog's %d images %s outside %s.",
                                outside, positions.size(), outside == 1 ? "lies" : "lie", image.getTitle()));
    }

    private FsqException unplaced(Catalog catalog) {
        String cause = catalog.frame().sky().isPresent()
                ? "it is in RA and Dec, and the picture has no usable WCS"
                : "it is in arcsec from a point that it does not state";
        return new FsqException(String.join(
                        " ",
                        catalog.source() + " cannot be placed on " + image.getTitle() + ": " + cause + ".",
                        "Use Plugins > FSQ > Align Picture..., or the options match or pixel_scale and origin.",
                        String.join(" ", warnings()))
                .strip());
    }
}
