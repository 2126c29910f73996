package fiji.plugin.fsq.validation;

import static fiji.plugin.fsq.testing.Reference.number;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.Reference;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reference catalogs that have a published center. */
final class RealCenters {
    private RealCenters() {}

    static Report analyze(String file, Settings settings) {
        return Analysis.run(CatalogReader.read(Reference.path("catalogs/" + file)), settings);
    }

    static Point published(String file, Frame frame) {
        Map<String, String> row = Reference.expected("catalogs").stream()
                .filter(candidate -> candidate.get("file").equals(file))
                .findFirst()
                .orElseThrow();
        return row.get("x").isEmpty()
                ? frame.sky().orElseThrow().fromSky(new SkyPosition(number(row, "ra_deg"), number(row, "dec_deg")))
                : new Point(number(row, "x"), number(row, "y"));
    }

    /** Each method's distance from the published center, with the mean radius of its 68% ellipse. */
    static Stream<String> rows() {
        return Stream.of(
                        "ares_multimages.txt",
                        "as1063_silver.cat",
                        "as1063_caminha2016.tsv",
                        "smacs0723_arcs.dat",
                        "sdssj1004_grale.txt",
                        "a1689_halkola2006.csv")
                .map(file -> {
                    Report report = analyze(file, Settings.defaults().with("method", "all"));
                    Point published = published(file, report.catalog().frame());
                    return report.results().stream()
                            .map(result -> result.estimate()
                                    .map(estimate -> cell(estimate, published))
                                    .orElse("no center"))
                            .collect(Collectors.joining(" | ", "| `" + file + "` | ", " |"));
                });
    }

    private static String cell(Estimate estimate, Point published) {
        return Text.format("%.2f", estimate.center().distanceTo(published))
                + estimate.ellipses()
                        .map(errors -> Text.format(" (%.1f)", errors.at68().meanRadius()))
                        .orElse("");
    }
}
