package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An id such as 2.1.3 may name the knot first, or the image. Knots lie side by side, and images far apart. */
final class KnotOrder {
    /** Of the size of the other reading's systems. */
    private static final double COMPACT = 0.25;

    private KnotOrder() {}

    /** The rows were named as if the knot came first. */
    static void check(CatalogRows draft) {
        Map<String, List<ImageRow>> families = draft.rows().stream()
                .filter(row -> row.system().indexOf('.') > 0)
                .collect(Collectors.groupingBy(KnotOrder::family));
        Set<String> swapped = new TreeSet<>();
        families.forEach((family, rows) -> {
            double asRead = size(rows, ImageRow::system);
            if (asRead > 0 && asRead < COMPACT * size(rows, row -> row.image().id())) {
                swapped.add(family);
            }
        });
        if (!swapped.isEmpty()) {
            draft.rows()
                    .replaceAll(row -> row.system().indexOf('.') > 0 && swapped.contains(family(row))
                            ? row.named(
                                    family(row) + "." + row.image().id(),
                                    row.system().substring(family(row).length() + 1))
                            : row);
            draft.warn("By their positions, the ids of source " + Text.someOf(List.copyOf(swapped), 5)
                    + " name the image before the knot, and were read so. Check the systems.");
        }
    }

    private static String family(ImageRow row) {
        return row.system().substring(0, row.system().lastIndexOf('.'));
    }

    private static double size(List<ImageRow> rows, Function<ImageRow, String> group) {
        return rows.stream().collect(Collectors.groupingBy(group)).values().stream()
                .mapToDouble(some -> ImageRow.spreadOf(some).rms())
                .max()
                .orElse(0);
    }
}
