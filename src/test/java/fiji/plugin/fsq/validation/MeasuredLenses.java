package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.catalog.Timed;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MagnifiedTarget;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.Reference;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Delays and a magnification that were measured. Nothing was tuned to them. */
final class MeasuredLenses {
    private MeasuredLenses() {}

    static void print() {
        System.out.println("\n| quantity | measured | model, with its 68% interval |\n| --- | --: | --: |");
        printQuasar();
        printHubble();
        printRequiem();
        printSupernova(false);
        printSupernova(true);
    }

    /** Muñoz et al. (2022). The catalog's first system lists the images A to E, and C arrives first. */
    private static void printQuasar() {
        RealHalos cluster = RealHalos.named("SDSSJ1004");
        SystemPrediction quasar = cluster.analyze(cluster.settings())
                .halos()
                .orElseThrow()
                .predictions()
                .get(0);
        if (!quasar.images().get(0).listed().equals(OptionalInt.of(2))) {
            throw new IllegalStateException("The model's first image is not C.");
        }
        new TreeMap<>(Map.of("A", 825, "B", 782, "D", 2458))
                .forEach((image, days) -> System.out.println(Text.format(
                        "| SDSS J1004, image %s after C, days | %d | %s |",
                        image,
                        days,
                        quasar.matchOf("ABCD".indexOf(image))
                                .flatMap(PredictedImage::delay)
                                .map(Interval::text)
                                .orElse("no image"))));
    }

    private static void printHubble() {
        RealHalos cluster = RealHalos.named("SDSSJ1004");
        Catalog catalog = cluster.catalog(cluster.settings());
        double[] days = {825.2, 782.2, 0, 2458.5, Double.NaN};
        double[] errors = {0.5, 0.4, 0, 1.0, 0};
        Report report = Analysis.run(
                Timed.catalog(
                        catalog, catalog.systems().get(0).name(), 2, place -> days[place], place -> errors[place]),
                cluster.settings());
        System.out.println("| SDSS J1004, H0 from those three delays | 67.5 (58.6 to 82.0), by another model | "
                + report.halos().orElseThrow().hubble().map(Interval::text).orElse("none") + " |");
    }

    /** Rodney et al. (2021). */
    private static void printRequiem() {
        Settings settings = Settings.defaults().with("lens_redshift", "0.338");
        SystemPrediction requiem = Analysis.run(
                        CatalogReader.read(Reference.path("halos/macs0138.csv"), settings), settings)
                .halos()
                .orElseThrow()
                .prediction("SN")
                .orElseThrow();
        List<String> measured = List.of("114 ± 30", "−17 ± 18");
        for (int place = 1; place <= measured.size(); place++) {
            System.out.println(Text.format(
                    "| SN Requiem in MACS0138, image %d after 1, days | %s | %s |",
                    place + 1,
                    measured.get(place - 1),
                    requiem.listed().delay(place, 0).orElseThrow().text()));
        }
    }

    /** Rodney et al. (2015). */
    private static void printSupernova(boolean members) {
        RealHalos cluster = RealHalos.named("A2744");
        Report report = cluster.analyze(members ? cluster.withMembers() : cluster.settings());
        Point place = report.catalog().frame().sky().orElseThrow().fromSky(new SkyPosition(3.574458, -30.399917));
        MagnifiedTarget tomas = MagnifiedTarget.of(
                        report.halos().orElseThrow(), List.of(new Target("Tomas", place, OptionalDouble.of(1.3457))))
                .get(0);
        System.out.println(Text.format(
                "| SN Tomas behind A2744, magnification%s | 2.03 ± 0.29 | %s%s |",
                members ? ", with members" : "",
                tomas.magnification().size().text(),
                tomas.constrained() ? "" : ", beyond the maps"));
    }
}
