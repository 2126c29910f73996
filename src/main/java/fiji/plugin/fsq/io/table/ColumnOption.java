package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The option {@code columns}, or its like for members or targets, taken apart.
 *
 * @param fromLeft what each column holds, if the user listed them
 * @param byName for each role that the user named, the column's name or number, or a dash for none
 * @param height of the picture whose screen coordinates, with y down, the file holds
 * @param origin the number of the first pixel
 */
public record ColumnOption(
        Subject subject,
        Optional<Columns> fromLeft,
        Map<ColumnRole, String> byName,
        Optional<FileUnit> unit,
        OptionalInt height,
        OptionalInt origin) {
    public static final ColumnOption NONE = parse(Subject.IMAGES, "");

    public static ColumnOption parse(Subject subject, String text) {
        List<String> layout = new ArrayList<>();
        Map<ColumnRole, String> byName = new EnumMap<>(ColumnRole.class);
        Optional<FileUnit> unit = Optional.empty();
        OptionalInt height = OptionalInt.empty();
        OptionalInt origin = OptionalInt.empty();
        for (String entry : text.isBlank() ? new String[0] : text.strip().split(text.contains(",") ? "," : "\\s+")) {
            String[] parts = entry.strip().split("\\s*[:=]\\s*", 2);
            String word = ColumnName.folded(parts[0]);
            if (parts.length == 1 && FileUnit.named(word).isPresent()) {
                unit = FileUnit.named(word);
            } else if (parts.length == 1) {
                layout.add(word.matches("[-_]?|skip") ? "-" : stem(subject, word));
            } else if ("height".equals(word) && subject == Subject.IMAGES) {
                height = OptionalInt.of(height(parts[1]));
            } else if ("origin".equals(word) && parts[1].matches("[01]")) {
                origin = OptionalInt.of(Integer.parseInt(parts[1]));
            } else {
                byName.put(ColumnRole.named(stem(subject, word)).orElseThrow(), parts[1]);
            }
        }

        Optional<Columns> fromLeft = layout.isEmpty() ? Optional.empty() : Optional.of(listed(subject, layout, byName));
        return new ColumnOption(subject, fromLeft, byName, unit, height, origin);
    }

    public boolean placesColumns() {
        return fromLeft.isPresent() || !byName.isEmpty();
    }

    /** Whether it asks for positions that are not on the sky. */
    boolean isFlat() {
        return unit.filter(stated -> stated.base() != FileUnit.DEGREE).isPresent();
    }

    /** The option that gives a column a role, such as member_columns=mag:F814W. */
    public String giving(ColumnRole role, Column column) {
        String name = column.name().text();
        return subject.option() + "=" + Text.key(role) + ":" + (name.matches("[\\w.-]+") ? name : column.place() + 1);
    }

    private static Columns listed(Subject subject, List<String> layout, Map<ColumnRole, String> byName) {
        String option = subject.option();
        Columns columns = Columns.of(String.join(",", layout));
        if (!byName.isEmpty()) {
            throw new UsageException(option + ": list the columns from the left, or name them as in x:XPOS, not both.");
        }
        if (!columns.hasPositions()) {
            throw new UsageException(option + " must have x and y, or ra and dec, as in " + subject.example() + ".");
        }
        columns.roles().forEach((role, some) -> {
            if (some.size() > 1 && !role.isSky()) {
                throw new UsageException(option + " has " + Text.key(role) + " twice. Write - for a column to skip.");
            }
        });
        return columns;
    }

    /** Of a word that names a role. */
    private static String stem(Subject subject, String word) {
        String stem = ColumnName.of(word).stem();
        if (ColumnRole.named(stem).isEmpty()) {
            String roles = Stream.of(ColumnRole.values())
                    .filter(role -> role != ColumnRole.LENSTOOL)
                    .map(Text::key)
                    .collect(Collectors.joining(", "));
            throw new UsageException(subject.option() + ": " + TextLine.quote(word) + " is not known. Use " + roles
                    + " or - for a column; pixel, arcsec or degree for the unit; origin:0 for pixels that count from 0"
                    + (subject == Subject.IMAGES ? "; height:N for screen pixels." : "."));
        }
        return stem;
    }

    private static int height(String text) {
        if (!Numbers.isWhole(text) || Numbers.parse(text) < 1) {
            throw new UsageException("columns: height must be the picture's height in pixels, as in height:1024.");
        }
        return (int) Numbers.parse(text);
    }
}
