package fiji.plugin.fsq.io.catalog;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A way in which people and programs save a file whose cells are spaces apart, without changing what it says. */
enum Habit {
    BYTE_ORDER_MARK(text -> "\uFEFF" + text),
    UTF_16(text -> text, StandardCharsets.UTF_16),
    UTF_16_WINDOWS(text -> "\uFEFF" + text.replace("\n", "\r\n"), StandardCharsets.UTF_16LE),

    UTF_32(text -> "\uFEFF" + text, Charset.forName("UTF-32LE")),
    CODE_PAGE(text -> "# Données, 5°\n" + text.replaceAll("(?<![\\w=])-(?=\\d)", "–"), Charset.forName("windows-1252")),
    CARRIAGE_RETURNS(text -> text.replace('\n', '\r')),
    NO_LAST_LINE_END(String::stripTrailing),
    UNICODE_MINUS(text -> text.replace('-', '−')),
    NO_BREAK_SPACES(text -> text.replace(' ', '\u00A0')),
    TITLE(text -> "Multiple images of Abell 1689\nexported on 1 5 2024 by me for the paper\n\n" + text),
    TURKISH_CAPITALS(text -> text.toUpperCase(Locale.forLanguageTag("tr"))),
    LOWER_CASE(text -> text.toLowerCase(Locale.ROOT)),
    BLANK_ROWS(text -> text.replace("\n", "\n\n")),
    TABS(text -> rows(text, cells -> String.join("\t", cells))),
    MANY_TABS(text -> rows(text, cells -> String.join(" \t\t", cells))),
    COMMAS(text -> rows(text, cells -> String.join(",", cells))),
    COMMAS_AND_SPACES(text -> rows(text, cells -> String.join(", ", cells))),
    TRAILING_SEPARATORS(text -> rows(text, cells -> String.join(",", cells) + ",,")),
    DECIMAL_COMMAS(text -> text.replace('.', ',')),
    SEMICOLONS(text -> rows(text, cells -> String.join(";", cells).replace('.', ',') + ";")),
    QUOTED(text -> rows(text, cells -> '"' + String.join("\",\"", cells) + '"')),
    QUOTED_DECIMAL_COMMAS(text -> rows(text.replace('.', ','), cells -> '"' + String.join("\",\"", cells) + '"')),
    LATEX(text -> rows(
            text,
            cells -> cells.get(0).startsWith("#")
                    ? String.join(" ", cells)
                    : String.join(" & ", cells).replace("-", "$-$") + " \\\\")),
    FORTRAN_EXPONENTS(text -> text.replaceAll("(?<![:\\d])(\\d+\\.\\d{3,})(?!\\S)", "$1D+00"));

    private final UnaryOperator<String> change;
    private final Charset charset;

    Habit(UnaryOperator<String> change) {
        this(change, StandardCharsets.UTF_8);
    }

    Habit(UnaryOperator<String> change, Charset charset) {
        this.change = change;
        this.charset = charset;
    }

    byte[] save(String text) {
        return change.apply(text).getBytes(charset);
    }

    /** DS9 has its own punctuation, and GRALE's blank lines have a meaning. */
    boolean suits(CatalogFormat format) {
        return switch (format) {
            case DS9 -> compareTo(TABS) < 0;
            case GRALE -> this != BLANK_ROWS;
            default -> true;
        };
    }

    private static String rows(String text, Function<List<String>, String> join) {
        return text.lines()
                .map(line -> line.matches("(?!#REF)#.*")
                        ? line
                        : join.apply(List.of(line.split(" #")[0].strip().split("\\s+"))))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
