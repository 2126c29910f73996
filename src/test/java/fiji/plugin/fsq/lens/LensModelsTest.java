package fiji.plugin.fsq.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LensModelsTest {
    private static final Point CENTER = new Point(0.31, -0.17);
    private static final EllipticalShape TILTED = EllipticalShape.of(CENTER, 0.62, 0.7);
    private static final double STEP = 1e-5;

    static Stream<Named<Lens>> models() {
        Lens nfw = new EllipticalPotential(new NfwProfile(0.3, 1.4), TILTED);
        Lens shear = ExternalShear.fromMassToward(CENTER, 0.08, 2.1);
        Lens plummer = new Plummer(CENTER, 0.8, 0.3);
        return Stream.of(
                Named.of("point mass", new Plummer(CENTER, 0.8, 0)),
                Named.of("Plummer", plummer),
                Named.of("singular sphere", new IsothermalEllipsoid(EllipticalShape.round(CENTER), 1.2, 0)),
                Named.of("cored sphere", new IsothermalEllipsoid(EllipticalShape.round(CENTER), 1.2, 0.3)),
                Named.of("singular ellipsoid", new IsothermalEllipsoid(TILTED, 1.2, 0)),
                Named.of("cored ellipsoid", new IsothermalEllipsoid(TILTED, 1.2, 0.3)),
                Named.of(
                        "flat cored ellipsoid", new IsothermalEllipsoid(EllipticalShape.of(CENTER, 0.25, 2), 1.2, 0.3)),
                Named.of("singular potential", new EllipticalPotential(new IsothermalProfile(1.2, 0), TILTED)),
                Named.of("cored potential", new EllipticalPotential(new IsothermalProfile(1.2, 0.2), TILTED)),
                Named.of("round NFW", new EllipticalPotential(new NfwProfile(0.3, 1.4), EllipticalShape.round(CENTER))),
                Named.of("elliptical NFW", nfw),
                Named.of("shear", shear),
                Named.of("truncated ellipsoid", TruncatedEllipsoid.of(TILTED, 1.2, 0.1, 2)),
                Named.of("truncated sphere", new TruncatedSphere(CENTER, 1.2, 0.1, 2)),
                Named.of(
                        "ripples",
                        new GaussianRipples(
                                0.7,
                                List.of(CENTER, Point.ORIGIN),
                                List.of(new Point(0.2, -0.1), new Point(0.05, 0.3)),
                                new double[] {0.15, -0.1})),
                Named.of("wave", new PlaneWave(new Point(0.4, -0.2), 0.4, 2)),
                Named.of("sum", new LensSum(List.of(nfw, shear, plummer))));
    }

    @ParameterizedTest
    @MethodSource("models")
    void deflectionConvergenceAndShearAreDerivativesOfThePotential(Lens lens) {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            Point at = somewhere(random);
            double step = 1e-3 * at.distanceTo(CENTER);
            ToDoubleFunction<Point> alongX = point -> slope(lens::potential, point, new Point(step, 0));
            ToDoubleFunction<Point> alongY = point -> slope(lens::potential, point, new Point(0, step));
            double xx = slope(alongX, at, new Point(step, 0));
            double yy = slope(alongY, at, new Point(0, step));
            double xy = slope(alongX, at, new Point(0, step));
            LensField field = lens.at(at);
            double tolerance = 1e-6 * (1 + Math.abs(xx) + Math.abs(xy));
            assertThat(field.deflectionX()).isCloseTo(alongX.applyAsDouble(at), within(1e-8));
            assertThat(field.deflectionY()).isCloseTo(alongY.applyAsDouble(at), within(1e-8));
            assertThat(field.convergence()).isCloseTo((xx + yy) / 2, within(tolerance));
            assertThat(field.shear1()).isCloseTo((xx - yy) / 2, within(tolerance));
            assertThat(field.shear2()).isCloseTo(xy, within(tolerance));
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void noThirdDerivativeInADiscExceedsItsBound(Lens lens) {
        Random random = new Random(2);
        for (int i = 0; i < 10_000; i++) {
            Point at = somewhere(random);
            double radius = i % 2 * random.nextDouble() * at.distanceTo(CENTER);
            Point middle = at.plus(Point.polar(radius, 7 * random.nextDouble()));
            double angle = 7 * random.nextDouble();
            ToDoubleFunction<Point> second = point -> {
                LensField field = lens.at(point);
                return field.convergence()
                        + field.shear1() * Math.cos(2 * angle)
                        + field.shear2() * Math.sin(2 * angle);
            };
            assertThat(Math.abs(slope(second, at, Point.polar(STEP, angle))))
                    .isLessThanOrEqualTo(1.000001 * lens.thirdDerivativeBound(middle.x(), middle.y(), radius) + 1e-9);
        }
    }

    /** Equations 11 and 14 to 16 of Wright and Brainerd (2000), in units of ρs·rs/Σc. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.09, 0.11, 0.5, 0.99, 0.996, 1, 1.004, 1.01, 2, 30})
    void nfwConvergenceAndShearFollowWrightAndBrainerd(double x) {
        double convergence = 2.0 / 3;
        double shear = 10.0 / 3 + 4 * Math.log(0.5);
        if (x != 1) {
            double root = Math.sqrt(Math.abs(1 - x * x));
            double argument = Math.sqrt(Math.abs(1 - x) / (1 + x));
            double arc = x < 1 ? Math.log((1 + argument) / (1 - argument)) / 2 : Math.atan(argument);
            convergence = 2 / (x * x - 1) * (1 - 2 / root * arc);
            shear = 8 * arc / (x * x * root)
                    + 4 / (x * x) * Math.log(x / 2)
                    - 2 / (x * x - 1)
                    + 4 * arc / ((x * x - 1) * root);
        }
        LensField field = new EllipticalPotential(new NfwProfile(0.3, 7), EllipticalShape.round(CENTER))
                .at(CENTER.plus(Point.polar(7 * x, 1)));
        assertThat(field.convergence()).isCloseTo(0.3 * convergence, withinPercentage(1e-6));
        assertThat(field.shear()).isCloseTo(0.3 * shear, withinPercentage(1e-6));
    }

    @Test
    void anEllipsoidsConvergenceIsConstantOnItsEllipses() {
        Lens lens = new IsothermalEllipsoid(TILTED, 1.2, 0.3);
        double expected = 1.2 / (2 * Math.sqrt(0.62 * 0.62 * 0.09 + 0.62 * 4));
        for (double phase = 0; phase < 6; phase += 0.5) {
            assertThat(lens.at(TILTED.onEllipse(2, phase)).convergence()).isCloseTo(expected, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1})
    void aTruncatedEllipsoidHasTheConvergenceOfEliasdottirEtAl(double core) {
        Lens lens = TruncatedEllipsoid.of(TILTED, 1.2, core, 2);
        double epsilon = (1 - 0.62) / (1 + 0.62);
        for (double u = -3; u < 3; u += 0.7) {
            double v = 0.4 * u + 0.9;
            double radius = Math.hypot(u / (1 + epsilon), v / (1 - epsilon));
            double expected = 0.6 * 2 / (2 - core) * (1 / Math.hypot(core, radius) - 1 / Math.hypot(2, radius));
            assertThat(lens.at(TILTED.pointAt(u, v)).convergence()).isCloseTo(expected, within(1e-12));
        }
    }

    @Test
    void anExternalShearIsThatOfADistantPointMass() {
        LensField tide = new Plummer(Point.polar(10, 2.1), 2, 0).at(Point.ORIGIN);
        LensField shear = ExternalShear.fromMassToward(Point.ORIGIN, 0.04, 2.1).at(CENTER);
        assertThat(shear.shear1()).isCloseTo(tide.shear1(), within(1e-14));
        assertThat(shear.shear2()).isCloseTo(tide.shear2(), within(1e-14));
    }

    private static Point somewhere(Random random) {
        return CENTER.plus(Point.polar(0.05 * Math.pow(200, random.nextDouble()), 7 * random.nextDouble()));
    }

    /** By a five-point stencil. */
    private static double slope(ToDoubleFunction<Point> function, Point at, Point step) {
        DoubleUnaryOperator rise = steps -> function.applyAsDouble(at.plus(step.times(steps)))
                - function.applyAsDouble(at.minus(step.times(steps)));
        return (8 * rise.applyAsDouble(1) - rise.applyAsDouble(2)) / (12 * step.length());
    }
}
