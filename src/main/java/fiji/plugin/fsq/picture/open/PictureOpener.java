package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.io.catalog.MasReader;
import fiji.plugin.fsq.io.catalog.MassMap;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.fits.FitsRaster;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Registration;
import fiji.plugin.fsq.picture.place.StoredRegistration;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Opens pictures, with or without a display. The image is not shown. */
public final class PictureOpener {

    private PictureOpener() {}

    /** Opens FITS, PNG, JPEG, TIFF or .mas, told apart by content, with {@link OpenOptions#ALL}. */
    public static Observation open(Path file, OptionValues options, Progress progress) {
        ImagePlus image = read(file, options, progress);
        // ImageJ reverts a TIFF that its own reader opened.
        if (image.getOriginalFileInfo() != null) {
            return Observation.of(image);
        }
        ImagePlus reopenable = new ReopenableImage(image, () -> read(file, options, Progress.NONE));
        StoredRegistration.find(reopenable)
                .ifPresent(stored -> stored.stamp().remember(reopenable, Optional.of(Affine.IDENTITY)));
        return Observation.of(reopenable);
    }

    private static ImagePlus read(Path file, OptionValues options, Progress progress) {
        try {
            if (new FitsFile(file).isFits()) {
                return new FitsOpener(file, options).open(progress).image();
            }
            refuseFitsOptions(file, options);
            Stretch stretch = options.get(OpenOptions.STRETCH);
            Lazy<PhotoTags> tags = new Lazy<>(() -> PhotoTags.of(file)).begun();
            return PhotoOpener.open(file)
                    .map(image -> ofPhoto(image, tags, stretch))
                    .orElseGet(() -> openMassMap(file, stretch).image());
        } catch (OutOfMemoryError e) {
            throw new FsqException(
                    file + ": there is not enough memory to open it."
                            + " Close other images or, if it is FITS, open a cutout or bin it.",
                    e);
        }
    }

    /** What {@link #open} would give, in a few lines, from the headers alone. */
    public static String describe(Path file, OptionValues options) {
        if (new FitsFile(file).isFits()) {
            return new FitsOpener(file, options).describe();
        }
        refuseFitsOptions(file, options);
        return MasReader.looksLikeMas(file)
                ? "A mass map (.mas). Pixel catalogs land on it by its own x and y."
                : "Not a FITS file. A PNG, JPEG or TIFF opens as it is. Unless AVM tags give it a WCS, Align Picture then places a catalog on it.";
    }

    /** Only raw data are stretched: other pictures already look as their maker meant them to. */
    private static ImagePlus ofPhoto(ImagePlus image, Supplier<PhotoTags> ofFile, Stretch stretch) {
        FileInfo origin = image.getOriginalFileInfo();
        boolean savedByImageJ =
                origin != null && String.valueOf(origin.description).startsWith("ImageJ");
        if (!savedByImageJ) {
            PhotoTags tags = ofFile.get();
            tags.setUpright(image);
            tags.avm()
                    .registration(image.getTitle(), ScreenFrame.of(image))
                    .ifPresent(registration -> Observation.registered(image, registration));
        }
        if (List.of(16, 32).contains(image.getBitDepth()) && image.getStackSize() == 1 && !savedByImageJ) {
            stretch.applyTo(image);
        }
        return image;
    }

    private static Observation openMassMap(Path file, Stretch stretch) {
        if (!MasReader.looksLikeMas(file)) {
            throw FsqException.at(
                    file.toString(),
                    0,
                    "this is no FITS, PNG, JPEG, TIFF or .mas image. If it is a catalog, use Import Catalog or Find Center.");
        }
        MassMap map = MasReader.read(file);
        ImagePlus image = new ImagePlus(
                String.valueOf(file.getFileName()),
                ScreenFrame.pixelsOf(new FitsRaster(map.width(), map.height(), map.values())));
        stretch.applyTo(image);
        return Observation.registered(image, Registration.PLAIN.aligned(Frame.PIXELS, map.toPixel()));
    }

    private static void refuseFitsOptions(Path file, OptionValues options) {
        for (Option<?> option : OpenOptions.FITS_ONLY.options()) {
            if (!options.text(option).equals(option.defaultText())) {
                throw FsqException.at(file.toString(), 0, option.name() + " applies only to FITS files. Leave it out.");
            }
        }
    }
}
