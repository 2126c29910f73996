package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.fits.Hdu;
import fiji.plugin.fsq.io.fits.PixelSection;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.sky.HeaderValues;
import fiji.plugin.fsq.sky.Sexagesimal;
import fiji.plugin.fsq.sky.Wcs;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Opens the part of a FITS file that the options ask for, as a 32-bit image. */
final class FitsOpener {
    /** A float, and the byte that ImageJ displays. */
    private static final double BYTES_PER_PIXEL = 5;

    private static final double MEGABYTE = 1 << 20;

    private final Path path;
    private final OptionValues options;

    FitsOpener(Path path, OptionValues options) {
        this.path = path;
        this.options = options;
    }

    Observation open(Progress progress) {
        FitsFile file = new FitsFile(path);
        Hdu hdu = file.image(options.find(PictureOptions.EXTENSION));
        String name = String.valueOf(path.getFileName());
        HeaderValues cards = hdu.header().cards();
        PixelSection section =
                section(hdu, Registration.of(name, cards, Affine.IDENTITY).wcs());
        int plane = options.get(PictureOptions.PLANE);
        if (plane > hdu.planes()) {
            throw problem("it has " + Text.count(hdu.planes(), "plane") + ", so there is no plane " + plane);
        }
        requireMemory(section);
        Registration registration = Registration.of(name, cards, section.toPixel());
        if (hdu.planes() > 1 && !options.isGiven(PictureOptions.PLANE)) {
            registration = registration.withWarning(
                    name + " is a cube of " + hdu.planes() + " planes, and the first is shown. Choose with plane.");
        }
        ImagePlus image = PictureOpener.imageOf(title(name, hdu, section), file.read(hdu, plane, section, progress));
        image.setProperty("Info", hdu.header().describing(section, registration.wcs()));
        options.get(PictureOptions.STRETCH).applyTo(image);
        return Observation.registered(image, registration);
    }

    String describe() {
        FitsFile file = new FitsFile(path);
        Hdu hdu = file.image(options.find(PictureOptions.EXTENSION));
        Registration whole =
                Registration.of(String.valueOf(path.getFileName()), hdu.header().cards(), Affine.IDENTITY);
        Point middle = new Point(hdu.width() + 1, hdu.height() + 1).times(0.5);
        List<String> lines = new ArrayList<>();
        lines.add(Text.format("Extension %s: %d × %d pixels.", hdu.label(), hdu.width(), hdu.height()));
        lines.add(whole.wcs()
                .map(wcs -> "Centered on " + Sexagesimal.format(wcs.toSky(middle)) + ", "
                        + Unit.ARCSEC.format(wcs.toArcsecNear(middle).scale()) + " a pixel.")
                .orElse("No RA and Dec."));
        lines.addAll(whole.warnings());
        try {
            PixelSection section = section(hdu, whole.wcs());
            requireMemory(section);
            lines.add(Text.format("Opens as %d × %d pixels.", section.width(), section.height()));
        } catch (FsqException e) {
            lines.add(e.getMessage());
        }
        if (hdu.header().cards().has("XTENSION")
                || hdu.header().cards().text("EXTEND").equals("T")) {
            lines.add("Extensions with an image: "
                    + Text.someOf(file.images().stream().map(Hdu::label).toList(), 20) + ".");
        }
        return String.join("\n", lines);
    }

    private PixelSection section(Hdu hdu, Optional<Wcs> wcs) {
        List<Point> corners = corners(hdu, wcs);
        Point first = corners.get(0);
        Point last = corners.get(1);
        if (!(first.x() <= hdu.width() && first.y() <= hdu.height() && last.x() >= 1 && last.y() >= 1)) {
            throw problem("the cutout lies outside its " + hdu.width() + " × " + hdu.height() + " pixels");
        }
        PixelSection section = new PixelSection(
                (int) Math.max(1, first.x()),
                (int) Math.min(hdu.width(), last.x()),
                (int) Math.max(1, first.y()),
                (int) Math.min(hdu.height(), last.y()),
                options.get(PictureOptions.BIN));
        if (section.width() == 0 || section.height() == 0) {
            throw problem("a bin of " + section.bin() + " is larger than the image or its cutout");
        }
        return section;
    }

    private List<Point> corners(Hdu hdu, Optional<Wcs> wcs) {
        if (options.isGiven(PictureOptions.CUTOUT) && options.isGiven(PictureOptions.CUTOUT_SKY)) {
            throw new UsageException("Give cutout or cutout_sky, not both.");
        }
        try {
            return options.find(PictureOptions.CUTOUT)
                    .or(() -> options.find(PictureOptions.CUTOUT_SKY))
                    .map(cutout -> cutout.corners(wcs))
                    .orElse(List.of(new Point(1, 1), new Point(hdu.width(), hdu.height())));
        } catch (FsqException e) {
            throw new FsqException(path + ": " + e.getMessage() + ".", e);
        }
    }

    private void requireMemory(PixelSection section) {
        double needed = BYTES_PER_PIXEL * section.width() * section.height();
        // One array has to fit in the old generation, which is two thirds of some heaps.
        double room = Math.min(0.7 * Runtime.getRuntime().maxMemory(), BYTES_PER_PIXEL * (Integer.MAX_VALUE - 8));
        if (needed > room) {
            throw problem(Text.format(
                    "%d × %d pixels need %.0f MB, and there is room for %.0f MB. Open a cutout, or use bin=%.0f",
                    section.width(),
                    section.height(),
                    needed / MEGABYTE,
                    room / MEGABYTE,
                    Math.ceil(section.bin() * Math.sqrt(2 * needed / room))));
        }
    }

    private String title(String name, Hdu hdu, PixelSection section) {
        String extension = options.find(PictureOptions.EXTENSION)
                .map(text -> "[" + text + "]")
                .orElse("");
        boolean whole = section.equals(new PixelSection(1, hdu.width(), 1, hdu.height(), section.bin()));
        String cutout = Text.format("[%d:%d,%d:%d]", section.left(), section.right(), section.bottom(), section.top());
        return name + extension + (whole ? "" : cutout) + (section.bin() > 1 ? " bin " + section.bin() : "");
    }

    private FsqException problem(String clause) {
        return FsqException.at(path.toString(), 0, clause + ".");
    }
}
