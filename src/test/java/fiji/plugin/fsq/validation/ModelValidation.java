package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Knots;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.fit.HaloFitter;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.ModelOptions;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** How well the mass model predicts what it was not shown. */
final class ModelValidation {
    static final List<String> WITH_MEMBERS = List.of("A2744", "AS1063", "MACS0416", "SMACS0723", "Ares");
    private static final int TURNS = 4;
    private static final int EVERY_IMAGE = 10;
    private static final String LEFT_OUT = "an image left out";

    private ModelValidation() {}

    /** What is left out. An image's other knots nearly give its place away, so the whole image is the harder test. */
    enum Gap {
        ONE_KNOT,
        WHOLE_IMAGE;

        List<List<ImageSystem>> sourcesOf(Catalog catalog) {
            List<ImageSystem> systems = bySize(catalog);
            return this == WHOLE_IMAGE
                    ? Knots.galaxies(systems)
                    : systems.stream().map(List::of).toList();
        }
    }

    /**
     * In each turn, a quarter of the sources with three or more images lose one, and it is then predicted. So many images of each
     * source get their turn, or all that it has.
     */
    static List<Check> leaveOut(Catalog whole, int imagesEach, Gap gap) {
        List<List<ImageSystem>> large = gap.sourcesOf(whole).stream()
                .filter(knots -> knots.get(0).images().size() >= 3)
                .sorted(Comparator.comparingInt(knots -> whole.systems().indexOf(knots.get(0))))
                .toList();
        List<Check> checks = new ArrayList<>();
        for (int turn = 0; turn < TURNS * imagesEach; turn++) {
            Map<String, LensedImage> left = new LinkedHashMap<>();
            Set<LensedImage> gone = new HashSet<>();
            for (int i = turn % TURNS; i < large.size(); i += TURNS) {
                List<LensedImage> images = large.get(i).get(0).images();
                if (turn / TURNS < images.size()) {
                    int place = (i / TURNS + turn / TURNS) % images.size();
                    left.put(large.get(i).get(0).name(), images.get(place));
                    List<LensedImage> all = large.get(i).stream()
                            .flatMap(knot -> knot.images().stream())
                            .toList();
                    Knots.wholeImages(large.get(i)).get(place).forEach(image -> gone.add(all.get(image)));
                }
            }
            if (left.isEmpty()) {
                continue;
            }
            MassModel model = model(whole.withSystems(whole.systems().stream()
                    .map(system -> system.withImages(system.images().stream()
                            .filter(image -> !gone.contains(image))
                            .toList()))
                    .filter(system -> system.images().size() > 1)
                    .toList()));
            left.forEach((name, image) ->
                    checks.add(nearest(model.prediction(name).orElseThrow(), image.position())
                            .map(found -> Check.place(LEFT_OUT, found.ellipses(), image.position(), 1))
                            .orElse(new Check(LEFT_OUT + ", ″", Double.POSITIVE_INFINITY, false, Optional.of(false)))));
        }
        return checks;
    }

    /** Those of two or more images. */
    static List<ImageSystem> bySize(Catalog catalog) {
        return catalog.systems().stream()
                .filter(system -> system.images().size() > 1)
                .sorted(Comparator.comparingDouble(
                        system -> Spread.of(system.positions()).rms()))
                .toList();
    }

    /** A real cluster's median miss as the fit states it, and the misses of refits. */
    record LeftOut(String cluster, double stated, List<Check> refits) {
        double refitMedian() {
            return Score.median(refits, Check::error);
        }
    }

    static List<LeftOut> leaveOutOfRealClusters(boolean members, int imagesEach, Gap gap) {
        return WITH_MEMBERS.parallelStream()
                .map(RealHalos::named)
                .map(cluster -> {
                    Catalog read = cluster.catalog(members ? cluster.withMembers() : cluster.settings());
                    Catalog catalog = read.withCluster(read.cluster()
                            .withRedshift(OptionalDouble.of(Double.parseDouble(cluster.cell("lens_redshift")))));
                    return new LeftOut(
                            cluster.name(), model(catalog).leftOut().median(), leaveOut(catalog, imagesEach, gap));
                })
                .toList();
    }

    static MassModel model(Catalog catalog) {
        HaloFit fit = new HaloFitter(OptionalInt.empty(), true)
                .fit(catalog, catalog.systems(), Progress.NONE)
                .orElseThrow();
        return MassModel.of(
                fit,
                new ModelOptions(
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        true,
                        OptionalInt.of(100),
                        1,
                        Optional.empty()));
    }

    static Optional<PredictedImage> nearest(SystemPrediction prediction, Point position) {
        return prediction.images().stream()
                .min(Comparator.comparingDouble(image -> image.position().distanceTo(position)));
    }

    /** By the name of what was checked. */
    static Map<String, List<Check>> onMocks(long seed, int count, String options) {
        return Check.byName(MockChecks.map(HaloCase.likeReal(seed, count, options), MockChecks::all).stream());
    }

    /** The same with members, of which the main halo's is listed two magnitudes too bright. */
    static Map<String, List<Check>> onBrightCentralGalaxies(long seed, int count) {
        return Check.byName(MockChecks.map(
                HaloCase.likeReal(seed, count, HaloValidation.WITH_MEMBERS),
                given -> given.withCentralGalaxyBrighter(2),
                MockChecks::all)
                .stream());
    }

    /** Of each cluster's halos, the main one first: whether its galaxy is called offset at 95%, if it lies so many pixels off. */
    private static List<List<Boolean>> calledOffset(long seed, int count, double offset) {
        return MockChecks.map(
                HaloCase.likeReal(seed, count, "galaxy_offset=" + offset),
                checks -> Stream.of(checks.model().halos().stream()
                        .map(halo -> offsetSigmas(halo) > 2.45)
                        .toList()));
    }

    /** 0 where none is stated. */
    static double offsetSigmas(Halo halo) {
        return halo.dark().map(dark -> dark.galaxyOffsetSigmas().orElse(0)).orElse(0.0);
    }

    static void printLeftOut() {
        System.out.println(
                "\n| cluster | members | stated, ″ | by refits, ″ | refits in 68% | in 95% |\n| --- | --- | --: | --: | --: | --: |");
        for (boolean members : List.of(false, true)) {
            List<LeftOut> clusters = leaveOutOfRealClusters(members, EVERY_IMAGE, Gap.WHOLE_IMAGE);
            LeftOut pooled = new LeftOut(
                    "all",
                    Double.NaN,
                    clusters.stream().flatMap(one -> one.refits.stream()).toList());
            Stream.concat(clusters.stream(), Stream.of(pooled))
                    .forEach(one -> System.out.println(Text.format(
                                    "| %s | %s | %.2f | %.2f | %.0f%% | %.0f%% |",
                                    one.cluster,
                                    members ? "yes" : "no",
                                    one.stated,
                                    one.refitMedian(),
                                    Score.percent(one.refits, Check::inside),
                                    Check.percentInside95(one.refits))
                            .replace("NaN", "")));
        }
    }

    static void printMocks(long seed, int count) {
        System.out.println("\n" + Check.HEADER);
        onMocks(seed, count, "").values().forEach(checks -> System.out.println(Check.row("", checks)));
        onMocks(seed, count, HaloValidation.WITH_MEMBERS)
                .values()
                .forEach(checks -> System.out.println(Check.row("with members: ", checks)));
        onBrightCentralGalaxies(seed, count / 5)
                .values()
                .forEach(checks -> System.out.println(Check.row("a central galaxy too bright: ", checks)));
    }

    static void printOffsets(long seed) {
        System.out.println(
                "\n| the galaxy's offset, ″ | clusters | called offset, in the main halo | in another |\n| --: | --: | --: | --: |");
        for (double pixels : List.of(0.0, 4.0, 8.0, 12.0)) {
            List<List<Boolean>> called = calledOffset(seed, 84, pixels);
            System.out.println(Text.format(
                    "| %.0f | %d | %.0f%% | %.0f%% |",
                    pixels / 4,
                    called.size(),
                    Score.percent(called, halos -> halos.get(0)),
                    Score.percent(
                            called.stream()
                                    .flatMap(halos -> halos.stream().skip(1))
                                    .toList(),
                            Boolean::booleanValue)));
        }
    }
}
