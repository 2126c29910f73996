package fiji.plugin.fsq.sky;

import fiji.plugin.fsq.base.Text;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Right ascension in hours, minutes and seconds, and declination in degrees, minutes and seconds. */
public final class Sexagesimal {
    private static final Pattern FIELDS = Pattern.compile(
            "([+−–-]?) ?(\\d{1,3})(?: ?([:hdʰ°º]) ?| +)(\\d{1,2})(?: ?[:mᵐ'′’] ?| +)"
                    + "(\\d{1,2}(?:[.,]\\d*)?) ?(?:[sˢ\"″”]|'')?",
            Pattern.CASE_INSENSITIVE);

    private Sexagesimal() {}

    /** Such as 13:11:29.500, to a thousandth of a second of time. */
    static String formatRa(double raDeg) {
        long milliseconds = Math.floorMod(Math.round(raDeg / 15 * 3_600_000), 24 * 3_600_000L);
        return fields(milliseconds / 1000) + Text.format(".%03d", milliseconds % 1000);
    }

    /** Such as -00:20:27.00, to a hundredth of an arcsecond. */
    static String formatDec(double decDeg) {
        long hundredths = Math.round(Math.abs(decDeg) * 360_000);
        String sign = decDeg < 0 && hundredths > 0 ? "-" : "+";
        return sign + fields(hundredths / 100) + Text.format(".%02d", hundredths % 100);
    }

    /** RA, a space, and Dec. */
    public static String format(SkyPosition position) {
        return formatRa(position.raDeg()) + " " + formatDec(position.decDeg());
    }

    /** Degrees from 13:11:29.5, 13 11 29.5 or 13h11m29.5s, which are hours, or from 197d52m22s; else empty. */
    public static OptionalDouble parseRa(String text) {
        Matcher fields = FIELDS.matcher(text.strip());
        if (!fields.matches() || isNegative(fields)) {
            return OptionalDouble.empty();
        }
        double degrees = magnitude(fields) * (isMarked(fields, "dD°º") ? 1 : 15);
        return degrees <= 360 ? OptionalDouble.of(degrees) : OptionalDouble.empty();
    }

    /** Degrees from -00:20:27, -00 20 27, -0d20m27s or −0°20′27″; else empty. */
    public static OptionalDouble parseDec(String text) {
        Matcher fields = FIELDS.matcher(text.strip());
        if (!fields.matches() || isMarked(fields, "hHʰ")) {
            return OptionalDouble.empty();
        }
        double degrees = magnitude(fields);
        return degrees <= 90 ? OptionalDouble.of(isNegative(fields) ? -degrees : degrees) : OptionalDouble.empty();
    }

    private static String fields(long seconds) {
        return Text.format("%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static boolean isNegative(Matcher fields) {
        return !fields.group(1).isEmpty() && !"+".equals(fields.group(1));
    }

    private static boolean isMarked(Matcher fields, String marks) {
        return fields.group(3) != null && marks.contains(fields.group(3));
    }

    /** NaN where a field is out of range. Exactly 60 seconds passes, as programs that round without carrying write it. */
    private static double magnitude(Matcher fields) {
        int minutes = Integer.parseInt(fields.group(4));
        double seconds = Double.parseDouble(fields.group(5).replace(',', '.'));
        if (minutes >= 60 || seconds > 60) {
            return Double.NaN;
        }
        return Integer.parseInt(fields.group(2)) + minutes / 60.0 + seconds / 3600;
    }
}
