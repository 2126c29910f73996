package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.DarkPeak;
import fiji.plugin.fsq.halo.measure.EnclosedMass;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The columns of halos.csv and of its window: a row for each halo, a catalog's main one first. */
public final class HaloTable {
    /** How halos.csv begins, which tells it from any other file. */
    public static final String CSV_START = "catalog,halo,status,";

    public static final double MASS_RADIUS_KPC = 100;

    private record Row(Report report, MassModel model, int index, Optional<EnclosedMass> mass) {
        Halo halo() {
            return model.halos().get(index);
        }

        Optional<DarkPeak> dark() {
            return halo().dark();
        }

        double galaxyOffset() {
            return dark().map(dark -> dark.galaxyOffset().orElse(Double.NaN)).orElse(Double.NaN);
        }

        double darkSmoothing() {
            return dark().isPresent() ? model.smoothing().ofDark() : Double.NaN;
        }

        Frame frame() {
            return report.catalog().frame();
        }

        StatedCenter center() {
            return new StatedCenter(report.catalog(), halo().center(), halo().ellipses());
        }

        double separation() {
            return halo().center().distanceTo(model.halos().get(0).center());
        }

        boolean isQuoted() {
            return report.verdict().quotesHalos() && halo().isPlacedByImages();
        }

        /** Only for the halo that is nearest to it, if the images place that. */
        Optional<Point> mark() {
            return report.mark().filter(mark -> model.nearest(mark).equals(halo()) && halo().isPlacedByImages());
        }

        MethodResult result() {
            return report.result(Method.HALOS).orElseThrow();
        }
    }

    private static final TableLayout<Row> LAYOUT = new TableLayout<Row>()
            .text("catalog", row -> row.report.catalog().source())
            .number("halo", row -> row.index + 1)
            .text("status", row -> Text.key(row.result().status()))
            .text("unit", row -> Text.key(row.frame().unit()))
            .position("", Row::frame, row -> Optional.of(row.halo().center()))
            .ellipses("", row -> row.halo().ellipses())
            .number("ellipse_pa_deg", row -> row.center().ellipseEastOfNorthDeg())
            .number("axis_ratio", row -> row.halo().shape().axisRatio())
            .number("axis_angle_deg", row -> Math.toDegrees(row.halo().shape().angleRad()))
            .number(
                    "sky_pa_deg",
                    row -> row.center().eastOfNorthDeg(row.halo().shape().angleRad()))
            .number("strength", row -> row.halo().strength())
            .number("strength_share", row -> row.halo().share())
            .number("separation", Row::separation)
            .number("strength_arcsec", row -> row.center().arcsec(row.halo().strength()))
            .number("a68_arcsec", row -> row.center().arcsec(row.center().a68()))
            .number("b68_arcsec", row -> row.center().arcsec(row.center().b68()))
            .number("a95_arcsec", row -> row.center().arcsec(row.center().a95()))
            .number("b95_arcsec", row -> row.center().arcsec(row.center().b95()))
            .number("a68_kpc", row -> row.center().kpc(row.center().a68()))
            .number("b68_kpc", row -> row.center().kpc(row.center().b68()))
            .number("separation_kpc", row -> row.center().kpc(row.separation()))
            .number("mass_100kpc_msun", Row::mass, EnclosedMass::mass)
            .number("mass_100kpc_error_msun", Row::mass, EnclosedMass::error)
            .number("mark_offset", row -> row.center().distanceTo(row.mark()))
            .number(
                    "mark_offset_arcsec",
                    row -> row.center().arcsec(row.center().distanceTo(row.mark())))
            .number("mark_offset_sigma", row -> row.center().sigmasTo(row.mark()))
            .number("systems_used", row -> row.result().systemsUsed())
            .text("message", row -> row.result().message())
            .number("peak_probability", row -> row.halo().peakProbability())
            .number("smoothing", row -> row.model.smoothing().ofCenter())
            .number(
                    "smoothing_kpc",
                    row -> row.center().kpc(row.model.smoothing().ofCenter()))
            .bounds("mass_100kpc_low_msun", "mass_100kpc_high_msun", row -> row.mass.map(EnclosedMass::interval))
            .position("dark_", Row::frame, row -> row.dark().map(DarkPeak::position))
            .ellipses("dark_", row -> row.dark().flatMap(DarkPeak::ellipses))
            .position("galaxy_", Row::frame, row -> row.dark().flatMap(DarkPeak::galaxy))
            .number("galaxy_offset", Row::galaxyOffset)
            .number("galaxy_offset_arcsec", row -> row.center().arcsec(row.galaxyOffset()))
            .number("galaxy_offset_kpc", row -> row.center().kpc(row.galaxyOffset()))
            .number(
                    "galaxy_offset_sigma",
                    Row::dark,
                    dark -> dark.galaxyOffsetSigmas().orElse(Double.NaN))
            .number("dark_smoothing", Row::darkSmoothing)
            .number("dark_smoothing_kpc", row -> row.center().kpc(row.darkSmoothing()))
            .text("placed_by", row -> Text.key(row.halo().placedBy()))
            .text("quoted", row -> row.isQuoted() ? "yes" : "no");

    private HaloTable() {}

    public static List<String> columns() {
        return LAYOUT.names();
    }

    /** Without rows if the halo fit did not run. */
    @Api
    public static Table of(Report report) {
        return LAYOUT.table(report.halos().stream()
                .flatMap(result -> IntStream.range(0, result.halos().size())
                        .mapToObj(index -> new Row(
                                report,
                                result,
                                index,
                                EnclosedMass.within(
                                        result, result.halos().get(index).center(), MASS_RADIUS_KPC)))));
    }
}
