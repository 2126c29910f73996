package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.Version;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.SafeFile;
import java.nio.file.Path;
import java.util.List;

/** Writes a report's centers, error ellipses and axes as DS9 regions. */
public final class RegionWriter {
    private RegionWriter() {}

    public static void write(Path file, Report report) {
        Catalog catalog = report.catalog();
        RegionText text = new RegionText(
                catalog.frame(),
                List.of(
                        "Centers of " + catalog.source() + ", by FSQ " + Version.number(),
                        "Each axis reaches one Einstein radius from its center."));
        for (MethodResult result : report.results()) {
            result.estimate().ifPresent(estimate -> add(text, result.method(), estimate));
        }
        SafeFile.writeText(file, text.toString());
    }

    private static void add(RegionText text, Method method, Estimate estimate) {
        String name = Text.key(method);
        String look = "color=" + color(method) + " tag={" + name + "}";
        Point center = estimate.center();
        text.point(center, "point=cross 15 " + look + " text={" + name + " center}");
        estimate.ellipses().ifPresent(ellipses -> {
            text.ellipse(ellipses.at68(), look + " tag={68%}");
            text.ellipse(ellipses.at95(), look + " tag={95%} dash=1");
        });
        estimate.axisRad().ifPresent(axis -> {
            Point reach = Point.polar(estimate.einsteinRadius(), axis);
            text.line(center.minus(reach), center.plus(reach), "line=0 0 " + look + " tag={axis}");
        });
    }

    private static String color(Method method) {
        return switch (method) {
            case FSQ -> "yellow";
            case POTENTIAL -> "cyan";
            case WITT -> "magenta";
        };
    }
}
