package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Table;
import java.util.List;

/** The tables of the mass model. In lower case, the names of their files. */
public enum ModelTable {
    PREDICTED,
    EINSTEIN_RADIUS,
    SAMPLES,
    SOURCE_AREA,
    MASS_PROFILE,
    FIT,
    COMPONENTS,
    TARGETS,
    MEMBERS,
    SUGGESTIONS,
    LENSTOOL_HALOS,
    DELAYS,
    IMAGE_SAMPLES;

    /** Without a halo fit, it has neither rows nor columns. */
    public Table of(Report report) {
        if (report.halos().isEmpty()) {
            return new Table(List.of(), List.of());
        }
        ModelTables tables = new ModelTables(report, report.halos().get());
        return switch (this) {
            case PREDICTED -> tables.predicted();
            case EINSTEIN_RADIUS -> tables.einsteinRadius();
            case SAMPLES -> tables.samples();
            case SOURCE_AREA -> tables.sourceAreas();
            case MASS_PROFILE -> tables.profileTable(tables.profiles());
            case FIT -> FitTable.of(report.catalog(), tables.model());
            case DELAYS -> DelayTables.delays(tables.model());
            case IMAGE_SAMPLES -> DelayTables.imageSamples(tables.model());
            case COMPONENTS -> tables.components();
            case TARGETS -> TargetTable.of(report.catalog(), tables.model());
            case LENSTOOL_HALOS -> ImportedHaloTable.of(report.catalog(), tables.model());
            case MEMBERS -> MemberTable.of(report.catalog(), tables.model());
            case SUGGESTIONS ->
                SuggestionTable.of(
                        report.suggestions().orElse(List.of()), report.catalog().frame());
        };
    }
}
