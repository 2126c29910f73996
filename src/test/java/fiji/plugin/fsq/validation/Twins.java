package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MagnifiedTarget;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.halo.measure.Smoothing;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.io.lenstool.LenstoolMisses;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.testing.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The reference's twins: real clusters' layouts, solved in a published model whose truth is known. */
final class Twins {
    static final String BEYOND = "magnification beyond the images";
    static final List<String> NAMES = List.of("a2744", "as1063", "smacs0723");

    private static final double TARGET_REDSHIFT = 3;

    private Twins() {}

    /** By the name of what was checked. */
    static Map<String, List<Check>> checks(boolean members) {
        return Check.byName(NAMES.parallelStream().flatMap(name -> checks(name, members).stream()));
    }

    private static List<Map<String, String>> peaks(String name, double smoothingKpc) {
        return Reference.rows(Reference.path("twins/peaks.csv")).stream()
                .filter(row ->
                        row.get("cluster").equals(name) && Reference.number(row, "smoothing_kpc") == smoothingKpc)
                .toList();
    }

    static Catalog catalog(String name, boolean members) {
        Settings settings = Settings.defaults();
        if (members) {
            settings = settings.with(
                    "members", Reference.path("twins/" + name + "_members.csv").toString());
        }
        Catalog read = CatalogReader.read(Reference.path("twins/" + name + ".csv"), settings);
        double redshift = Reference.number(peaks(name, Smoothing.CENTER_KPC).get(0), "lens_redshift");
        return read.withCluster(read.cluster().withRedshift(OptionalDouble.of(redshift)));
    }

    /** The rows of each system's images. */
    static Map<String, List<Map<String, String>>> truth(String name) {
        return Reference.rows(Reference.path("twins/" + name + "_truth.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.get("system")));
    }

    private static List<Check> checks(String name, boolean members) {
        List<Map<String, String>> peaks = peaks(name, Smoothing.CENTER_KPC);
        Catalog catalog = catalog(name, members);
        MassModel model = Analysis.run(catalog, Settings.defaults().with("method", "halos"))
                .halos()
                .orElseThrow();
        List<Check> checks = new ArrayList<>(targetsBeyond(name, catalog, model));
        for (Map<String, String> peak : peaks) {
            Halo halo = model.nearest(point(peak, "x", "y"));
            checks.add(Check.place("center", halo.ellipses().orElseThrow(), point(peak, "x", "y"), 1));
        }
        for (Map<String, String> peak : peaks(name, Smoothing.DARK_KPC)) {
            Halo halo = model.nearest(point(peak, "x", "y"));
            if (members && !peak.get("dark_x").isEmpty()) {
                checks.add(Check.place(
                        "dark peak",
                        halo.dark().orElseThrow().ellipses().orElseThrow(),
                        point(peak, "dark_x", "dark_y"),
                        1));
            }
        }
        Map<String, List<Map<String, String>>> truth = truth(name);
        model.predictions()
                .forEach(prediction ->
                        addImages(prediction, truth.get(prediction.system().name()), checks));
        return checks;
    }

    /** On a grid, outside the outermost images but within an Einstein radius of them. The truth is the published model. */
    private static List<Check> targetsBeyond(String name, Catalog catalog, MassModel model) {
        Lens truth = LenstoolMisses.lensOf(LenstoolMisses.read(Reference.path("lenstool/" + name + "/best.par")));
        List<Point> hull = Polygons.hull(catalog.positions());
        Grid grid = new Grid(Point.mean(hull), model.unit() / 4, 41);
        List<Target> targets = IntStream.range(0, grid.size() * grid.size())
                .mapToObj(grid::node)
                .filter(node ->
                        Polygons.distanceOutside(hull, node) > 0 && Polygons.distanceOutside(hull, node) < model.unit())
                .map(node -> new Target("", node, OptionalDouble.of(TARGET_REDSHIFT)))
                .toList();
        double ratio = model.plane().dlsOverDs(TARGET_REDSHIFT);
        return MagnifiedTarget.of(model, targets).stream()
                .map(target -> Check.relative(
                        BEYOND,
                        target.magnification().size(),
                        Math.abs(truth.at(target.target().position())
                                .times(ratio)
                                .magnification())))
                .toList();
    }

    private static void addImages(SystemPrediction prediction, List<Map<String, String>> truth, List<Check> checks) {
        OptionalInt first = prediction.images().get(0).listed();
        for (PredictedImage image : prediction.images()) {
            image.listed().ifPresent(place -> {
                checks.add(Check.relative(
                        "magnification",
                        image.magnification().size(),
                        Math.abs(Reference.number(truth.get(place), "mu"))));
                if (first.isPresent() && first.getAsInt() != place) {
                    checks.add(Check.relative(
                            "delay",
                            image.delay().orElseThrow(),
                            Reference.number(truth.get(place), "delay_days")
                                    - Reference.number(truth.get(first.getAsInt()), "delay_days")));
                }
            });
        }
    }

    private static Point point(Map<String, String> row, String x, String y) {
        return new Point(Reference.number(row, x), Reference.number(row, y));
    }

    static void print() {
        System.out.println("\n" + Check.HEADER);
        checks(false).values().forEach(checks -> System.out.println(Check.row("", checks)));
        checks(true).values().forEach(checks -> System.out.println(Check.row("with members: ", checks)));
    }
}
