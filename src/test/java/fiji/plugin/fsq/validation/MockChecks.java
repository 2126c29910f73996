package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.EnclosedMass;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockSource;
import fiji.plugin.fsq.testing.SmoothedPeaks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every number of one mock cluster's mass model against the simulator's truth. */
record MockChecks(MockCluster mock, HaloCase given, MassModel model) {
    /** Against the nearest image of the model, whatever its kind and even if it is listed. */
    static final String MISSING = "place of a missing image";

    /** Against the nearest unlisted one of its kind, if the model makes one. */
    static final String FORESEEN = "place of a missing image of a kind that is predicted";

    /** Of those that have a model with masses. */
    static <T> List<T> map(List<MockCluster> mocks, Function<MockChecks, Stream<T>> measure) {
        return map(mocks, UnaryOperator.identity(), measure);
    }

    /** The same, after a change to what the fit is given. */
    static <T> List<T> map(
            List<MockCluster> mocks, UnaryOperator<HaloCase> change, Function<MockChecks, Stream<T>> measure) {
        return mocks.parallelStream()
                .flatMap(mock -> {
                    HaloCase given = change.apply(HaloCase.of(mock));
                    return given.analyze().halos().filter(MassModel::isPhysical).stream()
                            .flatMap(model -> measure.apply(new MockChecks(mock, given, model)));
                })
                .toList();
    }

    Stream<Check> all() {
        return Stream.of(peaks(), mass(), model.predictions().stream().flatMap(this::ofSystem))
                .flatMap(Function.identity());
    }

    Stream<Check> peaks() {
        List<Check> checks = new ArrayList<>();
        for (Halo halo : model.halos()) {
            Point put = given.nearestHalo(halo.center());
            checks.add(Check.place(
                    "center",
                    halo.ellipses().orElseThrow(),
                    given.peakOf(put, model.smoothing().ofCenter()),
                    arcsec()));
            halo.dark()
                    .ifPresent(dark -> checks.add(Check.place(
                            "dark peak",
                            dark.ellipses().orElseThrow(),
                            SmoothedPeaks.of(dark(), model.smoothing().ofDark(), put),
                            arcsec())));
        }
        return checks.stream();
    }

    /** What depends on the cluster's redshift, straight from the drawn lenses, so that it has a 95% interval too. */
    Stream<Check> drawn() {
        List<Check> checks = new ArrayList<>();
        FittedImages images = model.posterior().images();
        for (int s = 0; s < images.systems().size(); s++) {
            int system = s;
            MockSource source = mock.survey()
                    .sources()
                    .get(Integer.parseInt(images.systems().get(s).name()) - 1);
            PointImage first = source.seen().get(0);
            LensField[][] fields = model.draws().fieldsAt(List.of(first.position()));
            checks.add(Check.drawn(
                    "magnification of a target",
                    IntStream.range(0, fields.length)
                            .mapToDouble(draw -> Math.abs(fields[draw][0]
                                    .times(model.draws().get(draw).plane().efficiency(source.redshift()))
                                    .magnification())),
                    Math.abs(first.magnification())));
            if (images.systems().get(s).redshift().isEmpty()) {
                checks.add(Check.drawn(
                        "redshift",
                        model.draws().stream()
                                .mapToDouble(
                                        draw -> draw.plane().redshiftAt(Math.abs(1 / draw.distanceRatios()[system]))),
                        source.redshift()));
            }
        }
        return checks.stream();
    }

    private Stream<Check> mass() {
        LensPlane plane = mock.truth().plane();
        Point center = model.halos().get(0).center();
        double radius = 100 / plane.kpcPerUnit();
        return EnclosedMass.within(model, center, 100).stream()
                .map(mass -> Check.relative(
                        "mass within 100 kpc",
                        mass.interval(),
                        meanConvergence(center, radius) * Math.PI * radius * radius * plane.massPerSquareUnit()));
    }

    private Stream<Check> ofSystem(SystemPrediction prediction) {
        MockSource source =
                mock.survey().sources().get(Integer.parseInt(prediction.system().name()) - 1);
        List<Check> checks = new ArrayList<>();
        if (prediction.system().redshift().isEmpty()) {
            prediction
                    .redshift()
                    .ifPresent(likely -> checks.add(Check.relative("redshift", likely, source.redshift())));
        }
        double days = mock.truth().plane().daysPerSquareUnit(source.redshift());
        OptionalInt first = prediction.images().isEmpty()
                ? OptionalInt.empty()
                : prediction.images().get(0).listed();
        for (PredictedImage image : prediction.images()) {
            image.listed().ifPresent(place -> {
                PointImage truth = source.seen().get(place);
                checks.add(
                        Check.relative("magnification", image.magnification().size(), Math.abs(truth.magnification())));
                if (first.isPresent()
                        && first.getAsInt() != place
                        && image.delay().isPresent()) {
                    checks.add(Check.relative(
                            "delay",
                            image.delay().get(),
                            days
                                    * (truth.arrivalTime()
                                            - source.seen()
                                                    .get(first.getAsInt())
                                                    .arrivalTime())));
                }
            });
        }
        source.images().stream()
                .filter(image -> !source.seen().contains(image) && Math.abs(image.magnification()) > 1)
                .forEach(missing -> {
                    ModelValidation.nearest(prediction, missing.position())
                            .ifPresent(found ->
                                    checks.add(Check.place(MISSING, found.ellipses(), missing.position(), arcsec())));
                    prediction.images().stream()
                            .filter(image ->
                                    image.listed().isEmpty() && image.image().type() == missing.type())
                            .min(Comparator.comparingDouble(
                                    image -> image.position().distanceTo(missing.position())))
                            .ifPresent(found ->
                                    checks.add(Check.place(FORESEEN, found.ellipses(), missing.position(), arcsec())));
                });
        return checks.stream();
    }

    /** By a sum over the disc, and not by the deflections on its rim. */
    private double meanConvergence(Point center, double radius) {
        int count = 8000;
        return IntStream.range(0, count)
                .mapToDouble(i -> mock.mass()
                        .lens()
                        .at(center.plus(Point.polar(radius * Math.sqrt((i + 0.5) / count), 2.399963 * i)))
                        .convergence())
                .average()
                .orElseThrow();
    }

    /** All but the members, which come last. */
    private Lens dark() {
        List<Lens> parts = mock.mass().lens().parts();
        return new LensSum(parts.subList(0, parts.size() - mock.mass().members().size()));
    }

    private double arcsec() {
        return mock.truth().plane().arcsecPerUnit();
    }
}
