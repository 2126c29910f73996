package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The option {@code columns}, taken apart.
 *
 * @param fromLeft what each column holds, if the user listed them
 * @param byName the header's name for each role that the user named
 * @param height of the picture whose screen coordinates, with y down, the file holds
 */
public record ColumnOption(
        List<Optional<ColumnRole>> fromLeft,
        Map<ColumnRole, String> byName,
        Optional<FileUnit> unit,
        OptionalInt height) {
    public static final ColumnOption NONE = parse("");

    public static ColumnOption parse(String text) {
        List<Optional<ColumnRole>> fromLeft = new ArrayList<>();
        Map<ColumnRole, String> byName = new EnumMap<>(ColumnRole.class);
        Optional<FileUnit> unit = Optional.empty();
        OptionalInt height = OptionalInt.empty();
        for (String entry : text.isBlank() ? new String[0] : text.strip().split(text.contains(",") ? "," : "\\s+")) {
            String[] parts = entry.strip().split("\\s*[:=]\\s*", 2);
            String word = ColumnName.folded(parts[0]);
            if (parts.length == 2 && "height".equals(word)) {
                height = OptionalInt.of(height(parts[1]));
            } else if (parts.length == 2) {
                byName.put(role(word), parts[1]);
            } else if (FileUnit.named(word).isPresent()) {
                unit = FileUnit.named(word);
            } else {
                fromLeft.add(List.of("", "-", "_", "skip").contains(word) ? Optional.empty() : Optional.of(role(word)));
            }
        }
        check(fromLeft, byName);
        return new ColumnOption(fromLeft, byName, unit, height);
    }

    public boolean placesColumns() {
        return !fromLeft.isEmpty() || !byName.isEmpty();
    }

    private static void check(List<Optional<ColumnRole>> fromLeft, Map<ColumnRole, String> byName) {
        if (fromLeft.isEmpty()) {
            return;
        }
        if (!byName.isEmpty()) {
            throw new UsageException("columns: list the columns from the left, or name them as in x:XPOS, not both.");
        }
        Columns columns = Columns.of(fromLeft);
        if (!columns.hasPositions()) {
            throw new UsageException("columns must have x and y, or ra and dec, as in columns=system,-,ra,dec,z.");
        }
        columns.places().forEach((role, places) -> {
            if (places.size() > 1 && !role.isSky()) {
                throw new UsageException("columns has " + Text.key(role) + " twice. Write - for a column to skip.");
            }
        });
    }

    private static ColumnRole role(String word) {
        return ColumnRole.named(ColumnName.of(word).stem())
                .orElseThrow(() -> new UsageException("columns: " + TextLine.quote(word) + " is not known. Use "
                        + Arrays.stream(ColumnRole.values())
                                .map(Text::key)
                                .filter(key -> !"lenstool".equals(key))
                                .collect(Collectors.joining(", "))
                        + " or - for a column; pixel, arcsec or degree for the unit; height:N for screen pixels."));
    }

    private static int height(String text) {
        if (!Numbers.isWhole(text) || Numbers.parse(text) < 1) {
            throw new UsageException("columns: height must be the picture's height in pixels, as in height:1024.");
        }
        return (int) Numbers.parse(text);
    }
}
