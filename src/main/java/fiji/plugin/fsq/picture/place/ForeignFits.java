package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.fits.FitsHeader;
import fiji.plugin.fsq.io.fits.Hdu;
import fiji.plugin.fsq.io.fits.PixelSection;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.sky.HeaderValues;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A FITS image that another reader opened, which leaves the header in the Info property. */
final class ForeignFits {
    private static final Pattern LISTED_CARD =
            Pattern.compile(" *+([A-Z][A-Z\\d_-]{0,7}+) *+= *+(?:'([^']*+)'.*|([^/]*+).*)");

    private ForeignFits() {}

    static Optional<StoredRegistration> registration(ImagePlus image) {
        return headerText(image)
                .map(text -> FitsHeader.parse(text).cards())
                .flatMap(header -> registration(image, header, false))
                .or(() -> listedHeader(image).flatMap(header -> registration(image, header, true)));
    }

    /** SCIFIO and Bio-Formats list the cards among their other metadata. */
    private static Optional<HeaderValues> listedHeader(ImagePlus image) {
        Map<String, String> cards = new HashMap<>();
        Objects.toString(image.getInfoProperty(), "")
                .lines()
                .map(LISTED_CARD::matcher)
                .filter(Matcher::matches)
                .forEach(card -> cards.put(
                        card.group(1),
                        Objects.requireNonNullElse(card.group(2), card.group(3)).strip()));
        return Optional.of(new HeaderValues(cards)).filter(header -> header.has("NAXIS1") && header.has("NAXIS2"));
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

    private static Optional<StoredRegistration> registration(ImagePlus image, HeaderValues header, boolean upsideDown) {
        try {
            ScreenFrame size = new ScreenFrame((int) header.number("NAXIS1"), (int) header.number("NAXIS2"));
            Registration registration = Registration.of(image.getTitle(), header, Affine.IDENTITY);
            Optional<PixelStamp> onDisk = stampOnDisk(image, size);
            if (onDisk.isEmpty() && upsideDown) {
                registration = registration
                        .moved(new Affine(1, 0, 0, -1, 0, size.height() + 1))
                        .withWarning(image.getTitle()
                                + " was opened by SCIFIO or Bio-Formats, which show FITS upside down, and FSQ allows for that. If you have flipped it since,"
                                + " positions are wrong: to be sure, open it with Open Observation.");
            }
            return Optional.of(new StoredRegistration(
                    onDisk.orElse(new PixelStamp(size, PixelFingerprint.NONE, Landmarks.NONE)), registration));
        } catch (FsqException notAHeader) {
            return Optional.empty();
        }
    }

    /** Only the file tells which way up it was read, and what was done to it since. */
    private static Optional<PixelStamp> stampOnDisk(ImagePlus image, ScreenFrame size) {
        FileInfo origin = image.getOriginalFileInfo();
        if (origin == null || origin.directory == null || origin.fileName == null) {
            return Optional.empty();
        }
        try {
            FitsFile file = new FitsFile(Path.of(origin.directory, origin.fileName));
            Optional<Hdu> found = file.images().stream()
                    .filter(hdu -> size.equals(new ScreenFrame(hdu.width(), hdu.height())))
                    .findFirst();
            return found.map(hdu -> {
                PixelFingerprint fingerprint = new PixelFingerprint(file.sample(hdu, PixelFingerprint.sites(size)));
                boolean untouched = size.equals(ScreenFrame.of(image)) && fingerprint.fits(image.getProcessor());
                return new PixelStamp(size, fingerprint, untouched ? Landmarks.NONE : landmarksOf(file, hdu));
            });
        } catch (FsqException | InvalidPathException | OutOfMemoryError unreadable) {
            return Optional.empty();
        }
    }

    private static Landmarks landmarksOf(FitsFile file, Hdu hdu) {
        return Landmarks.of(ScreenFrame.pixelsOf(
                file.read(hdu, 1, new PixelSection(1, hdu.width(), 1, hdu.height(), 1), Progress.NONE)));
    }
}
