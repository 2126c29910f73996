package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.HaloFitter;
import fiji.plugin.fsq.halo.posterior.EnclosedMass;
import fiji.plugin.fsq.halo.posterior.ImagePredictor;
import fiji.plugin.fsq.halo.posterior.MassMaps;
import fiji.plugin.fsq.halo.posterior.MassModel;
import fiji.plugin.fsq.halo.posterior.PredictedImage;
import fiji.plugin.fsq.halo.posterior.SystemPrediction;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How well the mass model predicts what it was not shown. */
final class ModelValidation {
    static final List<String> WITH_MEMBERS = List.of("A2744", "AS1063", "MACS0416", "SMACS0723", "Ares");

    private static final int TURNS = 4;
    private static final double MAP_REDSHIFT = 2;

    /** An error, and whether the stated 68% interval holds the truth. */
    record Check(double error, boolean inside) {}

    private ModelValidation() {}

    /** In each turn, a quarter of the systems of three or more images lose one, which is then predicted. */
    static List<Check> leaveOut(Catalog whole) {
        List<ImageSystem> large = whole.systems().stream()
                .filter(system -> system.images().size() >= 3)
                .toList();
        List<Check> checks = new ArrayList<>();
        for (int turn = 0; turn < TURNS; turn++) {
            Map<String, LensedImage> left = new LinkedHashMap<>();
            for (int i = turn; i < large.size(); i += TURNS) {
                List<LensedImage> images = large.get(i).images();
                left.put(large.get(i).name(), images.get(i / TURNS % images.size()));
            }
            Catalog rest = whole.withSystems(whole.systems().stream()
                    .map(system -> system.withImages(system.images().stream()
                            .filter(image -> image != left.get(system.name()))
                            .toList()))
                    .toList());
            fit(rest)
                    .map(fit -> new ImagePredictor(fit))
                    .ifPresent(predictor -> left.forEach((name, image) ->
                            checks.add(nearest(predictor.of(name).orElseThrow(), image.position())
                                    .map(found -> new Check(
                                            found.position().distanceTo(image.position()),
                                            found.at68().contains(image.position())))
                                    .orElse(new Check(Double.POSITIVE_INFINITY, false)))));
        }
        return checks;
    }

    static List<Check> leaveOutOfRealClusters(boolean members) {
        return WITH_MEMBERS.parallelStream()
                .map(RealHalos::named)
                .flatMap(cluster -> leaveOutOf(cluster, members).stream())
                .toList();
    }

    private static List<Check> leaveOutOf(RealHalos cluster, boolean members) {
        Catalog catalog = cluster.catalog(members ? cluster.withMembers() : cluster.settings());
        return leaveOut(catalog.withCluster(
                catalog.cluster().withRedshift(OptionalDouble.of(Double.parseDouble(cluster.cell("lens_redshift"))))));
    }

    private static Optional<MassModel> fit(Catalog catalog) {
        return new HaloFitter(OptionalInt.empty())
                .fit(catalog, catalog.systems(), Progress.NONE)
                .map(fit -> new MassModel(fit, true, MAP_REDSHIFT));
    }

    private static Optional<PredictedImage> nearest(SystemPrediction prediction, Point position) {
        return prediction.images().stream()
                .min(Comparator.comparingDouble(image -> image.position().distanceTo(position)));
    }

    /** By the name of what was checked. */
    static Map<String, List<Check>> onMocks(List<MockCluster> mocks) {
        return mocks.parallelStream()
                .flatMap(mock -> fit(mock.catalog()
                                .inFrame(Frame.pixelsOf(mock.truth().wcs()), point -> point))
                        .filter(fit -> fit.isPhysical())
                        .stream()
                        .flatMap(fit -> checks(mock, fit).stream()))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, TreeMap::new, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private static List<Map.Entry<String, Check>> checks(MockCluster mock, MassModel fit) {
        List<Map.Entry<String, Check>> checks = new ArrayList<>();
        LensPlane plane = mock.truth().plane();
        Point center = fit.halos().get(0).center();
        EnclosedMass mass = EnclosedMass.within(fit, center, 100).orElseThrow();
        double radius = 100 / plane.kpcPerUnit();
        checks.add(Map.entry(
                "mass within 100 kpc",
                relative(
                        mass.mass(),
                        mass.error(),
                        meanConvergence(mock.mass().lens(), center, radius)
                                * Math.PI
                                * radius
                                * radius
                                * plane.massPerSquareUnit())));
        MassMaps maps = new MassMaps(fit, MAP_REDSHIFT);
        for (SystemPrediction prediction : new ImagePredictor(fit).all()) {
            MockSource source = mock.survey()
                    .sources()
                    .get(Integer.parseInt(prediction.system().name()) - 1);
            Point between = source.seen().get(0).position().plus(center).times(0.5);
            double disc = 0.05 * fit.unit();
            checks.add(Map.entry(
                    "convergence among the images",
                    relative(
                            fit.plane().strength(MAP_REDSHIFT) * meanConvergence(fit.lens(), between, disc),
                            maps.errorAt(between),
                            meanConvergence(mock.mass().lens(), between, disc))));
            prediction
                    .redshift()
                    .filter(any -> prediction.system().redshift().isEmpty())
                    .ifPresent(likely -> checks.add(Map.entry(
                            "redshift",
                            new Check(
                                    Math.abs(likely.value() / source.redshift() - 1),
                                    likely.low() <= source.redshift() && source.redshift() <= likely.high()))));
            addImageChecks(prediction, source, plane, checks);
        }
        return checks;
    }

    private static void addImageChecks(
            SystemPrediction prediction, MockSource source, LensPlane plane, List<Map.Entry<String, Check>> checks) {
        for (int i = 0; i < source.seen().size(); i++) {
            PointImage truth = source.seen().get(i);
            prediction.matchOf(i).ifPresent(found -> {
                checks.add(Map.entry(
                        "magnification",
                        relative(Math.abs(found.image().magnification()), 0, Math.abs(truth.magnification()))));
                prediction
                        .matchOf(0)
                        .filter(first -> !first.equals(found))
                        .ifPresent(first -> checks.add(Map.entry(
                                "delay",
                                relative(
                                        found.delayDays().orElseThrow()
                                                - first.delayDays().orElseThrow(),
                                        0,
                                        plane.daysPerSquareUnit(source.redshift())
                                                * (truth.arrivalTime()
                                                        - source.seen().get(0).arrivalTime())))));
            });
        }
        source.images().stream()
                .filter(image -> !source.seen().contains(image) && Math.abs(image.magnification()) > 1)
                .forEach(missing -> nearest(prediction, missing.position())
                        .ifPresent(found -> checks.add(Map.entry(
                                "place of a missing image, ″",
                                new Check(
                                        found.position().distanceTo(missing.position()) * plane.arcsecPerUnit(),
                                        found.at68().contains(missing.position()))))));
    }

    /** By a sum over the disc, and not by the deflections on its rim. */
    private static double meanConvergence(Lens lens, Point center, double radius) {
        int count = radius > 20 ? 8000 : 40;
        return IntStream.range(0, count)
                .mapToDouble(i -> lens.at(center.plus(Point.polar(radius * Math.sqrt((i + 0.5) / count), 2.399963 * i)))
                        .convergence())
                .average()
                .orElseThrow();
    }

    private static Check relative(double found, double error, double truth) {
        return new Check(Math.abs(found / truth - 1), Math.abs(found - truth) <= error);
    }

    static void print(long seed) {
        System.out.println(
                "\n| predicted | cases | median error | 90th percentile | in the 68% interval |\n| --- | --: | --: | --: | --: |");
        for (boolean members : List.of(false, true)) {
            print("real: an image left out" + (members ? ", with members, ″" : ", ″"), leaveOutOfRealClusters(members));
        }
        onMocks(HaloCase.likeReal(seed, 210)).forEach(ModelValidation::print);
    }

    private static void print(String name, List<Check> checks) {
        double[] errors = checks.stream().mapToDouble(Check::error).toArray();
        DoubleFunction<String> shown =
                error -> name.endsWith("″") ? Text.format("%.2f", error) : Text.format("%.1f%%", 100 * error);
        System.out.println(Text.format(
                "| %s | %d | %s | %s | %s |",
                name,
                checks.size(),
                shown.apply(StatUtils.percentile(errors, 50)),
                shown.apply(StatUtils.percentile(errors, 90)),
                checks.stream().anyMatch(Check::inside)
                        ? Text.format("%.0f%%", Score.percent(checks, Check::inside))
                        : "none is stated"));
    }
}
