package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;

/** Positions in ImageJ's screen coordinates, as its Results table has them: from 0, with y pointing down. */
public final class ScreenTable {
    private static final List<String> MEASUREMENTS = List.of("Area", "Mean", "Slice", "IntDen", "Frame");

    private ScreenTable() {}

    /** ImageJ leaves the column of row numbers unnamed. */
    public static boolean recognizes(InputTable table) {
        List<String> names = table.columns().stream().map(Column::title).toList();
        boolean capitals = names.contains("X") || names.contains("XM");
        boolean numbered = table.header().text().matches(" [,;\t].*");
        return table.called("counter").findAny().isPresent()
                || capitals && (numbered || MEASUREMENTS.stream().anyMatch(names::contains));
    }

    /** Turns the rows into FITS pixels where the picture's height is known. */
    public static void turn(CatalogRows draft, InputTable table, Columns columns, Optional<Integer> pictureHeight) {
        ColumnOption option = draft.option();
        if (option.unit().isPresent() && option.height().isEmpty()) {
            return;
        }
        int height = option.height().orElse(pictureHeight.orElse(0));
        if (height == 0) {
            draft.warn("This is an ImageJ table, whose Y points down. X and Y were kept as they stand, so the center is"
                    + " in the same coordinates, but angles and drawings are mirrored; give the picture's height, as in"
                    + " columns=height:1024, to get FITS pixels.");
            return;
        }
        // A whole number is a pixel's center for a point, but a pixel's corner for the centroid of an area.
        boolean fromCorner = columns.get(ColumnRole.X).isCalled("xm")
                || table.called("area").flatMapToDouble(Column::numbers).anyMatch(area -> area > 0);
        double half = fromCorner ? 0.5 : 0;
        draft.rows()
                .replaceAll(row -> row.movedTo(new Point(
                        row.position().x() + 1 - half, height - row.position().y() + half)));
        draft.note(Text.format(
                "X and Y were read as ImageJ's %s, in uncalibrated pixels of a picture %d high, and turned into FITS"
                        + " pixels (to keep them as they stand, use columns=pixel).",
                fromCorner ? "centroids of areas" : "points", height));
    }
}
