package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.TextLine;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the units that a table states for its positions, and whether its pixels count from 0. */
final class PositionUnits {
    private static final String OF_PHOTUTILS = "xcentroid|aperturesum.*|peakvalue|fluxfit";

    private PositionUnits() {}

    /** A unit that the user states is applied later, and overrules the file's. */
    static Columns addTo(Columns columns, InputTable table, CatalogRows remarks) {
        ColumnOption option = remarks.option();
        String wayOut = option.subject().option();
        Map<ColumnRole, FileUnit> units = new EnumMap<>(ColumnRole.class);
        for (ColumnRole role : List.of(columns.first(), columns.second())) {
            if (columns.roles().get(role).size() == 1 && option.unit().isEmpty()) {
                unitOf(columns.get(role), table, wayOut)
                        .or(() -> role.isSky() ? Optional.empty() : inUnitColumn(table))
                        .ifPresent(unit -> units.put(role, unit));
            }
        }
        if (columns.isOnSky()) {
            return new Columns(columns.roles(), units, false);
        }
        if (units.values().stream().map(FileUnit::base).distinct().count() > 1) {
            throw table.header()
                    .error("x and y are in different units. Convert one, or state the unit as in " + wayOut
                            + "=arcsec.");
        }

        boolean inPixels = option.unit().orElse(units.getOrDefault(ColumnRole.X, FileUnit.PIXEL)) == FileUnit.PIXEL;
        boolean fromPhotutils = table.called(OF_PHOTUTILS).findAny().isPresent()
                && columns.get(ColumnRole.X).numbers().allMatch(x -> x > -1);
        boolean fromZero = inPixels && option.origin().orElse(fromPhotutils ? 0 : 1) == 0;
        if (fromZero) {
            units.put(ColumnRole.X, FileUnit.PIXEL);
            remarks.note("x and y were taken to count from 0, as in photutils, and 1 was added to make FITS pixels"
                    + " (otherwise use " + wayOut + "=origin:1).");
        }
        return new Columns(columns.roles(), units, fromZero);
    }

    private static Optional<FileUnit> unitOf(Column column, InputTable table, String option) {
        column.fullName().foreign().ifPresent(word -> {
            throw table.header()
                    .error("the column " + TextLine.quote(column.title()) + " is in " + word
                            + ". Convert it to J2000 degrees, arcsec or pixels, or use " + option
                            + "=pixel to take x and y as they stand.");
        });
        return column.positionUnit();
    }

    /** As in quads.csv. */
    private static Optional<FileUnit> inUnitColumn(InputTable table) {
        return table.called("unit")
                .flatMap(Column::filled)
                .findFirst()
                .flatMap(unit -> ColumnName.of(unit).unit());
    }
}
