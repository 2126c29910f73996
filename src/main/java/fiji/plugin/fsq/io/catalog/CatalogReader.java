package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.CatalogFormat;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.TextFile;
import java.nio.file.Path;
import java.util.OptionalInt;

/** Reads a catalog in any format, which it tells from the content unless the option {@code format} says. */
public final class CatalogReader {
    private CatalogReader() {}

    @Api
    public static Catalog read(Path file) {
        return read(file, Settings.defaults());
    }

    @Api
    public static Catalog read(Path file, Settings settings) {
        return preview(file, settings).catalog();
    }

    public static CatalogPreview preview(Path file, Settings settings) {
        return preview(file, settings, OptionalInt.empty());
    }

    /** With the height of the picture that the catalog is for, which puts an ImageJ Results table the right way up. */
    public static CatalogPreview preview(Path file, Settings settings, OptionalInt pictureHeight) {
        ColumnOption option =
                ColumnOption.parse(settings.values().find(CenterOptions.COLUMNS).orElse(""));
        CatalogFormat stated = settings.values().get(CenterOptions.FORMAT);
        return preview(new CatalogRows(TextFile.open(file, "a catalog"), option), stated, pictureHeight);
    }

    static CatalogPreview preview(CatalogRows draft, CatalogFormat stated, OptionalInt pictureHeight) {
        FileHead sample = FileHead.of(draft.file());
        FormatDetection detection = new FormatDetection(sample, draft.option());
        CatalogFormat format = stated == CatalogFormat.AUTO ? detection.format(draft.file()) : stated;
        if (draft.option().placesColumns()) {
            if (format == CatalogFormat.FSQ || format == CatalogFormat.DS9) {
                draft.note("This format says what its values are, so the option columns was not used.");
            } else {
                format = CatalogFormat.TABLE;
            }
        }
        Catalog catalog =
                switch (format) {
                    case FSQ -> CatalogCsvReader.read(draft, sample);
                    case IMS -> ImsReader.read(draft, sample);
                    case ARES -> QuadList.ARES.read(draft, sample);
                    case A1689 -> QuadList.A1689.read(draft, sample);
                    case RXJ1347 -> QuadList.RXJ1347.read(draft, sample);
                    case LENSTOOL -> LenstoolReader.read(draft, sample);
                    case DS9 -> Ds9Reader.read(draft);
                    case GLAFIC -> GlaficReader.read(draft, sample);
                    case GRALE ->
                        GraleReader.read(
                                draft, sample, detection.header().map(known -> known.columns(sample, draft.option())));
                    case TABLE, AUTO -> table(draft, sample, detection, pictureHeight);
                };
        return new CatalogPreview(format, catalog);
    }

    private static Catalog table(
            CatalogRows draft, FileHead sample, FormatDetection detection, OptionalInt pictureHeight) {
        if (!draft.option().fromLeft().isEmpty()) {
            return TableReader.read(draft, sample, Columns.of(draft.option().fromLeft()));
        }
        if (detection.header().isPresent()) {
            return TableReader.read(draft, sample, detection.header().get(), pictureHeight);
        }
        String layout = detection
                .likelyLayout()
                .filter(unused -> draft.option().byName().isEmpty())
                .orElseThrow(() -> detection.unknown(draft.file()));
        draft.note("No header names the columns, so they were read as columns=" + layout
                + (layout.contains("ra") ? ", with decimal RA and Dec in degrees" : "")
                + "; if that is wrong, give the option columns.");
        return TableReader.read(draft, sample, Columns.of(layout));
    }
}
