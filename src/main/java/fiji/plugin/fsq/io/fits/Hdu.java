package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.sky.HeaderValues;
import java.util.List;
import java.util.Locale;

/**
 * A header and data unit that holds an image.
 *
 * @param index its place in the file; the primary one is 0
 * @param dataStart where its data begin, in bytes from the start of the file
 */
public record Hdu(int index, FitsHeader header, long dataStart) {
    private static final int LONGEST_AXIS = 1 << 22;

    public int width() {
        return axis(1);
    }

    public int height() {
        return axis(2);
    }

    /** More than one in a cube. */
    public long planes() {
        long planes = 1;
        for (int axis = 3; axis <= header.count(prefix() + "NAXIS"); axis++) {
            planes = Math.min(Integer.MAX_VALUE, planes * axis(axis));
        }
        return planes;
    }

    /** Its number, with its name and version where it has them, such as "4 (SCI,2)". */
    public String label() {
        HeaderValues cards = header.cards();
        String version = cards.has("EXTVER") ? "," + cards.text("EXTVER") : "";
        return index + (cards.has("EXTNAME") ? " (" + cards.text("EXTNAME") + version + ")" : "");
    }

    /** By number, by name, or by name and version as in "SCI,2". */
    boolean isCalled(String extension) {
        String wanted = extension.toUpperCase(Locale.ROOT).replaceAll(" *, *", ",");
        String name = header.cards().text("EXTNAME");
        String version = header.cards().has("EXTVER") ? header.cards().text("EXTVER") : "1";
        return List.of(Integer.toString(index), name, name + "," + version).contains(wanted)
                || index == 0 && wanted.equals("PRIMARY");
    }

    boolean holdsImage() {
        boolean image = index == 0 || header.cards().text("XTENSION").equals("IMAGE") || isTiled();
        return image && header.count(prefix() + "NAXIS") >= 2 && width() > 0 && height() > 0 && planes() > 0;
    }

    boolean isTiled() {
        return header.cards().text("ZIMAGE").equals("T");
    }

    int bitpix() {
        return (int) header.cards().number(prefix() + "BITPIX");
    }

    private String prefix() {
        return isTiled() ? "Z" : "";
    }

    private int axis(int number) {
        long length = header.count(prefix() + "NAXIS" + number);
        if (length > LONGEST_AXIS) {
            throw new FsqException(
                    "its axis " + number + " has " + length + " pixels, and the limit is " + LONGEST_AXIS);
        }
        return (int) length;
    }
}
