package fiji.plugin.fsq.base;

import java.util.OptionalDouble;

/** One value of a table. Text stays text, even where it looks like a number or a formula. */
@Api
public sealed interface Cell {
    /** Means "does not apply". */
    Cell EMPTY = new Words("");

    static Cell of(String text) {
        return new Words(text);
    }

    static Cell of(double value) {
        return Double.isFinite(value) ? new Numeric(value) : EMPTY;
    }

    static Cell of(OptionalDouble value) {
        return of(value.orElse(Double.NaN));
    }

    /** As a file shows it. */
    String text();

    /** A cell of text. */
    record Words(String text) implements Cell {}

    /** A finite number. */
    record Numeric(double value) implements Cell {
        @Override
        public String text() {
            return Text.significant(value, 12);
        }
    }
}
