package fiji.plugin.fsq.picture.open;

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
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Registration;
import fiji.plugin.fsq.sky.HeaderValues;
import fiji.plugin.fsq.sky.Sexagesimal;
import fiji.plugin.fsq.sky.Wcs;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Opens the part of a FITS file that the options ask for: as a 32-bit image, or with further bands in color. */
record FitsOpener(Path path, OptionValues options) {
    /** A float, and the byte that ImageJ displays. */
    private static final double BYTES_PER_PIXEL = 5;

    /** Three floats, and their color. */
    private static final double BYTES_PER_COLOR_PIXEL = 16;

    private static final double MEGABYTE = 1 << 20;

    Observation open(Progress progress) {
        FitsFile file = new FitsFile(path);
        Hdu hdu = file.image(options.find(OpenOptions.EXTENSION));
        String name = String.valueOf(path.getFileName());
        HeaderValues cards = hdu.header().cards();
        PixelSection section =
                section(hdu, Registration.of(name, cards, Affine.IDENTITY).wcs());
        int plane = options.get(OpenOptions.PLANE);
        if (plane > hdu.planes()) {
            throw problem("it has " + Text.count(hdu.planes(), "plane") + ", so there is no plane " + plane);
        }
        requireMemory(hdu, section);
        Registration registration = Registration.of(name, cards, section.toPixel());
        List<String> warnings = new ArrayList<>();
        if (hdu.planes() > 1 && !options.isGiven(OpenOptions.PLANE) && !isColorCube(hdu)) {
            warnings.add(
                    name + " is a cube of " + hdu.planes() + " planes, and the first is shown. Choose with plane.");
        }
        IntFunction<FloatProcessor> planes = number -> ScreenFrame.pixelsOf(file.read(hdu, number, section, progress));
        ImagePlus image;
        if (hasBands() || isColorCube(hdu)) {
            List<FloatProcessor> own = (hasBands() ? IntStream.of(plane) : IntStream.of(1, 2, 3))
                    .mapToObj(planes)
                    .toList();
            own.forEach(band -> BandCoverage.blankFill((float[]) band.getPixels()));
            List<FloatProcessor> bands = hasBands() ? bands(own.get(0), registration, progress, warnings) : own;
            image = ColorBands.imageOf(
                    title(name, hdu, section), BandCoverage.withoutEmpty(bands, name, warnings::add), options);
        } else {
            image = new ImagePlus(title(name, hdu, section), planes.apply(plane));
            options.get(OpenOptions.STRETCH).applyTo(image);
        }
        image.setProperty("Info", hdu.header().describing(section, registration.wcs()));
        for (String warning : warnings) {
            registration = registration.withWarning(warning);
        }
        return Observation.registered(image, registration);
    }

    private boolean hasBands() {
        return options.isGiven(OpenOptions.GREEN) || options.isGiven(OpenOptions.BLUE);
    }

    private boolean isColorCube(Hdu hdu) {
        return hdu.planes() == 3 && !options.isGiven(OpenOptions.PLANE) && !hasBands();
    }

    private List<FloatProcessor> bands(
            FloatProcessor red, Registration registration, Progress progress, List<String> warnings) {
        Wcs grid = registration
                .wcs()
                .orElseThrow(() -> problem("it has no usable WCS, so no other band can be laid on it"));
        ScreenFrame screen = ScreenFrame.of(red);
        Function<Option<Path>, Optional<FloatProcessor>> band = option ->
                options.find(option).map(file -> new BandResampler(file, screen).onto(grid, progress, warnings::add));
        Optional<FloatProcessor> green = band.apply(OpenOptions.GREEN);
        FloatProcessor blue = band.apply(OpenOptions.BLUE).or(() -> green).orElseThrow();
        return green.map(given -> List.of(red, given, blue)).orElseGet(() -> List.of(red, blue));
    }

    String describe() {
        FitsFile file = new FitsFile(path);
        Hdu hdu = file.image(options.find(OpenOptions.EXTENSION));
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
            requireMemory(hdu, section);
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
                options.get(OpenOptions.BIN));
        if (section.width() == 0 || section.height() == 0) {
            throw problem("a bin of " + section.bin() + " is larger than the image or its cutout");
        }
        return section;
    }

    private List<Point> corners(Hdu hdu, Optional<Wcs> wcs) {
        if (options.isGiven(OpenOptions.CUTOUT) && options.isGiven(OpenOptions.CUTOUT_SKY)) {
            throw new UsageException("Give cutout or cutout_sky, not both.");
        }
        try {
            return options.find(OpenOptions.CUTOUT)
                    .or(() -> options.find(OpenOptions.CUTOUT_SKY))
                    .map(cutout -> cutout.corners(wcs))
                    .orElse(List.of(new Point(1, 1), new Point(hdu.width(), hdu.height())));
        } catch (FsqException e) {
            throw new FsqException(path + ": " + e.getMessage() + ".", e);
        }
    }

    private void requireMemory(Hdu hdu, PixelSection section) {
        double needed = (hasBands() || isColorCube(hdu) ? BYTES_PER_COLOR_PIXEL : BYTES_PER_PIXEL)
                * section.width()
                * section.height();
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
        String extension = options.find(OpenOptions.EXTENSION)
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
