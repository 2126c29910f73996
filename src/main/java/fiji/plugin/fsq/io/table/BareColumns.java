package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the ids and the positions in a table without a header, and knows the rows of Lenstool and glafic. */
final class BareColumns {
    /** Lenstool's rows are id, x, y, a, b, theta, and then a redshift or a magnitude. */
    static final int LENSTOOLS_VALUE = 6;

    private static final int LAST_PLACE_OF_RA = 3;
    private static final int FIELDS = 3;
    private static final Pattern SPREAD_OUT =
            Pattern.compile("\\d\\d? \\d\\d? \\d\\d?[.,]\\d++ \\D?\\d\\d? \\d\\d? \\d\\d?(?:[.,]\\d++)?");
    private static final double MOST = 0.6;
    private static final Pattern NUMBERED_ID = Pattern.compile("\\d++(?:[.,]\\d\\d?)?");

    private final Roles roles;
    private final InputTable table;

    private BareColumns(Roles roles) {
        this.roles = roles;
        table = roles.table();
    }

    static void give(Roles roles, Optional<SkyPosition> field, boolean fromLenstool) {
        if (roles.table().columns().size() > 1 && !roles.isSettled(ColumnRole::isPosition)) {
            new BareColumns(roles).give(field, fromLenstool);
        }
    }

    /** The warning for a column that its values alone speak for. */
    static String guessed(Column column, String things, Subject subject) {
        return "There is no header, so it is a guess that " + column.title() + " holds the " + things
                + ". Name the columns in a first line, or as in " + subject.example() + ".";
    }

    private void give(Optional<SkyPosition> field, boolean fromLenstool) {
        OptionalInt spread = IntStream.rangeClosed(0, LAST_PLACE_OF_RA)
                .filter(this::isSpreadOut)
                .findFirst();
        if (spread.isPresent()) {
            roles.giveAll(ColumnRole.RA, fields(spread.getAsInt()));
            roles.giveAll(ColumnRole.DEC, fields(spread.getAsInt() + FIELDS));
            giveNames(spread.getAsInt());
            return;
        }

        OptionalInt sky = IntStream.rangeClosed(0, LAST_PLACE_OF_RA)
                .filter(place -> FrameResolver.areOnSky(values(place), values(place + 1), field))
                .findFirst();
        int first = fromLenstool ? 1 : sky.orElseGet(() -> startsWithIds() ? 1 : 0);
        if (sky.isEmpty() && roles.subject() == Subject.IMAGES && !isIdAndPosition(first)) {
            return;
        }

        boolean onSky = sky.isPresent() && !roles.asksForFlatPositions();
        roles.give(onSky ? ColumnRole.RA : ColumnRole.X, table.column(first));
        roles.give(onSky ? ColumnRole.DEC : ColumnRole.Y, table.column(first + 1));
        giveNames(first);
        giveByLayout(first, fromLenstool);
    }

    private void giveByLayout(int first, boolean fromLenstool) {
        if (first == 1 && table.columns().size() > LENSTOOLS_VALUE && (fromLenstool || isLenstools())) {
            IntStream.range(0, LENSTOOLS_VALUE).mapToObj(table::column).forEach(roles::setAside);
        } else if (first == 0 && !roles.columns().isOnSky() && roles.subject() == Subject.MEMBERS && isGlafics()) {
            roles.give(ColumnRole.FLUX, table.column(2));
            roles.free().forEach(roles::setAside);
        }
    }

    /** As in 13 11 29.5 -01 20 27.1, where a cluster keeps within two hours and two degrees. */
    private boolean isSpreadOut(int place) {
        return place + 2 * FIELDS <= table.columns().size()
                && IntStream.of(place, place + FIELDS)
                        .allMatch(whole -> Set.copyOf(values(whole)).size() <= 2)
                && table.sample()
                        .map(row -> String.join(" ", row.texts().subList(place, place + 2 * FIELDS)))
                        .allMatch(SPREAD_OUT.asMatchPredicate());
    }

    private List<Column> fields(int first) {
        return table.columns().subList(first, first + FIELDS);
    }

    /** Of the columns before the position. */
    private void giveNames(int count) {
        if (count > 1 && roles.subject() == Subject.IMAGES && ImageLabels.repeat(values(0))) {
            roles.give(ColumnRole.SYSTEM, table.column(0));
            boolean knots = ImageLabels.repeat(IntStream.range(0, values(0).size())
                    .mapToObj(row -> values(0).get(row) + " " + values(1).get(row))
                    .toList());
            if (Set.copyOf(values(1)).size() > 1 && !RedshiftColumns.areWrittenAsSuch(table.column(1))) {
                roles.give(knots ? ColumnRole.KNOT : ColumnRole.IMAGE, table.column(1));
            }
        } else if (count > 0) {
            roles.give(ColumnRole.ID, table.column(count > 1 && ImageLabels.areImageIds(values(1)) ? 1 : 0));
        }
    }

    /** Ids are words, numbers such as 1.2 that share systems, or whole numbers before a position that is not. */
    private boolean startsWithIds() {
        int width = table.columns().size();
        List<String> systems =
                values(0).stream().map(id -> id.split("[.,]", -1)[0]).toList();
        // In GRALE's rows, x can be negative, and the third value is a redshift that repeats or is missing.
        boolean numbered = (roles.subject() == Subject.IMAGES || ImageLabels.areImageIds(values(0)))
                && table.column(0).holds(1, NUMBERED_ID.asMatchPredicate())
                && 2 * Set.copyOf(systems).size() <= systems.size()
                && !ImageLabels.repeat(values(2));
        boolean counted = table.column(0).holds(1, cell -> Numbers.isWhole(cell) && Numbers.parse(cell) >= 0)
                && (!table.column(1).holds(1, Numbers::isWhole)
                        || width > 3 && table.column(2).holds(1, Numbers::isWhole));
        return width > LENSTOOLS_VALUE || width > 2 && (numbered || counted || !isNumeric(table.column(0)));
    }

    /** Among more columns that are not on the sky, nothing tells which are an image's x and y. */
    private boolean isIdAndPosition(int first) {
        return first == 1
                && table.column(4).filled().count() * 2 < values(0).size()
                && table.columns().stream().skip(1).limit(3).allMatch(BareColumns::isNumeric);
    }

    private boolean isLenstools() {
        Column value = table.column(LENSTOOLS_VALUE);
        long ellipses = IntStream.range(0, values(0).size())
                .filter(row -> {
                    double a = Numbers.parse(values(3).get(row));
                    double b = Numbers.parse(values(4).get(row));
                    return b <= a && b >= a / 5;
                })
                .count();
        return ellipses > MOST * values(0).size()
                && Brightness.areMagnitudes(value) == (roles.subject() == Subject.MEMBERS);
    }

    /** Its galaxies are x, y and luminosity, which an ellipticity and an angle may follow. */
    private boolean isGlafics() {
        Column light = table.column(2);
        boolean shaped = table.columns().size() == 5
                && table.column(3).numbers().allMatch(ellipticity -> Math.floor(ellipticity) == 0)
                && table.column(4).numbers().allMatch(angle -> Math.abs(angle) <= 360);
        return !Brightness.areMagnitudes(light)
                && light.numbers().allMatch(luminosity -> luminosity > 0)
                && (shaped || table.columns().size() == 3 && Brightness.areMostlyLow(light));
    }

    private static boolean isNumeric(Column column) {
        return column.holds(MOST, Numbers::isNumber);
    }

    private List<String> values(int place) {
        return table.column(place).values();
    }
}
