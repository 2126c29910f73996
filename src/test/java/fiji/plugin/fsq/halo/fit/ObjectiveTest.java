package fiji.plugin.fsq.halo.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.likelihood.Likelihood;
import fiji.plugin.fsq.halo.likelihood.NoiseModel;
import fiji.plugin.fsq.halo.likelihood.Residuals;
import fiji.plugin.fsq.halo.likelihood.RowNoise;
import fiji.plugin.fsq.halo.model.Anchor;
import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.model.MassComponent;
import fiji.plugin.fsq.halo.model.MemberScaling;
import fiji.plugin.fsq.halo.model.Parameter;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Shear;
import fiji.plugin.fsq.halo.model.Thresholds;
import fiji.plugin.fsq.lens.Lens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The likelihood against finite differences and against dense algebra, with members and with no redshift of the cluster. */
class ObjectiveTest {
    private static final double STEP = 1e-5;
    private static final Catalog CATALOG =
            withoutLensRedshift(OwnLens.of(2, 5, 0.2).withMembers());
    private static final FittedImages IMAGES = new FittedImages(
            CATALOG, CATALOG.systems().stream().map(List::of).toList(), FitFrame.of(CATALOG.systems()));
    private static final Likelihood LIKELIHOOD = new Likelihood(IMAGES);
    private static final Anchor FREE = Anchor.free(IMAGES);
    private static final LensModel PLAIN = new LensModel(
            List.of(
                    new Shear(new Point(0.03, -0.02)),
                    new MemberScaling(-3, -2.5),
                    new MassComponent(FREE, new Point(0.4, -0.1), -0.3, new Point(0.2, 0.1), -1.6, Optional.empty()),
                    MassComponent.round(FREE, new Point(-1.1, 0.2), 0.4, 0.15)),
            Distances.of(IMAGES).withValues(0.45));
    private static final Objective OBJECTIVE = Objective.of(LIKELIHOOD, NoiseModel.trusting(LIKELIHOOD), PLAIN);

    private static Catalog withoutLensRedshift(Catalog catalog) {
        return catalog.withCluster(catalog.cluster().withRedshift(OptionalDouble.empty()));
    }

    private static Objective nudged(Objective at, int parameter, double step) {
        double[] steps = new double[at.parameterCount()];
        steps[parameter] = step;
        return at.movedBy(steps);
    }

    private static RealMatrix inverse(Cholesky factor) {
        return MatrixUtils.createRealMatrix(
                Stream.of(MatrixUtils.createRealIdentityMatrix(factor.size()).getData())
                        .map(factor::solve)
                        .toArray(double[][]::new));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everySlopeIsThatOfFiniteDifferences(boolean withProfiles) {
        LensModel freed = PLAIN.mapped(component -> component.withFreeProfile(1));
        double[] aside = new double[freed.parameters().size()];
        Arrays.setAll(aside, Math::sin);
        assertSlopes(OBJECTIVE.at(withProfiles ? freed.movedBy(aside) : PLAIN));
    }

    @Test
    void soAreThoseOfDelaysAndOfTheGivenParts() {
        OwnLens own = OwnLens.of(2, 5, 0.2);
        GivenPart member = GivenPart.at(GivenPart.Kind.GALAXY, new Point(8, 0));
        GivenPart inFront = new GivenPart(
                GivenPart.Kind.GALAXY,
                new Point(-9, 14),
                OptionalDouble.of(0.3),
                OptionalDouble.empty(),
                OptionalDouble.of(0.2));
        Catalog catalog = own.timed(60, 3)
                .withCluster(own.withMembers()
                        .cluster()
                        .withParts(List.of(member, inFront, GivenPart.at(GivenPart.Kind.HALO, new Point(6, -2)))));
        FittedImages images = new FittedImages(
                catalog, catalog.systems().stream().map(List::of).toList(), FitFrame.of(catalog.systems()));
        Likelihood likelihood = new Likelihood(images);
        LensModel start = LensModel.empty(images).mapped(component -> component.withFreeProfile(1));
        double[] aside = new double[start.parameters().size()];
        Arrays.setAll(aside, k -> Math.sin(k) / 2);

        assertThat(likelihood.rows()).isGreaterThan(LIKELIHOOD.rows());
        assertSlopes(Objective.of(likelihood, NoiseModel.trusting(likelihood), start.movedBy(aside)));
    }

    private static void assertSlopes(Objective at) {
        for (int k = 0; k < at.parameterCount(); k++) {
            Objective up = nudged(at, k, STEP);
            Objective down = nudged(at, k, -STEP);
            RealVector slope = new ArrayRealVector(up.whiteRows())
                    .subtract(new ArrayRealVector(down.whiteRows()))
                    .mapDivide(2 * STEP);
            double costSlope = (up.cost() - down.cost()) / (2 * STEP);

            assertThat(slope.getNorm()).as("parameter %d", k).isPositive();
            assertThat(slope.getDistance(new ArrayRealVector(at.whiteDerivatives()[k])))
                    .as("parameter %d", k)
                    .isLessThan(1e-3 * slope.getNorm());
            assertThat(-2 * at.downhill()[k])
                    .as("parameter %d", k)
                    .isCloseTo(costSlope, within(2e-3 * (1 + Math.abs(costSlope))));
        }
    }

    @Test
    void theCovarianceIsThatOfThePackagePage() {
        List<Point> images = IMAGES.positions();
        RealMatrix deflections = MatrixUtils.createRealMatrix(2 * images.size(), 2 * images.size());
        for (int i = 0; i < 2 * images.size(); i++) {
            for (int j = 0; j < 2 * images.size(); j++) {
                deflections.setEntry(i, j, between(images, i, j));
            }
        }
        RealMatrix differences = MatrixUtils.createRealMatrix(LIKELIHOOD.rows(), 2 * images.size());
        int row = 0;
        for (int s = 0; s < IMAGES.systems().size(); s++) {
            for (int column = 2 * IMAGES.firstImage(s) + 2; column < 2 * IMAGES.firstImage(s + 1); column++) {
                differences.setEntry(row, column, 1);
                differences.setEntry(row++, 2 * IMAGES.firstImage(s) + column % 2, -1);
            }
        }

        RealMatrix product = differences
                .multiply(deflections)
                .multiply(differences.transpose())
                .multiply(inverse(OBJECTIVE.covariance()));

        assertThat(product.subtract(MatrixUtils.createRealIdentityMatrix(LIKELIHOOD.rows()))
                        .getNorm())
                .isLessThan(2e-3);
    }

    /** An index is twice an image's, plus 1 for y. */
    private static double between(List<Point> images, int i, int j) {
        Point one = images.get(i / 2);
        Point other = images.get(j / 2);
        Point apart = one.minus(other);
        double sum = i == j ? Priors.OWN_VARIANCE : 0;
        for (double scale : Priors.SUBSTRUCTURE_SCALES) {
            sum += (scale == Priors.SUBSTRUCTURE_SCALES.get(0) ? Priors.FINE_SHARE_WITH_MEMBERS : 1)
                    * scale
                    / Priors.SUBSTRUCTURE_UNIT_SCALE
                    * Math.exp(-apart.dot(apart) / (2 * scale * scale))
                    * ((i % 2 == j % 2 ? 1 : 0) - along(apart, i) * along(apart, j) / (scale * scale));
        }
        for (Lens member : IMAGES.members().spheres()) {
            sum += Priors.MEMBER_SCATTER
                    * Priors.MEMBER_SCATTER
                    * along(member.at(one).deflection(), i)
                    * along(member.at(other).deflection(), j);
        }
        if (systemOf(i / 2) == systemOf(j / 2)) {
            sum += Math.pow(
                            OBJECTIVE.noise().nuisances(systemOf(i / 2)).get(0).sigma()
                                    / OBJECTIVE.noise().model().scatter(),
                            2)
                    * along(one, i)
                    * along(other, j);
        }
        return sum;
    }

    private static double along(Point vector, int index) {
        return index % 2 == 0 ? vector.x() : vector.y();
    }

    private static int systemOf(int image) {
        return (int) IntStream.range(1, IMAGES.systems().size())
                .filter(s -> IMAGES.firstImage(s) <= image)
                .count();
    }

    /** The integral is by importance sampling, from a Gaussian somewhat wider than Laplace's. */
    @Test
    void theEvidenceIsTheIntegralOverTheParameters() {
        Mode mode = OwnLens.fit(OwnLens.of(1, 8, 0.05).catalog()).best().settled(10);
        Objective best = mode.objective();
        double variance = Math.pow(best.noise().model().scatter(), 2);
        ToDoubleFunction<Objective> cost = at -> at.squares() / variance + at.priorCost();
        int count = best.parameterCount();
        double widening = 1.15;
        Random random = new Random(1);
        double[] weights = new double[20_000];
        Arrays.setAll(weights, any -> {
            double[] normal =
                    DoubleStream.generate(random::nextGaussian).limit(count).toArray();
            double[] step = mode.parameterPrecision()
                    .unwhitenTransposed(
                            Arrays.stream(normal).map(z -> widening * z).toArray());
            return Math.exp(
                    (Vectors.dot(normal, normal) - cost.applyAsDouble(best.movedBy(step)) + cost.applyAsDouble(best))
                            / 2);
        });
        double logDeterminant = -Math.log(new LUDecomposition(inverse(best.covariance())).getDeterminant());
        double logProposalVolume =
                Math.log(new LUDecomposition(inverse(mode.parameterPrecision())).getDeterminant()) / 2
                        + count * Math.log(widening);

        double integral = (mode.likelihood().rows() + Priors.SCATTER_ROWS) * Math.log(variance)
                + mode.images().substructure().priorConstant()
                + logDeterminant
                + mode.systems().stream().mapToDouble(SystemUpdate::cost).sum()
                + cost.applyAsDouble(best)
                - 2 * (Math.log(StatUtils.mean(weights)) + logProposalVolume);

        // A quarter of what decides on another component.
        assertThat(mode.evidenceCost()).isCloseTo(integral, within(Thresholds.COMPONENT_GAIN / 4));
    }

    @Test
    void inflatingAnImageCostsWhatANewFactorizationGives() {
        Mode mode = OwnLens.fit(OwnLens.of(1, 5, 0.2).catalog()).best();
        Objective before = Descent.from(mode.objective()).continued(100, 1e-10).reached();
        NoiseModel noise = before.noise().model();
        NoiseModel.OfSystem trust = before.noise().trust(0);
        GalaxyEvidence evidence = GalaxyEvidence.of(
                before, Cholesky.of(before.hessian()), mode.images().galaxies().get(0));
        for (int image : new int[] {0, 2}) {
            List<Double> inflations = new ArrayList<>(trust.imageInflations());
            inflations.set(image, inflations.get(image) + 30);
            Map<String, NoiseModel.OfSystem> systems = new HashMap<>(noise.systems());
            systems.put(mode.images().systems().get(0).name(), new NoiseModel.OfSystem(inflations, trust.nuisances()));
            RowNoise inflated = new RowNoise(
                    mode.likelihood(),
                    new NoiseModel(noise.scatter(), noise.jacobianScale(), noise.freedom(), systems),
                    before.model());
            double expected = linearCost(before, inflated.covariance()) - linearCost(before, before.covariance());
            assertThat(evidence.along(mode.likelihood().ownDeflection(0, image)).costOfAdding(30 * Priors.OWN_VARIANCE))
                    .isCloseTo(expected, within(1e-3));
        }
    }

    /** −2 ln(evidence) of the model that is linear about these parameters, under another covariance. */
    private static double linearCost(Objective at, Cholesky covariance) {
        RealMatrix slopes = MatrixUtils.createRealMatrix(at.residuals().derivatives().stream()
                        .map(Residuals.Change::rows)
                        .toArray(double[][]::new))
                .preMultiply(MatrixUtils.createRealDiagonalMatrix(at.model().parameters().stream()
                        .mapToDouble(Parameter::slope)
                        .toArray()));
        RealVector rows = new ArrayRealVector(at.residuals().rows());
        RealMatrix weight = inverse(covariance).scalarMultiply(at.precision());
        RealMatrix change = weight.subtract(inverse(at.covariance()).scalarMultiply(at.precision()));
        LUDecomposition hessian = new LUDecomposition(MatrixUtils.inverse(inverse(Cholesky.of(at.hessian())))
                .add(slopes.multiply(change).multiply(slopes.transpose())));
        RealVector gradient = slopes.operate(change.operate(rows));
        return covariance.logDeterminant()
                + Math.log(hessian.getDeterminant())
                + rows.dotProduct(weight.operate(rows))
                - gradient.dotProduct(hessian.getSolver().solve(gradient));
    }
}
