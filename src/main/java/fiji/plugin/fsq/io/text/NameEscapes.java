package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the characters that a format cannot hold in a name as %XX or %uXXXX, and reads them back. */
public final class NameEscapes {
    private static final Pattern ESCAPE = Pattern.compile("%([0-9A-F]{2})|%u([0-9A-F]{4})");

    private NameEscapes() {}

    /** Invisible characters and spaces at either end are always escaped. */
    public static String encode(String name, String reserved) {
        StringBuilder text = new StringBuilder();
        int index = 0;
        while (index < name.length()) {
            int letter = name.codePointAt(index);
            int next = index + Character.charCount(letter);
            boolean escaped = reserved.indexOf(letter) >= 0
                    || (letter == ' ' ? index == 0 || next == name.length() : isInvisible(letter))
                    || letter == '%'
                            && ESCAPE.matcher(name).region(index, name.length()).lookingAt();
            for (char unit : Character.toChars(letter)) {
                text.append(escaped ? escape(unit) : String.valueOf(unit));
            }
            index = next;
        }
        return text.toString();
    }

    public static String escape(char letter) {
        return Text.format(letter <= 0xFF ? "%%%02X" : "%%u%04X", (int) letter);
    }

    /** Also takes off the apostrophe that marks text in a spreadsheet. */
    public static String decode(String text) {
        String bare = text.startsWith("'") ? text.substring(1) : text;

        return ESCAPE.matcher(bare).replaceAll(escape -> {
            String digits = escape.group(1) != null ? escape.group(1) : escape.group(2);
            return Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(digits, 16)));
        });
    }

    private static boolean isInvisible(int letter) {
        int type = Character.getType(letter);
        return Character.isSpaceChar(letter)
                || type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE;
    }
}
