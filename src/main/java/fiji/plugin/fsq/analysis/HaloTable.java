package fiji.plugin.fsq.analysis;

import static fiji.plugin.fsq.analysis.TableColumn.text;

import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.EnclosedMass;
import fiji.plugin.fsq.sky.SkyMapping;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The columns of halos.csv and of its window: a row for each halo, a catalog's main one first. */
public final class HaloTable {
    /** How halos.csv begins, which tells it from any other file. */
    public static final String CSV_START = "catalog,halo,status,";

    static final double MASS_RADIUS_KPC = 100;

    private record Row(Report report, HaloResult result, int index, Optional<EnclosedMass> mass) {
        /** Only for the halo that is nearest to it. */
        Optional<Point> mark() {
            return report.mark().filter(mark -> result.nearest(mark).equals(estimate()));
        }

        HaloEstimate estimate() {
            return result.halos().get(index);
        }

        Point center() {
            return estimate().center();
        }

        Optional<SkyMapping> sky() {
            return report.catalog().frame().sky();
        }

        MethodResult method() {
            return report.results().stream()
                    .filter(each -> each.method() == Method.HALOS)
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static final ToDoubleFunction<Row> A68 =
            ellipse(errors -> errors.at68().a());
    private static final ToDoubleFunction<Row> B68 =
            ellipse(errors -> errors.at68().b());
    private static final ToDoubleFunction<Row> A95 =
            ellipse(errors -> errors.at95().a());
    private static final ToDoubleFunction<Row> B95 =
            ellipse(errors -> errors.at95().b());
    private static final ToDoubleFunction<Row> ELLIPSE_ANGLE =
            ellipse(errors -> errors.at68().angleRad());
    private static final ToDoubleFunction<Row> AXIS =
            row -> row.estimate().halo().shape().angleRad();
    private static final ToDoubleFunction<Row> STRENGTH =
            row -> row.estimate().halo().strength();
    private static final ToDoubleFunction<Row> SEPARATION =
            row -> row.center().distanceTo(row.result.halos().get(0).center());

    private static final ToDoubleFunction<Row> MARK_OFFSET =
            row -> row.mark().map(row.center()::distanceTo).orElse(Double.NaN);

    private static final List<TableColumn<Row>> COLUMNS = List.of(
            text("catalog", row -> row.report.catalog().source()),
            number("halo", row -> row.index + 1),
            text("status", row -> Text.key(row.method().status())),
            text("unit", row -> Text.key(row.report.catalog().frame().unit())),
            number("x", row -> row.center().x()),
            number("y", row -> row.center().y()),
            number(
                    "ra_deg",
                    row -> row.sky().map(sky -> sky.toSky(row.center()).raDeg()).orElse(Double.NaN)),
            number(
                    "dec_deg",
                    row -> row.sky()
                            .map(sky -> sky.toSky(row.center()).decDeg())
                            .orElse(Double.NaN)),
            number("a68", A68),
            number("b68", B68),
            number("a95", A95),
            number("b95", B95),
            number("ellipse_angle_deg", row -> Math.toDegrees(ELLIPSE_ANGLE.applyAsDouble(row))),
            number("ellipse_pa_deg", eastOfNorth(ELLIPSE_ANGLE)),
            number("axis_ratio", row -> row.estimate().halo().shape().axisRatio()),
            number("axis_angle_deg", row -> Math.toDegrees(AXIS.applyAsDouble(row))),
            number("sky_pa_deg", eastOfNorth(AXIS)),
            number("strength", STRENGTH),
            number("strength_share", row -> row.estimate().halo().share()),
            number("separation", SEPARATION),
            number("strength_arcsec", scaled(STRENGTH, Lengths::arcsecPerUnit)),
            number("a68_arcsec", scaled(A68, Lengths::arcsecPerUnit)),
            number("b68_arcsec", scaled(B68, Lengths::arcsecPerUnit)),
            number("a95_arcsec", scaled(A95, Lengths::arcsecPerUnit)),
            number("b95_arcsec", scaled(B95, Lengths::arcsecPerUnit)),
            number("a68_kpc", scaled(A68, Lengths::kpcPerUnit)),
            number("b68_kpc", scaled(B68, Lengths::kpcPerUnit)),
            number("separation_kpc", scaled(SEPARATION, Lengths::kpcPerUnit)),
            number("mass_100kpc_msun", row -> row.mass.map(EnclosedMass::mass).orElse(Double.NaN)),
            number(
                    "mass_100kpc_error_msun",
                    row -> row.mass.map(EnclosedMass::error).orElse(Double.NaN)),
            number("mark_offset", MARK_OFFSET),
            number("mark_offset_arcsec", scaled(MARK_OFFSET, Lengths::arcsecPerUnit)),
            number(
                    "mark_offset_sigma",
                    row -> row.mark()
                            .flatMap(mark -> row.estimate().ellipses().map(errors -> errors.sigmasTo(mark)))
                            .orElse(Double.NaN)),
            number("systems_used", row -> row.method().systemsUsed()),
            text("message", row -> row.method().message()));

    private HaloTable() {}

    public static List<String> columns() {
        return COLUMNS.stream().map(TableColumn::name).toList();
    }

    /** Without rows if the halo fit did not run. */
    @Api
    public static Table of(Report report) {
        return TableColumn.table(
                COLUMNS,
                report.halos().stream()
                        .flatMap(result -> IntStream.range(0, result.halos().size())
                                .mapToObj(index -> new Row(
                                        report,
                                        result,
                                        index,
                                        EnclosedMass.within(
                                                result.fit().model(),
                                                result.halos().get(index).center(),
                                                MASS_RADIUS_KPC)))));
    }

    private static TableColumn<Row> number(String name, ToDoubleFunction<Row> value) {
        return new TableColumn<>(name, row -> Cell.of(value.applyAsDouble(row)));
    }

    private static ToDoubleFunction<Row> ellipse(ToDoubleFunction<ErrorEllipses> size) {
        return row -> row.estimate().ellipses().map(size::applyAsDouble).orElse(Double.NaN);
    }

    private static ToDoubleFunction<Row> scaled(
            ToDoubleFunction<Row> length, BiFunction<Lengths, Point, OptionalDouble> scale) {
        return row -> length.applyAsDouble(row)
                * scale.apply(new Lengths(row.report.catalog()), row.center()).orElse(Double.NaN);
    }

    private static ToDoubleFunction<Row> eastOfNorth(ToDoubleFunction<Row> angleRad) {
        return row -> row.sky()
                .map(sky -> Math.toDegrees(sky.positionAngleRad(row.center(), angleRad.applyAsDouble(row))))
                .orElse(Double.NaN);
    }
}
