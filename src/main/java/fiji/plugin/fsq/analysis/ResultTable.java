package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.center.StructureRank;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.Sexagesimal;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/** The columns of results.csv and of the Results window: a row for each catalog and method. */
public final class ResultTable {
    /** How results.csv begins, which tells it from any other file. */
    public static final String CSV_START = "catalog,method,status,";

    private record Row(Report report, MethodResult result) {
        Frame frame() {
            return report.catalog().frame();
        }

        Optional<Estimate> estimate() {
            return result.estimate();
        }

        Optional<StatedCenter> center() {
            return estimate().map(found -> new StatedCenter(report.catalog(), found.center(), found.ellipses()));
        }

        /** Only a row with a center has them. */
        Optional<SkyPosition> reference() {
            return estimate().isPresent() ? frame().reference() : Optional.empty();
        }

        /** NaN without a center. */
        double measure(ToDoubleBiFunction<StatedCenter, Estimate> measure) {
            return center().map(
                            center -> measure.applyAsDouble(center, estimate().orElseThrow()))
                    .orElse(Double.NaN);
        }

        /** A center that the light places has no offset. */
        Optional<Point> mark() {
            return report.mark().filter(mark -> !Verdict.isHeldInPlace(result));
        }

        Optional<Boolean> merging() {
            return report.verdict().state().merging();
        }
    }

    private static final TableLayout<Row> LAYOUT = new TableLayout<Row>()
            .text("catalog", row -> row.report.catalog().source())
            .text("method", row -> Text.key(row.result.method()))
            .text("status", row -> Text.key(row.result.status()))
            .text("message", row -> row.result.message())
            .number("systems", row -> row.report.catalog().systems().size())
            .number("quads", row -> row.report.catalog().quadCount())
            .text("unit", row -> Text.key(row.frame().unit()))
            .position("", Row::frame, row -> row.estimate().map(Estimate::center))
            .number("delta_rad", Row::estimate, found -> found.deltaRad().orElse(Double.NaN))
            .ellipses("", row -> row.estimate().flatMap(Estimate::ellipses))
            .number(
                    "theta_q_deg",
                    Row::estimate,
                    found -> Math.toDegrees(found.axisRad().orElse(Double.NaN)))
            .number(
                    "theta_q_error_deg",
                    Row::estimate,
                    found -> Math.toDegrees(found.axisErrorRad().orElse(Double.NaN)))
            .number(
                    "sky_pa_deg",
                    row -> row.measure((center, found) ->
                            center.eastOfNorthDeg(found.axisRad().orElse(Double.NaN))))
            .number("axis_ratio", Row::estimate, found -> found.axisRatio().orElse(Double.NaN))
            .number("einstein_radius", Row::estimate, Estimate::einsteinRadius)
            .number(
                    "mean_theta12_rad",
                    Row::estimate,
                    found -> found.meanTheta12Rad().orElse(Double.NaN))
            .number(
                    "subset_scatter",
                    Row::estimate,
                    found -> found.subsetScatter().orElse(Double.NaN))
            .number("systems_used", row -> row.estimate().isPresent() ? row.result.systemsUsed() : Double.NaN)
            .text(
                    "errors",
                    row -> row.estimate().flatMap(Estimate::ellipses).isPresent()
                            ? Text.key(row.report.settings().errorsOf(row.result.method()))
                            : "")
            .number("structure_percentile", row -> row.result.structure(), StructureRank::aboveStructured)
            .text(
                    "sky_position",
                    row -> row.frame()
                            .sky()
                            .flatMap(sky -> row.estimate().map(Estimate::center).map(sky::toSky))
                            .map(Sexagesimal::format)
                            .orElse(""))
            .number("reference_ra_deg", Row::reference, SkyPosition::raDeg)
            .number("reference_dec_deg", Row::reference, SkyPosition::decDeg)
            .number("arcsec_per_unit", Row::center, center -> center.arcsec(1))
            .number("a68_arcsec", Row::center, center -> center.arcsec(center.a68()))
            .number("b68_arcsec", Row::center, center -> center.arcsec(center.b68()))
            .number("a95_arcsec", Row::center, center -> center.arcsec(center.a95()))
            .number("b95_arcsec", Row::center, center -> center.arcsec(center.b95()))
            .number("ellipse_pa_deg", Row::center, StatedCenter::ellipseEastOfNorthDeg)
            .number(
                    "einstein_radius_arcsec",
                    row -> row.measure((center, found) -> center.arcsec(found.einsteinRadius())))
            .number("mark_offset", row -> row.measure((center, found) -> center.distanceTo(row.mark())))
            .number(
                    "mark_offset_arcsec",
                    row -> row.measure((center, found) -> center.arcsec(center.distanceTo(row.mark()))))
            .number("mark_offset_sigma", row -> row.measure((center, found) -> center.sigmasTo(row.mark())))
            .number(
                    "halos",
                    row -> row.merging().isPresent()
                            ? row.report.halos().orElseThrow().halos().size()
                            : Double.NaN)
            .text(
                    "merging",
                    row -> row.merging().map(merging -> merging ? "yes" : "no").orElse(""))
            .text("quoted", row -> row.report.verdict().quotes(row.result) ? "yes" : "no");

    private ResultTable() {}

    public static List<String> columns() {
        return LAYOUT.names();
    }

    @Api
    public static Table of(Report report) {
        return LAYOUT.table(report.rows().stream().map(result -> new Row(report, result)));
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
}
