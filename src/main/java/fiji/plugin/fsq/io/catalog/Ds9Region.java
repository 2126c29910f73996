package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.io.text.TextLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One statement of a region file: a shape with its numbers and properties, or a word such as fk5.
 *
 * @param word in lower case, with a minus before a shape that is excluded
 * @param rest all that follows the word
 * @param properties the values of each, such as a region's tags
 */
record Ds9Region(String word, String rest, List<String> arguments, Map<String, List<String>> properties) {
    private static final Pattern START = Pattern.compile("(?i)\\s*+\\+?(-?[a-z][a-z0-9]*+)(?:\\s++(point)\\b)?");
    private static final Pattern PROPERTY =
            Pattern.compile("\\b(\\w++)\\s*+=\\s*+(?:(\\{[^}]*+}|\"[^\"]*+\"|'[^']*+')|(\\S++))");

    /** A semicolon, a whole text, or the start of a text that is not closed. After a number, a quotation mark is arcsec. */
    private static final Pattern PUNCTUATION = Pattern.compile("(;|$)|\\{[^}]*+}|=\"[^\"]*+\"|='[^']*+'|(\\{|=[\"'])");

    /** DS9 writes a text region as a comment. */
    private static final Pattern TEXT = Pattern.compile("(?i)text *+\\([\\d.+−-]");

    private static final Pattern BARE_TEXT = Pattern.compile("[{\"]([^}\"]*+)[}\"]");

    /** Cuts a line at each semicolon that is not in a text. */
    static List<Ds9Region> on(TextLine line) {
        boolean label = line.isComment() && TEXT.matcher(line.comment()).lookingAt();
        String text = label ? line.comment() : line.text();
        List<Ds9Region> regions = new ArrayList<>();
        Matcher mark = PUNCTUATION.matcher(label || line.hasContent() ? text : "");
        int start = 0;
        while (mark.find()) {
            if (mark.group(2) != null) {
                throw line.error("a text opens with " + mark.group(2).replace("=", "")
                        + " and is not closed. Correct the line or, if the file is" + " truncated, copy it again.");
            }
            if (mark.group(1) != null) {
                parse(text.substring(start, mark.start())).ifPresent(regions::add);
                start = mark.end();
            }
        }
        return regions;
    }

    List<String> values(String key) {
        return properties.getOrDefault(key, List.of());
    }

    String value(String key) {
        return values(key).stream().findFirst().orElse("");
    }

    boolean isText() {
        return "text".equals(word);
    }

    /** A text region may have it as a third argument. */
    String text() {
        Matcher bare = BARE_TEXT.matcher(isText() && values("text").isEmpty() ? rest : "");
        return bare.find() ? bare.group(1).strip() : value("text");
    }

    private static Optional<Ds9Region> parse(String statement) {
        if (statement.isBlank() || statement.stripLeading().startsWith("#")) {
            return Optional.empty();
        }
        Matcher start = START.matcher(statement.replace('İ', 'I').replace('ı', 'i'));
        if (!start.lookingAt()) {
            return Optional.of(new Ds9Region(statement.strip(), "", List.of(), Map.of()));
        }

        String rest = statement.substring(start.end());
        List<String> arguments = new ArrayList<>();
        for (StringTokenizer words = new StringTokenizer(rest.split("#", 2)[0], " \t,()|"); words.hasMoreTokens(); ) {
            arguments.add(words.nextToken());
        }
        Map<String, List<String>> properties = new HashMap<>();
        for (Matcher property = PROPERTY.matcher(rest); property.find(); ) {
            String value = property.group(2) == null
                    ? property.group(3)
                    : property.group(2).substring(1, property.group(2).length() - 1);
            properties
                    .computeIfAbsent(property.group(1).toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                    .add(value.strip());
        }
        String word = start.group(2) == null || start.group(1).startsWith("-") ? start.group(1) : start.group(2);
        return Optional.of(new Ds9Region(word.toLowerCase(Locale.ROOT), rest, arguments, properties));
    }
}
