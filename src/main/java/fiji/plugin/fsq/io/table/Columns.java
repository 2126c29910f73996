package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.LineCells;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a table by their roles.
 *
 * @param roles several for one role where a sexagesimal position is spread over columns
 * @param units those that the file states for its positions
 * @param fromZero whether x and y are pixels that count from 0, and not from 1 as in FITS
 */
public record Columns(Map<ColumnRole, List<Column>> roles, Map<ColumnRole, FileUnit> units, boolean fromZero) {
    /** From the left, in the words of the option {@code columns}. */
    public static Columns of(String layout) {
        List<String> words = List.of(layout.split(","));
        Map<ColumnRole, List<Column>> roles = new EnumMap<>(ColumnRole.class);
        for (int place = 0; place < words.size(); place++) {
            Column column = Column.named(place, "", "");
            ColumnRole.named(words.get(place))
                    .ifPresent(role -> roles.computeIfAbsent(role, none -> new ArrayList<>())
                            .add(column));
        }
        return new Columns(roles, Map.of(), false);
    }

    public boolean has(ColumnRole role) {
        return roles.containsKey(role);
    }

    public boolean hasAny(ColumnRole... some) {
        return Stream.of(some).anyMatch(this::has);
    }

    public boolean hasPositions() {
        return isOnSky() || has(ColumnRole.X) && has(ColumnRole.Y);
    }

    public boolean isOnSky() {
        return has(ColumnRole.RA) && has(ColumnRole.DEC);
    }

    public ColumnRole first() {
        return isOnSky() ? ColumnRole.RA : ColumnRole.X;
    }

    ColumnRole second() {
        return isOnSky() ? ColumnRole.DEC : ColumnRole.Y;
    }

    /** Pixels, arcsec or degrees, if the file says which. */
    public Optional<FileUnit> unit() {
        return isOnSky()
                ? Optional.of(FileUnit.DEGREE)
                : units.values().stream().map(FileUnit::base).findFirst();
    }

    List<Column> all(ColumnRole role) {
        return Objects.requireNonNullElse(roles.get(role), List.of());
    }

    public Column get(ColumnRole role) {
        return roles.get(role).get(0);
    }

    /** From 0; −1 where there is no such column. */
    public int place(ColumnRole role) {
        return has(role) ? get(role).place() : -1;
    }

    public boolean uses(int place) {
        return places().anyMatch(used -> used == place);
    }

    int lastPlace() {
        return places().max().orElse(-1);
    }

    public Columns without(ColumnRole... dropped) {
        Map<ColumnRole, List<Column>> kept = new EnumMap<>(roles);
        Stream.of(dropped).forEach(kept::remove);
        return new Columns(kept, units, fromZero);
    }

    /** Empty where there is no such column. */
    public String text(LineCells cells, ColumnRole role) {
        List<Column> used = all(role);
        return switch (used.size()) {
            case 0 -> "";
            case 1 -> used.get(0).in(cells);
            default -> used.stream().map(column -> column.in(cells)).collect(Collectors.joining(" "));
        };
    }

    /** Such as "positions from RA, Dec; redshifts from z". */
    String sources(boolean withRedshifts) {
        String redshifts = titles(ColumnRole::isRedshift);
        String magnitudes = titles(ColumnRole::isBrightness);
        return "positions from " + titles(role -> role == first() || role == second())
                + (withRedshifts ? "; redshifts from " + redshifts : "; no redshifts")
                + (magnitudes.isEmpty() ? "" : "; magnitudes from " + magnitudes);
    }

    private IntStream places() {
        return roles.values().stream().flatMap(List::stream).mapToInt(Column::place);
    }

    String titles(Predicate<ColumnRole> wanted) {
        return roles.keySet().stream()
                .filter(wanted)
                .flatMap(role -> roles.get(role).stream())
                .map(Column::title)
                .collect(Collectors.joining(", "));
    }
}
