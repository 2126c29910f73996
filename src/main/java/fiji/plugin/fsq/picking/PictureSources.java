package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SourceOptions;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.fits.FitsRaster;
import fiji.plugin.fsq.io.fits.Hdu;
import fiji.plugin.fsq.io.fits.PixelSection;
import fiji.plugin.fsq.photometry.ArcLight;
import fiji.plugin.fsq.photometry.Picture;
import fiji.plugin.fsq.photometry.Psf;
import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.picture.open.PictureLight;
import fiji.plugin.fsq.sky.HeaderValues;
import fiji.plugin.fsq.sky.Wcs;
import fiji.plugin.fsq.source.Reconstruction;
import fiji.plugin.fsq.source.SourceData;
import fiji.plugin.fsq.source.SourceLimits;
import fiji.plugin.fsq.source.SourceResult;
import fiji.plugin.fsq.source.SystemLens;
import ij.ImagePlus;
import ij.gui.Roi;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reconstructs the sources of a report's systems from an image. Call it off the event thread; it changes nothing. */
public final class PictureSources {
    private static final String PROPERTY = "fsq.pictureSources";

    /** In pixels. A FWHM outside these is in another unit. */
    private static final double NARROWEST_PSF = 0.3;

    private static final double WIDEST_PSF = 60;
    private static final int LARGEST_PSF_SIDE = 2048;

    private final Report report;
    private final SourceData data;
    private final Map<String, Reconstruction> made = new ConcurrentHashMap<>();

    /** It serves until the next fit, and is dropped where memory runs short. */
    private record Kept(ImagePlus image, SoftReference<PictureSources> sources) {}

    private PictureSources(ImagePlus image, Report report, Progress progress) {
        this.report = report;
        ArcLight light = new ArcLight(PictureLight.of(image, report.catalog()), progress);
        Psf psf = report.settings()
                .values()
                .find(SourceOptions.PSF)
                .map(given -> psfOf(given, light.picture()))
                .orElseGet(light::measuredPsf);
        // Press pictures come with 16 bits too, and nothing in their pixels tells a stretch for sure.
        boolean unknown = image.getBitDepth() == Short.SIZE
                && !String.valueOf(image.getInfoProperty()).contains("NAXIS1");
        data = new SourceData(light, psf, !light.picture().stretched() && !unknown);
    }

    /** @throws FsqException if the picture shows nothing around the images, or the PSF cannot be read */
    public static PictureSources on(ImagePlus image, Report report, Progress progress) {
        PictureSources sources =
                image.getProperty(PROPERTY) instanceof Kept kept && kept.image == image ? kept.sources.get() : null;
        if (sources == null || sources.report != report) {
            sources = new PictureSources(image, report, progress);
            image.setProperty(PROPERTY, new Kept(image, new SoftReference<>(sources)));
        }
        return sources;
    }

    /** Those that the option reconstruct names, made one by one. One that fails has only its message. */
    public static Stream<SourceResult> wanted(ImagePlus image, Report report, Progress progress) {
        return SourceOptions.systemsOf(report.catalog(), report.settings().values()).stream()
                .map(system -> {
                    PictureSources sources = on(image, report, progress);
                    try {
                        return SourceResult.of(sources.of(system, progress));
                    } catch (FsqException e) {
                        return new SourceResult(system, Optional.empty(), e.getMessage());
                    }
                });
    }

    public Reconstruction of(String system, Progress progress) {
        return made.computeIfAbsent(system, name -> of(name, SourceLimits.NONE, progress));
    }

    /** @throws FsqException if the fit does not use the system, or the picture does not show it */
    public Reconstruction of(String system, SourceLimits limits, Progress progress) {
        SystemLens lens = report.halos()
                .flatMap(model -> SystemLens.of(model, system))
                .orElseThrow(() -> new FsqException(
                        "No mass model uses system " + system + ". It needs two images, and must be switched on."));
        return Reconstruction.of(data, lens, limits, progress);
    }

    /** The FITS pixels of the image's selection, if that is an area. Of too many, only enough to be refused. */
    public static Optional<List<Point>> selectionOn(ImagePlus image) {
        ScreenFrame screen = ScreenFrame.of(image);
        return Optional.ofNullable(image.getRoi())
                .filter(Roi::isArea)
                .map(area -> StreamSupport.stream(area.spliterator(), false)
                        .map(pixel -> screen.toFits(ScreenPoint.ofPoint(pixel.x, pixel.y)))
                        .filter(screen::contains)
                        .limit(SourceLimits.MOST_PIXELS + 1)
                        .toList());
    }

    private static Psf psfOf(SourceOptions.GivenPsf given, Picture picture) {
        Psf psf = given.file()
                .map(file -> read(file, picture))
                .orElseGet(() -> Psf.gaussian(inPixels(given.fwhmArcsec().orElseThrow(), picture)));
        if (psf.fwhmPx() < NARROWEST_PSF || psf.fwhmPx() > WIDEST_PSF) {
            throw new UsageException(Text.format(
                    "psf has a FWHM of %s pixels of %s, but must have from %s to %.0f. Give it in arcsec.",
                    Text.significant(psf.fwhmPx(), 2), picture.title(), NARROWEST_PSF, WIDEST_PSF));
        }
        return psf;
    }

    /** Its samples are the picture's pixels, unless its header gives their size. */
    private static Psf read(Path file, Picture picture) {
        FitsFile fits = new FitsFile(file);
        Hdu hdu = fits.image(Optional.empty());
        if (Math.max(hdu.width(), hdu.height()) > LARGEST_PSF_SIDE) {
            throw FsqException.at(
                    file.toString(),
                    0,
                    "this is too large for a PSF. Cut out one star, at most " + LARGEST_PSF_SIDE + " pixels wide.");
        }
        FitsRaster star = fits.read(hdu, 1, new PixelSection(1, hdu.width(), 1, hdu.height(), 1), Progress.NONE);
        HeaderValues cards = hdu.header().cards();
        double arcsec = Wcs.fromCards(cards.values())
                .map(wcs -> wcs.toArcsecNear(new Point(hdu.width(), hdu.height()).times(0.5))
                        .scale())
                .orElse(cards.number("PIXELSCL", 0));
        return Psf.of(
                        new Raster(star.width(), star.height(), star.values()),
                        arcsec > 0 ? inPixels(arcsec, picture) : 1)
                .orElseThrow(() -> FsqException.at(file.toString(), 0, "this image has no peak, so it is no PSF."));
    }

    private static double inPixels(double arcsec, Picture picture) {
        if (picture.catalog().frame().arcsecPerUnit(Point.ORIGIN).isEmpty()) {
            throw new UsageException("psf is in arcsec, but the size of the pixels of " + picture.title()
                    + " is unknown. Give pixel_scale, or leave psf out.");
        }
        return arcsec / picture.arcsecPerPixel();
    }
}
