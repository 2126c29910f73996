package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.Version;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassMaps;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.lens.CriticalCurve;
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
            if (result.method().assumesOneCenter() && result.estimate().isPresent()) {
                Estimate estimate = result.estimate().get();
                add(
                        text,
                        Text.key(result.method()),
                        color(result.method()),
                        estimate.center(),
                        estimate.ellipses(),
                        estimate.axisRad().stream()
                                .mapToObj(axis -> Point.polar(estimate.einsteinRadius(), axis))
                                .findFirst());
            }
        }
        List<Halo> halos = report.halos().map(MassModel::halos).orElse(List.of());
        for (int index = 0; index < halos.size(); index++) {
            Halo halo = halos.get(index);
            add(
                    text,
                    "halo " + (index + 1),
                    color(Method.HALOS),
                    halo.center(),
                    halo.ellipses(),
                    Optional.of(halo.shape().majorAxis().times(halo.strength())));
        }
        SafeFile.writeText(file, text.toString());
    }

    /** Critical curves in red, and caustics in yellow. */
    public static void writeCurves(Path file, Catalog catalog, MassMaps maps) {
        RegionText text = new RegionText(
                catalog.frame(),
                List.of("Critical curves and caustics of " + catalog.source() + " for a source at redshift "
                        + Text.significant(maps.sourceRedshift(), 4) + ", by FSQ " + Version.number()));
        for (CriticalCurve curve : maps.curves()) {
            text.curve(curve.points(), curve.closed(), "color=red tag={critical curve}");
            text.curve(curve.caustic(), curve.closed(), "color=yellow tag={caustic}");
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
