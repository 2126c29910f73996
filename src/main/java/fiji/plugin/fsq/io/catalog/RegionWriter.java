package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.analysis.HaloEstimate;
import fiji.plugin.fsq.analysis.HaloResult;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.Version;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.Halo;
import fiji.plugin.fsq.io.SafeFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes a report's centers, error ellipses and axes as DS9 regions. */
public final class RegionWriter {
    private RegionWriter() {}

    public static void write(Path file, Report report) {
        Catalog catalog = report.catalog();
        RegionText text = new RegionText(
                catalog.frame(),
                List.of(
                        "Centers of " + catalog.source() + ", by FSQ " + Version.number(),
                        "Each axis reaches one Einstein radius from its center; a halo's, as far as its strength."));
        for (MethodResult result : report.results()) {
            result.estimate()
                    .filter(any -> result.method() != Method.HALOS)
                    .ifPresent(estimate -> add(
                            text,
                            Text.key(result.method()),
                            color(result.method()),
                            estimate.center(),
                            estimate.ellipses(),
                            estimate.axisRad().stream()
                                    .mapToObj(axis -> Point.polar(estimate.einsteinRadius(), axis))
                                    .findFirst()));
        }
        List<HaloEstimate> halos = report.halos().map(HaloResult::halos).orElse(List.of());
        for (int index = 0; index < halos.size(); index++) {
            Halo halo = halos.get(index).halo();
            add(
                    text,
                    "halo " + (index + 1),
                    color(Method.HALOS),
                    halo.center(),
                    halos.get(index).ellipses(),
                    Optional.of(halo.shape().majorAxis().times(halo.strength())));
        }
        SafeFile.writeText(file, text.toString());
    }

    private static void add(
            RegionText text,
            String name,
            String color,
            Point center,
            Optional<ErrorEllipses> errors,
            Optional<Point> axis) {
        String look = "color=" + color + " tag={" + name + "}";
        text.point(center, "point=cross 15 " + look + " text={" + name + " center}");
        errors.ifPresent(ellipses -> {
            text.ellipse(ellipses.at68(), look + " tag={68%}");
            text.ellipse(ellipses.at95(), look + " tag={95%} dash=1");
        });
        axis.ifPresent(reach -> text.line(center.minus(reach), center.plus(reach), "line=0 0 " + look + " tag={axis}"));
    }

    private static String color(Method method) {
        return switch (method) {
            case FSQ -> "yellow";
            case POTENTIAL -> "cyan";
            case WITT -> "magenta";
            case HALOS -> "green";
        };
    }
}
