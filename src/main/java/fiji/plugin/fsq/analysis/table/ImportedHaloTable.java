package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.StatedCenter;
import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImportedHalo;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassModel;
import java.util.Optional;

/** The large halos of an imported Lenstool model, each beside the nearest of ours. */
public final class ImportedHaloTable {
    private record Row(Catalog catalog, ImportedHalo imported, int number, Halo nearest) {
        StatedCenter center() {
            return new StatedCenter(catalog, nearest.center(), nearest.ellipses());
        }

        double offset() {
            return nearest.center().distanceTo(imported.center());
        }
    }

    private static final TableLayout<Row> LAYOUT = new TableLayout<Row>()
            .text("name", row -> row.imported.name())
            .text("unit", row -> Text.key(row.catalog.frame().unit()))
            .position("", row -> row.catalog.frame(), row -> Optional.of(row.imported.center()))
            .number("nearest_halo", Row::number)
            .position("halo_", row -> row.catalog.frame(), row -> Optional.of(row.nearest.center()))
            .number("offset", Row::offset)
            .number("offset_arcsec", row -> row.center().arcsec(row.offset()))
            .number("offset_kpc", row -> row.center().kpc(row.offset()))
            .number("offset_sigma", row -> row.center().sigmasTo(Optional.of(row.imported.center())));

    private ImportedHaloTable() {}

    public static Table of(Catalog catalog, MassModel model) {
        return LAYOUT.table(catalog.cluster().importedHalos().stream().map(imported -> {
            Halo nearest = model.nearest(imported.center());
            return new Row(catalog, imported, model.halos().indexOf(nearest) + 1, nearest);
        }));
    }
}
