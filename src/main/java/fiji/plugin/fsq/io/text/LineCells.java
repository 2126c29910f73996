package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.option.ValueType;
import java.util.List;

/** The cells of one line, read as values, with errors that name the line. */
public record LineCells(TextLine line, List<String> texts) {
    public static LineCells of(TextLine line, Separator separator) {
        return new LineCells(line, separator.split(line.text()));
    }

    public LineCells with(List<String> others) {
        return new LineCells(line, others);
    }

    public int size() {
        return texts.size();
    }

    /** Empty past the end of the row. */
    public String text(int index) {
        return index >= 0 && index < texts.size() ? texts.get(index) : "";
    }

    /** Two numbers side by side, which a title or a header hardly has. */
    public boolean looksLikeData() {
        for (int i = 1; i < size(); i++) {
            if (Numbers.isCoordinate(Numbers.bare(text(i - 1))) && Numbers.isCoordinate(Numbers.bare(text(i)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has at least so many, which a wide row shows early. */
    public boolean hasNumbers(int least) {
        int found = 0;
        for (int index = 0; index < size() && found < least; index++) {
            found += Numbers.isCoordinate(text(index)) ? 1 : 0;
        }
        return found == least;
    }

    public long numberCount() {
        return texts.stream().filter(Numbers::isCoordinate).count();
    }

    public double number(int index, String what) {
        return number(text(index), what);
    }

    public double number(String cell, String what) {
        double value = Numbers.parse(cell);
        if (Double.isNaN(value)) {
            throw wrong(cell, what, "a number");
        }
        return value;
    }

    /** One that an option of this type would take. */
    public double number(String cell, String what, ValueType<Double> type) {
        try {
            return type.parser().apply(Double.toString(number(cell, what)));
        } catch (IllegalArgumentException outOfRange) {
            throw wrong(cell, what, type.expected());
        }
    }

    public int count(String cell, String what) {
        double value = Numbers.parse(cell);
        if (!Numbers.isWhole(value) || value < 1) {
            throw wrong(cell, what, "a whole number from 1");
        }
        return (int) value;
    }

    public FsqException wrong(String cell, String what, String expected) {
        return error(
                cell.isEmpty()
                        ? what + " is missing."
                        : what + " is " + TextLine.quote(cell) + ", not " + expected + ".");
    }

    public FsqException wrongCount(String expected) {
        return error("this row has " + Text.count(size(), "value") + ", but " + expected + ".");
    }

    private FsqException error(String problem) {
        return line.error(problem
                + (line.ended()
                        ? " Correct the line, or put # before it."
                        : " The file ends here, so it may be truncated: copy it again, or correct the line."));
    }
}
