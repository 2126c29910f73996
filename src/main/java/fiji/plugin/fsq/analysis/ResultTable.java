package fiji.plugin.fsq.analysis;

import static fiji.plugin.fsq.analysis.TableColumn.text;

import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.StructureRank;
import fiji.plugin.fsq.sky.Sexagesimal;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The columns of results.csv and of the Results window: a row for each catalog and method. */
public final class ResultTable {
    /** How results.csv begins, which tells it from any other file. */
    public static final String CSV_START = "catalog,method,status,";

    private record Row(Report report, MethodResult result) {
        Frame frame() {
            return report.catalog().frame();
        }
    }

    @FunctionalInterface
    private interface Measure {
        double of(Estimate estimate, Row row);
    }

    private static final List<TableColumn<Row>> COLUMNS = List.of(
            text("catalog", row -> row.report.catalog().source()),
            text("method", row -> Text.key(row.result.method())),
            text("status", row -> Text.key(row.result.status())),
            text("message", row -> row.result.message()),
            new TableColumn<>(
                    "systems", row -> Cell.of(row.report.catalog().systems().size())),
            new TableColumn<>("quads", row -> Cell.of(row.report.catalog().quadCount())),
            text("unit", row -> Text.key(row.frame().unit())),
            number("x", (estimate, row) -> estimate.center().x()),
            number("y", (estimate, row) -> estimate.center().y()),
            number("ra_deg", (estimate, row) -> orNaN(onSky(estimate, row), SkyPosition::raDeg)),
            number("dec_deg", (estimate, row) -> orNaN(onSky(estimate, row), SkyPosition::decDeg)),
            number("delta_rad", (estimate, row) -> estimate.deltaRad().orElse(Double.NaN)),
            number("a68", ellipse(errors -> errors.at68().a())),
            number("b68", ellipse(errors -> errors.at68().b())),
            number("a95", ellipse(errors -> errors.at95().a())),
            number("b95", ellipse(errors -> errors.at95().b())),
            number("ellipse_angle_deg", degrees(ellipse(errors -> errors.at68().angleRad()))),
            number("theta_q_deg", degrees((estimate, row) -> estimate.axisRad().orElse(Double.NaN))),
            number(
                    "theta_q_error_deg",
                    degrees((estimate, row) -> estimate.axisErrorRad().orElse(Double.NaN))),
            number(
                    "sky_pa_deg",
                    eastOfNorth((estimate, row) -> estimate.axisRad().orElse(Double.NaN))),
            number("axis_ratio", (estimate, row) -> estimate.axisRatio().orElse(Double.NaN)),
            number("einstein_radius", (estimate, row) -> estimate.einsteinRadius()),
            number(
                    "mean_theta12_rad",
                    (estimate, row) -> estimate.meanTheta12Rad().orElse(Double.NaN)),
            number("subset_scatter", (estimate, row) -> estimate.subsetScatter().orElse(Double.NaN)),
            number("systems_used", (estimate, row) -> row.result.systemsUsed()),
            text(
                    "errors",
                    row -> row.result.estimate().flatMap(Estimate::ellipses).isPresent()
                            ? Text.key(row.report.settings().errorsOf(row.result.method()))
                            : ""),
            number(
                    "structure_percentile",
                    (estimate, row) -> orNaN(row.result.structure(), StructureRank::aboveStructured)),
            text(
                    "sky_position",
                    row -> row.result
                            .estimate()
                            .flatMap(estimate -> onSky(estimate, row))
                            .map(Sexagesimal::format)
                            .orElse("")),
            number("reference_ra_deg", (estimate, row) -> orNaN(row.frame().reference(), SkyPosition::raDeg)),
            number("reference_dec_deg", (estimate, row) -> orNaN(row.frame().reference(), SkyPosition::decDeg)),
            number("arcsec_per_unit", arcsec((estimate, row) -> 1)),
            number("a68_arcsec", arcsec(ellipse(errors -> errors.at68().a()))),
            number("b68_arcsec", arcsec(ellipse(errors -> errors.at68().b()))),
            number("a95_arcsec", arcsec(ellipse(errors -> errors.at95().a()))),
            number("b95_arcsec", arcsec(ellipse(errors -> errors.at95().b()))),
            number("ellipse_pa_deg", eastOfNorth(ellipse(errors -> errors.at68().angleRad()))),
            number("einstein_radius_arcsec", arcsec((estimate, row) -> estimate.einsteinRadius())),
            number("mark_offset", ResultTable::markOffset),
            number("mark_offset_arcsec", arcsec(ResultTable::markOffset)),
            number(
                    "mark_offset_sigma",
                    (estimate, row) -> orNaN(
                            row.report.mark(), mark -> orNaN(estimate.ellipses(), errors -> errors.sigmasTo(mark)))),
            new TableColumn<>(
                    "halos",
                    row -> merging(row)
                            .map(any -> Cell.of(
                                    row.report.halos().orElseThrow().halos().size()))
                            .orElse(Cell.EMPTY)),
            text(
                    "merging",
                    row -> merging(row).map(merging -> merging ? "yes" : "no").orElse("")));

    private ResultTable() {}

    public static List<String> columns() {
        return COLUMNS.stream().map(TableColumn::name).toList();
    }

    @Api
    public static Table of(Report report) {
        return TableColumn.table(COLUMNS, report.rows().stream().map(result -> new Row(report, result)));
    }

    /** The rows of a catalog that could not be read or analyzed. */
    public static Table ofFailure(String catalog, Settings settings, String message) {
        return new Table(
                columns(),
                settings.methods().stream()
                        .map(method -> Map.of(
                                "catalog",
                                catalog,
                                "method",
                                Text.key(method),
                                "status",
                                Text.key(Status.ERROR),
                                "message",
                                message))
                        .map(known -> columns().stream()
                                .map(name -> Cell.of(known.getOrDefault(name, "")))
                                .toList())
                        .toList());
    }

    /** NaN, like a missing estimate, gives an empty cell. */
    private static TableColumn<Row> number(String name, Measure measure) {
        return new TableColumn<>(
                name, row -> Cell.of(orNaN(row.result.estimate(), estimate -> measure.of(estimate, row))));
    }

    private static Measure ellipse(ToDoubleFunction<ErrorEllipses> size) {
        return (estimate, row) -> orNaN(estimate.ellipses(), size);
    }

    private static Measure degrees(Measure radians) {
        return (estimate, row) -> Math.toDegrees(radians.of(estimate, row));
    }

    private static Measure arcsec(Measure length) {
        return (estimate, row) -> length.of(estimate, row)
                * row.frame().arcsecPerUnit(estimate.center()).orElse(Double.NaN);
    }

    private static Measure eastOfNorth(Measure axisRad) {
        return degrees((estimate, row) ->
                orNaN(row.frame().sky(), sky -> sky.positionAngleRad(estimate.center(), axisRad.of(estimate, row))));
    }

    private static Optional<Boolean> merging(Row row) {
        return row.report.halos().flatMap(HaloResult::merging);
    }

    private static double markOffset(Estimate estimate, Row row) {
        return orNaN(row.report.mark(), estimate.center()::distanceTo);
    }

    private static Optional<SkyPosition> onSky(Estimate estimate, Row row) {
        return row.frame().sky().map(sky -> sky.toSky(estimate.center()));
    }

    private static <T> double orNaN(Optional<T> value, ToDoubleFunction<T> number) {
        return value.isPresent() ? number.applyAsDouble(value.get()) : Double.NaN;
    }
}
