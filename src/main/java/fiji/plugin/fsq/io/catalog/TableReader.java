package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ClusterChoice;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.table.PaperHabits;
import fiji.plugin.fsq.io.table.Roles;
import fiji.plugin.fsq.io.table.Row;
import fiji.plugin.fsq.io.table.RowNaming;
import fiji.plugin.fsq.io.table.ScreenTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Any table of images. */
final class TableReader implements FormatReader {
    @Override
    public Catalog read(CatalogInput input) {
        CatalogRows draft = input.draft();
        InputTable table = input.table();
        if (!table.isNamed() && !input.option().placesColumns() && MasReader.recognizes(input.head())) {
            throw input.error("this is a mass map (.mas), not a catalog. Give the .ims file of the same cluster.");
        }
        Columns columns = Roles.of(table, draft, Optional.empty(), false);
        if (!columns.hasPositions()) {
            throw input.refusal();
        }

        readRows(input, columns);
        if (columns.isOnSky()) {
            if (!columns.units().containsKey(ColumnRole.RA)) {
                FrameResolver.warnOfRadians(draft);
            }
            return FrameResolver.finish(draft, FileUnit.DEGREE);
        }
        if (ScreenTable.recognizes(table) || input.option().height().isPresent()) {
            ScreenTable.turn(draft, table, columns, input.picture().map(PictureFacts::height));
            return FrameResolver.finish(draft, FileUnit.PIXEL);
        }
        return FrameResolver.finish(
                draft, columns.unit().orElseGet(() -> FrameResolver.guessUnit(draft, Optional.empty())));
    }

    private static void readRows(CatalogInput input, Columns columns) {
        CatalogRows draft = input.draft();
        Set<String> lenses = new HashSet<>();
        List<String> clusters = new ArrayList<>();
        input.table().forEach(columns, draft, new PaperHabits(row -> {
            String lens = row.text(ColumnRole.LENS);
            if (!lens.isEmpty() && lenses.size() < 2) {
                lenses.add(lens);
            }
            String cluster = row.text(ColumnRole.CLUSTER);
            clusters.add(cluster.isEmpty() ? "" : cluster.intern());
            draft.add(row.imageAt(row.position()).inSystem(systemOf(row)));
        }));
        draft.requireRows();

        boolean inDegrees = draft.option().unit().orElse(FileUnit.DEGREE) == FileUnit.DEGREE;
        ClusterChoice.apply(draft, clusters, columns.isOnSky() && inDegrees && lenses.size() < 2, input.cluster());
        if (lenses.size() > 1) {
            draft.warn("The table lists several lenses, but one center is found for all its systems; for one lens,"
                    + " exclude the others.");
        }
        RowNaming.apply(draft);
    }

    /** Each knot of a source is a system of its own. */
    private static String systemOf(Row row) {
        String system = row.text(ColumnRole.SYSTEM);
        String knot = row.text(ColumnRole.KNOT);
        if (system.isEmpty()) {
            return row.text(ColumnRole.ID).isEmpty() ? row.text(ColumnRole.LENS) : "";
        }
        return knot.isEmpty() ? system : ImageLabels.tidy(system) + "_" + ImageLabels.tidy(knot);
    }
}
