package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the characters that a format cannot hold in a name as %XX or %uXXXX, and reads them back. */
public final class NameEscapes {
    private static final Pattern ESCAPE = Pattern.compile("%([0-9A-F]{2})|%u([0-9A-F]{4})");

    private NameEscapes() {}

    /** Invisible characters, spaces at either end and what looks like an escape are escaped beside the reserved ones. */
    public static Pattern reserving(String regex) {
        return Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}&&[^ ]]|\\A | \\z|(?=" + ESCAPE + ")%|" + regex);
    }

    public static String encode(String name, Pattern reserved) {
        return reserved.matcher(name)
                .replaceAll(found ->
                        found.group().chars().mapToObj(NameEscapes::escape).collect(Collectors.joining()));
    }

    private static String escape(int letter) {
        return Text.format(letter <= 0xFF ? "%%%02X" : "%%u%04X", letter);
    }

    /** Also takes off the apostrophe that marks text in a spreadsheet. */
    public static String decode(String text) {
        String bare = text.startsWith("'") ? text.substring(1) : text;

        return bare.indexOf('%') < 0
                ? bare
                : ESCAPE.matcher(bare).replaceAll(escape -> {
                    String digits = escape.group(1) != null ? escape.group(1) : escape.group(2);
                    return Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(digits, 16)));
                });
    }
}
