package fiji.plugin.fsq.io.catalog;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A region's text, which may say more than an id: "1.1 z=2.599", "ID 3b (candidate)". */
record Ds9Label(String id, String redshift) {
    private static final Pattern REDSHIFT = Pattern.compile(
            "(?i)[(\\[]?(?<![\\p{L}\\d.])z_?(\\p{L}*+) *+([=:~≈<>]) *+(\\d++(?:\\.\\d++)?(?: *+(?:±|\\+/-) *+[\\d.]++)?[*?]?)[)\\]]?");
    private static final Pattern ID_AMONG_WORDS = Pattern.compile(
            "(?i)(?:(?:id|image|img|arc)[ =:]++)?(\\p{L}?\\d++(?:(?:\\.\\d++)++\\p{L}?|\\.?\\p{L})[*?]?)(?:[ ,;:/(\\[].*)?");

    static Ds9Label of(String text) {
        Matcher stated = REDSHIFT.matcher(text);
        String redshift = "";
        String rest = text;
        if (stated.find()) {
            redshift = ((stated.group(2).matches("[=:]") ? "" : stated.group(2)) + stated.group(3) + " "
                            + stated.group(1))
                    .strip();
            rest = stated.replaceFirst(" ").replaceAll("^[ ,;:/]++|[ ,;:/]++$", "");
        }
        Matcher id = ID_AMONG_WORDS.matcher(rest);
        if (!id.matches()) {
            return new Ds9Label(rest, redshift);
        }
        String after = rest.substring(id.end(1)).strip();
        return new Ds9Label(id.group(1), redshift.isEmpty() && after.matches("\\(\\d++\\.\\d++\\)") ? after : redshift);
    }
}
