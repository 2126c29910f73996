package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MagnifiedTarget;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.TruncatedEllipsoid;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A galaxy beside an image, in front of a mock cluster or behind it. Its images are found by exact rays through both planes. */
final class Interlopers {
    static final long UNSEEN_SEED = 51;

    /** At D_ls/D_s = 1, in the mocks' pixels of 0.25″: about 220 km/s. */
    private static final double B = 5.6;

    private static final double CUT = 24;
    private static final double BESIDE = 8;

    private final MockCluster mock;
    private final LensPlane plane;
    private final double redshift;
    private final int system;
    private final Point seen;
    private final Lens galaxy;

    /** At the first image of the first system that has three. */
    Interlopers(MockCluster mock, boolean inFront) {
        this.mock = mock;
        plane = mock.truth().plane();
        List<MockSource> sources = mock.survey().sources();
        system = IntStream.range(0, sources.size())
                .filter(s -> sources.get(s).seen().size() >= 3)
                .findFirst()
                .orElseThrow();
        redshift = inFront
                ? plane.redshift() / 2
                : (2 * plane.redshift() + sources.get(system).redshift()) / 3;
        Random random = new Random(mock.index());
        seen = sources.get(system).seen().get(0).position().plus(Point.polar(BESIDE, 7 * random.nextGaussian()));
        Point center = inFront ? seen : seen.minus(cluster(seen).times(share(plane.redshift(), redshift)));
        galaxy = TruncatedEllipsoid.of(EllipticalShape.of(center, 0.7, 7 * random.nextGaussian()), B, CUT / 100, CUT);
    }

    /**
     * At the image beside the galaxy.
     *
     * @param miss its left-out miss, in arcsec
     * @param dispersion the freed galaxy's fitted one over its true one
     */
    record Outcome(double miss, double magnificationError, double dispersion) {}

    private static List<Interlopers> of(long seed, int count, boolean inFront) {
        return HaloCase.simulated(
                        count,
                        index -> "galaxy_offset=0 pixel_scale=0.25 systems=20 seed=" + seed + " halos="
                                + (1 + index % 2))
                .stream()
                .map(mock -> new Interlopers(mock, inFront))
                .toList();
    }

    /** With rays through two planes, or else with those that the fit assumes. */
    Outcome fitted(boolean exact, boolean freed) {
        Catalog catalog = HaloCase.of(mock).catalog();
        List<ImageSystem> systems = new ArrayList<>();
        for (ImageSystem listed : catalog.systems()) {
            MockSource source = mock.survey().sources().get(systems.size());
            List<LensedImage> images = new ArrayList<>();
            for (int place = 0; place < listed.images().size(); place++) {
                Point before = source.seen().get(place).position();
                LensedImage image = listed.images().get(place);
                imageNear(before, source, exact)
                        .ifPresent(
                                now -> images.add(image.movedTo(image.position().plus(now.minus(before)))));
            }
            systems.add(listed.withImages(images));
        }
        ImageSystem own = systems.get(system);
        if (own.images().size() < 3 || !"1".equals(own.images().get(0).id())) {
            return new Outcome(Double.NaN, Double.NaN, Double.NaN);
        }
        GivenPart part = new GivenPart(
                GivenPart.Kind.GALAXY,
                seen,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.of(redshift));
        MassModel model = ModelValidation.model(catalog.withSystems(systems.stream()
                        .filter(each -> each.images().size() > 1)
                        .toList())
                .withCluster(catalog.cluster().withParts(freed ? List.of(part) : List.of())));
        MockSource source = mock.survey().sources().get(system);
        Point image = imageNear(source.seen().get(0).position(), source, exact).orElseThrow();
        double magnification = MagnifiedTarget.of(
                        model, List.of(new Target("", image, OptionalDouble.of(source.redshift()))))
                .get(0)
                .magnification()
                .size()
                .value();
        return new Outcome(
                plane.arcsecPerUnit() * model.leftOut().missOf(own.name(), 0).orElseThrow(),
                Math.abs(magnification * Math.abs(new LUDecomposition(jacobian(image, source, exact)).getDeterminant())
                        - 1),
                freed
                        ? Math.sqrt(model.freedGalaxies().get(0).b()
                                / B
                                / model.plane().dlsOverDs(model.plane().sourceRedshift()))
                        : Double.NaN);
    }

    /** D_ls/D_s. */
    private double share(double lens, double source) {
        return source > lens
                ? plane.cosmology().distance(lens, source) / plane.cosmology().distance(0, source)
                : 0;
    }

    /** At D_ls/D_s = 1. */
    private Point cluster(Point at) {
        return mock.mass().lens().at(at).deflection().times(1 / plane.dlsOverDs(plane.sourceRedshift()));
    }

    /** The lens equation of two planes : the nearer one moves the place at which a ray meets the farther. */
    private Point sourceOf(Point image, double sourceRedshift, boolean exact) {
        Point onCluster = image;
        Point onGalaxy = image;
        if (redshift < plane.redshift() && exact) {
            onCluster = image.minus(galaxy.at(image).deflection().times(share(redshift, plane.redshift())));
        } else if (redshift > plane.redshift()) {
            onGalaxy = image.minus(cluster(exact ? image : seen).times(share(plane.redshift(), redshift)));
        }
        return image.minus(cluster(onCluster).times(share(plane.redshift(), sourceRedshift)))
                .minus(galaxy.at(onGalaxy).deflection().times(share(redshift, sourceRedshift)));
    }

    private RealMatrix jacobian(Point image, MockSource source, boolean exact) {
        double step = 1e-4;
        Point here = sourceOf(image, source.redshift(), exact);
        Point x = sourceOf(image.plus(new Point(step, 0)), source.redshift(), exact)
                .minus(here)
                .times(1 / step);
        Point y = sourceOf(image.plus(new Point(0, step)), source.redshift(), exact)
                .minus(here)
                .times(1 / step);
        return MatrixUtils.createRealMatrix(new double[][] {{x.x(), y.x()}, {x.y(), y.y()}});
    }

    /** By Newton's method, in short steps. */
    private Optional<Point> imageNear(Point start, MockSource source, boolean exact) {
        Point image = start;
        for (int turn = 0; turn < 60; turn++) {
            Point miss = source.source().minus(sourceOf(image, source.redshift(), exact));
            if (miss.length() < 1e-6) {
                return Optional.of(image);
            }
            double[] solved =
                    MatrixUtils.inverse(jacobian(image, source, exact)).operate(new double[] {miss.x(), miss.y()});
            Point step = new Point(solved[0], solved[1]);
            image = image.plus(step.times(Math.min(1, 1 / step.length())));
        }
        return Optional.empty();
    }

    /** Each case without the galaxy and with it freed, but for those that lose the image beside it. */
    static List<Pair> fitted(List<Interlopers> cases, boolean exact) {
        return cases.parallelStream()
                .map(one -> new Pair(one.fitted(exact, false), one.fitted(exact, true)))
                .filter(pair -> !Double.isNaN(pair.freed.miss))
                .toList();
    }

    record Pair(Outcome without, Outcome freed) {
        double missRatio() {
            return freed.miss / without.miss;
        }
    }

    static void print(long seed, int count) {
        System.out.println("""

                | galaxy | rays | cases | left-out miss, ″ | freed | ratio | error of μ | freed | dispersion over the true one |
                | --- | --- | --: | --: | --: | --: | --: | --: | --: |""");
        for (boolean inFront : List.of(true, false)) {
            List<Interlopers> cases = of(seed, count, inFront);
            for (boolean exact : List.of(true, false)) {
                List<Pair> pairs = fitted(cases, exact);
                System.out.println(Text.format(
                        "| %s | %s | %d | %.2f | %.2f | %.2f | %.0f%% | %.0f%% | %.2f |",
                        inFront ? "in front" : "behind",
                        exact ? "two planes" : "as the fit assumes",
                        pairs.size(),
                        Score.median(pairs, pair -> pair.without.miss),
                        Score.median(pairs, pair -> pair.freed.miss),
                        Score.median(pairs, Pair::missRatio),
                        100 * Score.median(pairs, pair -> pair.without.magnificationError),
                        100 * Score.median(pairs, pair -> pair.freed.magnificationError),
                        Score.median(pairs, pair -> pair.freed.dispersion)));
            }
        }
    }
}
