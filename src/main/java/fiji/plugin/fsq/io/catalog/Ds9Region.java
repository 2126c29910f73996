package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.io.text.TextLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One statement of a region file: a shape with its numbers and properties, or a word such as fk5.
 *
 * @param word in lower case, with a minus before a shape that is excluded
 */
record Ds9Region(String word, List<String> arguments, String properties) {
    private static final Pattern START =
            Pattern.compile("\\s*+\\+?(-?[a-z][a-z0-9]*+)(?:\\s++(point)\\b)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern PROPERTY =
            Pattern.compile("\\b(\\w++)\\s*+=\\s*+(?:\\{([^}]*+)}|\"([^\"]*+)\"|'([^']*+)'|(\\S++))");
    private static final Pattern TEXT = Pattern.compile("(?i)text *+\\([\\d.+−-]");
    private static final Pattern BARE_TEXT = Pattern.compile("[{\"]([^}\"]*+)[}\"]");
    private static final Pattern BETWEEN_ARGUMENTS = Pattern.compile("[\\s,()|]+");

    /** Cuts a line at each semicolon that is not in a text. */
    static List<Ds9Region> on(TextLine given) {
        // DS9 writes a text region as a comment.
        boolean label = given.isComment() && TEXT.matcher(given.comment()).lookingAt();
        if (!label && !given.hasContent()) {
            return List.of();
        }
        TextLine line = label ? new TextLine(given.source(), given.number(), given.comment(), given.ended()) : given;
        String text = line.text();
        List<Ds9Region> regions = new ArrayList<>();
        int start = 0;
        int index = 0;
        while (index <= text.length()) {
            if (index == text.length() || text.charAt(index) == ';') {
                parse(text.substring(start, index)).ifPresent(regions::add);
                start = index + 1;
            } else {
                index = endOfText(line, index);
            }
            index++;
        }
        return regions;
    }

    /** Each value of a property, such as a region's tags. */
    List<String> values(String key) {
        return PROPERTY.matcher(properties)
                .results()
                .filter(property -> property.group(1).equalsIgnoreCase(key))
                .map(property -> IntStream.rangeClosed(2, 5)
                        .mapToObj(property::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()
                        .strip())
                .toList();
    }

    boolean isText() {
        return "text".equals(word);
    }

    /** A text region may have it as a third argument. */
    String text() {
        Matcher bare = BARE_TEXT.matcher(properties);
        return values("text").isEmpty() && isText() && bare.find()
                ? bare.group(1).strip()
                : value("text");
    }

    String value(String key) {
        return values(key).stream().findFirst().orElse("");
    }

    /** A quotation mark opens a text only after an equals sign: after a number it means arcsec. */
    private static int endOfText(TextLine line, int index) {
        String text = line.text();
        char opening = text.charAt(index);
        boolean quote = (opening == '"' || opening == '\'') && index > 0 && text.charAt(index - 1) == '=';
        if (opening != '{' && !quote) {
            return index;
        }
        int end = text.indexOf(quote ? opening : '}', index + 1);
        if (end < 0) {
            throw line.error("a text opens with " + opening + " and is not closed. Correct the line or, if the file is"
                    + " truncated, copy it again.");
        }
        return end;
    }

    private static Optional<Ds9Region> parse(String statement) {
        if (statement.isBlank() || statement.stripLeading().startsWith("#")) {
            return Optional.empty();
        }
        Matcher start = START.matcher(statement.replace('İ', 'I').replace('ı', 'i'));
        if (!start.lookingAt()) {
            return Optional.of(new Ds9Region(statement.strip(), List.of(), ""));
        }
        String rest = statement.substring(start.end());
        int hash = rest.indexOf('#');
        List<String> arguments = BETWEEN_ARGUMENTS
                .splitAsStream(hash < 0 ? rest : rest.substring(0, hash))
                .filter(argument -> !argument.isEmpty())
                .toList();
        String word = start.group(2) == null || start.group(1).startsWith("-") ? start.group(1) : start.group(2);
        return Optional.of(new Ds9Region(word.toLowerCase(Locale.ROOT), arguments, rest));
    }
}
