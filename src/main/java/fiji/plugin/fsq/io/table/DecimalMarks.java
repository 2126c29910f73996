package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.Optional;
import java.util.regex.Pattern;

/** Watches a file's coordinates for a comma or a point that may separate thousands, as in 1,234. */
final class DecimalMarks {
    /** No image is 100,000 pixels wide. */
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d?[.,]\\d{3}");

    private final Use comma = new Use();
    private final Use point = new Use();
    private boolean bareInteger;
    private boolean negative;

    void see(TextLine line, String number, double value) {
        negative |= value < 0;
        if (number.indexOf(',') >= 0) {
            comma.see(line, number);
        } else if (number.indexOf('.') >= 0) {
            point.see(line, number);
        } else {
            bareInteger = true;
        }
    }

    void check(CatalogRows draft) {
        if (comma.isInDoubt() && (point.isSeen() || bareInteger && !negative)) {
            throw comma.ambiguity();
        }
        if (point.isInDoubt() && comma.isSeen()) {
            throw point.ambiguity();
        }
        if (comma.isInDoubt() && !negative) {
            draft.warn("Commas were read as decimal marks, as in " + comma.example
                    + "; if they separate thousands, save the file without them.");
        }
    }

    /** What is known of one mark. */
    private static final class Use {
        private Optional<TextLine> first = Optional.empty();
        private String example = "";
        private boolean surelyDecimal;

        void see(TextLine line, String number) {
            if (first.isEmpty()) {
                first = Optional.of(line);
                example = number;
            }
            surelyDecimal =
                    surelyDecimal || !THOUSANDS.matcher(Numbers.inAscii(number)).matches();
        }

        boolean isSeen() {
            return first.isPresent();
        }

        boolean isInDoubt() {
            return isSeen() && !surelyDecimal;
        }

        FsqException ambiguity() {
            return first.orElseThrow()
                    .error("the mark in " + TextLine.quote(example) + " may be a decimal mark or separate thousands."
                            + " Save the file with one decimal mark and no separator of thousands.");
        }
    }
}
