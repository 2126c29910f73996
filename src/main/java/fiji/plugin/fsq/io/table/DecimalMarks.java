package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Watches a file's coordinates for a comma or a point that may separate thousands, as in 1,234. */
final class DecimalMarks {
    /** No image is 100,000 pixels wide. */
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d?[.,]\\d{3}");

    /** How a number is written. */
    private enum Mark {
        COMMA,
        POINT,
        NONE
    }

    private record Example(TextLine line, String number) {}

    private final Map<Mark, Example> first = new EnumMap<>(Mark.class);
    private final Set<Mark> surelyDecimal = EnumSet.noneOf(Mark.class);
    private boolean negative;

    void see(TextLine line, String number, double value) {
        Mark mark = number.contains(",") ? Mark.COMMA : number.contains(".") ? Mark.POINT : Mark.NONE;
        negative |= value < 0;
        first.putIfAbsent(mark, new Example(line, number));
        if (!surelyDecimal.contains(mark)
                && !THOUSANDS.matcher(Numbers.inAscii(number)).matches()) {
            surelyDecimal.add(mark);
        }
    }

    void check(CatalogRows draft) {
        refuseIf(Mark.COMMA, first.containsKey(Mark.POINT) || first.containsKey(Mark.NONE) && !negative);
        refuseIf(Mark.POINT, first.containsKey(Mark.COMMA));
        inDoubt(Mark.COMMA)
                .filter(example -> !negative)
                .ifPresent(example -> draft.warn("Commas were read as decimal marks, as in " + example.number
                        + "; if they separate thousands, save the file without them."));
    }

    private Optional<Example> inDoubt(Mark mark) {
        return Optional.ofNullable(first.get(mark)).filter(example -> !surelyDecimal.contains(mark));
    }

    private void refuseIf(Mark mark, boolean mixed) {
        inDoubt(mark).filter(example -> mixed).ifPresent(example -> {
            throw example.line.error(
                    "the mark in " + TextLine.quote(example.number) + " may be a decimal mark or separate thousands."
                            + " Save the file with one decimal mark and no separator of thousands.");
        });
    }
}
