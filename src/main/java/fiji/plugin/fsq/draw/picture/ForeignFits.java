package fiji.plugin.fsq.draw.picture;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.fits.FitsHeader;
import fiji.plugin.fsq.io.fits.Hdu;
import fiji.plugin.fsq.io.fits.Section;
import fiji.plugin.fsq.sky.Cards;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** A FITS image that ImageJ's own reader opened, which leaves the header in the Info property. */
final class ForeignFits {
    private ForeignFits() {}

    static Optional<Stamp> stamp(ImagePlus image) {
        String info = image.getInfoProperty();
        if (info == null || !info.contains("NAXIS1  =")) {
            return Optional.empty();
        }
        Cards header = FitsHeader.parse(info).cards();
        try {
            ScreenFrame size = new ScreenFrame((int) header.number("NAXIS1"), (int) header.number("NAXIS2"));
            Registration registration = Registration.of(image.getTitle(), header, Affine.IDENTITY);
            return Optional.of(new Stamp(size, fingerprintOnDisk(image, size), registration));
        } catch (FsqException notAHeader) {
            return Optional.empty();
        }
    }

    /** Only the file tells which way up ImageJ read it, and whether it was flipped since. */
    private static Fingerprint fingerprintOnDisk(ImagePlus image, ScreenFrame size) {
        FileInfo origin = image.getOriginalFileInfo();
        if (origin == null || origin.fileFormat != FileInfo.FITS || origin.directory == null) {
            return Fingerprint.NONE;
        }
        try {
            FitsFile file = new FitsFile(Path.of(origin.directory, origin.fileName));
            Hdu hdu = file.image(Optional.of("0"));
            if (!size.equals(new ScreenFrame(hdu.width(), hdu.height()))) {
                return Fingerprint.NONE;
            }
            return Fingerprint.of(
                    size,
                    (x, y) -> file.read(hdu, 1, new Section(x, x, y, y, 1), Progress.NONE)
                            .values()[0]);
        } catch (FsqException | InvalidPathException gone) {
            return Fingerprint.NONE;
        }
    }
}
