package fiji.plugin.fsq.option;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * ImageJ's option strings: {@code key=value key=[a b] key='a b' key=&variable flag}.
 *
 * <p>Brackets nest, and a backslash is an ordinary character. Text that brackets cannot hold, or that a macro file
 * would garble (ImageJ reads those as Latin-1), is written as {@code key=%[caf%C3%A9]}, with UTF-8 bytes as in a URL.
 */
public final class MacroOptions {
    private static final Pattern BARE = Pattern.compile("[!-~&&[^\\[\\]'\"&%]]+");
    private static final Pattern FITS_IN_BRACKETS = Pattern.compile("[ -~&&[^\\[\\]]]*");

    private final String text;
    private final Function<String, Optional<String>> variables;
    private int at;

    private MacroOptions(String text, Function<String, Optional<String>> variables) {
        this.text = text;
        this.variables = variables;
    }

    /** Text by key, in the order given. A key that stands alone has the text "true". */
    public static Map<String, String> parse(String options) {
        return parse(options, name -> Optional.empty());
    }

    /** The same, with the running macro's variables for {@code key=&variable}. */
    public static Map<String, String> parse(String options, Function<String, Optional<String>> variables) {
        return new MacroOptions(options, variables).entries();
    }

    /** Printable ASCII that {@link #parse} turns back into the same texts. */
    public static String write(Map<String, String> texts) {
        return texts.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + quoted(entry.getValue()))
                .collect(Collectors.joining(" "));
    }

    private static String quoted(String value) {
        if (BARE.matcher(value).matches()) {
            return value;
        }
        if (FITS_IN_BRACKETS.matcher(value).matches()) {
            return "[" + value + "]";
        }
        StringBuilder encoded = new StringBuilder("%[");
        for (byte code : value.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = code >= ' ' && code <= '~' && "[]%".indexOf(code) < 0;
            encoded.append(plain ? Character.toString(code) : Text.format("%%%02X", code));
        }
        return encoded.append(']').toString();
    }

    private Map<String, String> entries() {
        Map<String, String> entries = new LinkedHashMap<>();
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
                continue;
            }
            String key = upToSpaceOr("=");
            if (entries.put(key, skip("=") ? value(key) : "true") != null) {
                throw new UsageException(key + " is given twice. Keep one of the two.");
            }
        }
        return entries;
    }

    private String value(String key) {
        if (skip("%[")) {
            return decoded(key, upToClosing(key, '[', ']'));
        }
        if (skip("[")) {
            return upToClosing(key, '[', ']');
        }
        if (skip("'")) {
            return upToClosing(key, '\'', '\'');
        }
        if (text.startsWith("\"", at) && text.indexOf('"', at + 1) > 0) {
            int start = at;
            at = text.indexOf('"', at + 1);
            upToSpaceOr("");
            return text.substring(start, at);
        }
        if (skip("&")) {
            String name = upToSpaceOr("");
            return variables
                    .apply(name)
                    .orElseThrow(() -> new UsageException(key + "=&" + name + " names no macro variable."
                            + " For that text itself, write " + key + "=[&" + name + "]."));
        }
        return upToSpaceOr("");
    }

    private boolean skip(String expected) {
        boolean found = text.startsWith(expected, at);
        if (found) {
            at += expected.length();
        }
        return found;
    }

    private String upToSpaceOr(String stops) {
        int start = at;
        while (at < text.length() && !Character.isWhitespace(text.charAt(at)) && stops.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    private String upToClosing(String key, char opening, char closing) {
        int start = at;
        int depth = 1;
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == closing) {
                depth--;
            } else if (next == opening) {
                depth++;
            }
            if (depth == 0) {
                return text.substring(start, at - 1);
            }
        }
        throw new UsageException(
                "The value of " + key + " opens with " + opening + " but has no closing " + closing + ".");
    }

    private static String decoded(String key, String encoded) {
        try {
            return URLDecoder.decode(encoded.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new UsageException(
                    "In " + key + "=%[...], each % needs two hexadecimal digits; %25 is a percent sign.");
        }
    }
}
