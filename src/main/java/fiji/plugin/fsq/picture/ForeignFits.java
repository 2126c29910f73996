package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.fits.FitsHeader;
import fiji.plugin.fsq.io.fits.Hdu;
import fiji.plugin.fsq.sky.HeaderValues;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A FITS image that ImageJ's own reader opened, which leaves the header in the Info property. */
final class ForeignFits {
    private ForeignFits() {}

    static Optional<StoredRegistration> stamp(ImagePlus image) {
        return headerText(image)
                .flatMap(text -> stamp(image, FitsHeader.parse(text).cards()));
    }

    static Optional<String> headerText(ImagePlus image) {
        return Optional.ofNullable(image.getInfoProperty()).filter(info -> info.contains("NAXIS1  ="));
    }

    /** With the BSCALE, BZERO and BLANK that ImageJ ignores; empty if there are none, or the image's type has changed. */
    static OptionalDouble trueValue(ImagePlus image, int x, int y) {
        // This runs on every move of the mouse, and the four cards all start with B.
        String lines = headerText(image)
                .orElse("")
                .lines()
                .filter(line -> line.startsWith("B"))
                .collect(Collectors.joining("\n"));
        HeaderValues header = FitsHeader.parse(lines).cards();
        try {
            double bitpix = header.number("BITPIX", 0);
            if (Stream.of("BSCALE", "BZERO", "BLANK").noneMatch(header::has)
                    || Math.min(32, Math.abs(bitpix)) != image.getBitDepth()) {
                return OptionalDouble.empty();
            }
            // ImageJ keeps signed 16-bit numbers shifted up to unsigned ones.
            double stored = image.getProcessor().getf(x, y) + (bitpix == 16 ? Short.MIN_VALUE : 0);
            boolean blank = bitpix > 0 && stored == header.number("BLANK", Double.NaN);
            return OptionalDouble.of(
                    blank ? Double.NaN : header.number("BZERO", 0) + header.number("BSCALE", 1) * stored);
        } catch (FsqException damagedHeader) {
            return OptionalDouble.empty();
        }
    }

    private static Optional<StoredRegistration> stamp(ImagePlus image, HeaderValues header) {
        try {
            ScreenFrame size = new ScreenFrame((int) header.number("NAXIS1"), (int) header.number("NAXIS2"));
            Registration registration = Registration.of(image.getTitle(), header, Affine.IDENTITY);
            return Optional.of(new StoredRegistration(size, fingerprintOnDisk(image, size), registration));
        } catch (FsqException notAHeader) {
            return Optional.empty();
        }
    }

    /** Only the file tells which way up ImageJ read it, and whether it was flipped since. */
    private static PixelFingerprint fingerprintOnDisk(ImagePlus image, ScreenFrame size) {
        FileInfo origin = image.getOriginalFileInfo();
        if (origin == null || origin.fileFormat != FileInfo.FITS || origin.directory == null) {
            return PixelFingerprint.NONE;
        }
        try {
            FitsFile file = new FitsFile(Path.of(origin.directory, origin.fileName));
            Hdu hdu = file.image(Optional.of("0"));
            if (!size.equals(new ScreenFrame(hdu.width(), hdu.height()))) {
                return PixelFingerprint.NONE;
            }
            return new PixelFingerprint(file.sample(hdu, PixelFingerprint.sites(size)));
        } catch (FsqException | InvalidPathException gone) {
            return PixelFingerprint.NONE;
        }
    }
}
