package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.Lengths;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.draw.graphic.CenterGraphics;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.Sexagesimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A report in a few words. */
public final class Caption {
    /** Two quads reach δ = 0, and what is left of it tells only where the search stopped. */
    private static final double LEAST_DELTA_RAD = 1e-5;

    private Caption() {}

    /** What ends the title of an axis in the catalog's frame. */
    static String axisUnit(Frame frame) {
        return frame.unit() == Unit.PIXEL ? " (px)" : " (arcsec)";
    }

    /** Under a figure: the verdict, and what the headline measured unless there are several halos. */
    static List<String> lines(Report report) {
        List<String> lines = new ArrayList<>(report.verdictText().lines().stream()
                .map(line -> line.replaceAll("-(?=\\d)", "−"))
                .toList());
        report.headline()
                .filter(any -> !report.verdict().isMerging())
                .ifPresent(headline -> lines.add(Text.key(headline.method()) + ": " + measures(report) + "."));
        return lines;
    }

    /** The headline's center, to the digits that its ellipse warrants. */
    public static String center(Report report) {
        return report.headline()
                .map(result -> {
                    Estimate estimate = result.estimate().orElseThrow();
                    double precision = estimate.ellipses()
                            .map(ellipses -> ellipses.at68().b())
                            .orElse(estimate.einsteinRadius() / 100);
                    return "Center (" + CenterGraphics.title(result.method()) + "): "
                            + position(estimate.center(), report.catalog().frame(), precision / 5);
                })
                .orElse("No center was found.");
    }

    /** What else the headline measured. */
    public static String measures(Report report) {
        int all = report.systems().size();
        String quads = Text.count(report.quads().size(), "quad");
        List<String> parts = new ArrayList<>(
                List.of(all == report.quads().size() ? quads : quads + " of " + Text.count(all, "system")));

        report.headline().flatMap(MethodResult::estimate).ifPresent(estimate -> {
            estimate.deltaRad()
                    .ifPresent(delta -> parts.add((delta < LEAST_DELTA_RAD ? "δ < " : "δ = ")
                            + Text.significant(Math.max(delta, LEAST_DELTA_RAD), 3) + " rad"));
            estimate.ellipses()
                    .map(ErrorEllipses::at68)
                    .ifPresent(ellipse -> parts.add(Text.format(
                            "68%% semi-axes %s, %s",
                            new Lengths(report.catalog()).format(estimate.center(), ellipse.a(), ellipse.b()),
                            Text.key(report.settings()
                                    .errorsOf(report.headline().orElseThrow().method())))));
            estimate.axisRad()
                    .ifPresent(axis ->
                            parts.add(axis(axis, estimate, report.catalog().frame())));
        });
        return String.join(";  ", parts);
    }

    /** For a picture that may travel without its table. */
    static Optional<String> caution(Report report) {
        int count = report.warnings().size();
        return count == 0
                ? Optional.empty()
                : Optional.of("Read the " + Text.count(count, "warning") + " in the results.");
    }

    /** To the decimal place of the precision, and on the sky where that is known. */
    private static String position(Point point, Frame frame, double precision) {
        int places = (int) Math.max(0, Math.min(6, Math.ceil(-Math.log10(precision))));
        String number = "%." + places + "f" + (frame.unit() == Unit.ARCSEC ? "″" : " px");
        String onSky = frame.sky()
                .map(sky -> sky.toSky(point))
                .map(sky -> ";  RA, Dec " + Sexagesimal.format(sky))
                .orElse("");
        String inPlane = Text.format("x = " + number + ", y = " + number, point.x(), point.y());
        return (inPlane.replaceAll("-(?=[0.]++[″ ])", "") + onSky).replace('-', '−');
    }

    private static String axis(double axisRad, Estimate estimate, Frame frame) {
        double errorDeg = Math.toDegrees(estimate.axisErrorRad().orElse(Double.NaN));
        String number = errorDeg < 0.3 ? "%.2f°" : "%.1f°";
        double angleRad = frame.sky()
                .map(sky -> sky.positionAngleRad(estimate.center(), axisRad))
                .orElse(axisRad);
        return "major axis " + Text.format(number, Math.toDegrees(angleRad))
                + (Double.isNaN(errorDeg) ? "" : Text.format(" ± " + number, errorDeg))
                + (frame.sky().isPresent() ? " east of north" : " from +x");
    }
}
