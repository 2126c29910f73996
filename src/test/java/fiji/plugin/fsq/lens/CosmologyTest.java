package fiji.plugin.fsq.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of astropy 5.2.1's FlatLambdaCDM. */
class CosmologyTest {
    private static final LensPlane PLANE = new LensPlane(Cosmology.STANDARD, 0.4, 2, 1);

    @ParameterizedTest
    @CsvSource({
        "70, 0.3, 0, 0.05, 201.6227253148454",
        "70, 0.3, 0, 0.4, 1108.2472822128027",
        "70, 0.3, 0, 2, 1726.620691469792",
        "70, 0.3, 0, 10, 858.2045114909307",
        "70, 0.3, 0.4, 2, 1209.4386264371508",
        "70, 0.3, 0.4, 0.45, 117.93642320403731",
        "70, 0.3, 1.2, 7, 608.021370436155",
        "67.66, 0.3111, 0, 10, 876.3562761540103",
        "67.66, 0.3111, 0.4, 2, 1236.2303669967396"
    })
    void distancesMatchAstropy(double hubble, double omegaMatter, double near, double far, double mpc) {
        assertThat(new Cosmology(hubble, omegaMatter).distance(near, far)).isCloseTo(mpc, withinPercentage(1e-8));
    }

    @Test
    void physicalScalesMatchAstropy() {
        assertThat(Cosmology.STANDARD.criticalDensity(0.4)).isCloseTo(207144457404.21616, withinPercentage(1e-7));
        assertThat(PLANE.criticalSurfaceDensity()).isCloseTo(2142135233295205.2, withinPercentage(1e-7));
        assertThat(PLANE.daysPerSquareUnit(2)).isCloseTo(62.02169777818396, withinPercentage(1e-7));
    }

    @Test
    void strengthIsTheRatioOfDistancesAndZeroInFront() {
        double atTwo = 1209.4386264371508 / 1726.620691469792;
        LensPlane nearer = new LensPlane(Cosmology.STANDARD, 0.4, 0.45, 1);
        double atNearer = 117.93642320403731 / Cosmology.STANDARD.distance(0, 0.45);
        assertThat(nearer.efficiency(2)).isCloseTo(atTwo / atNearer, within(1e-9));
        assertThat(PLANE.efficiency(0.3)).isZero();
    }

    @Test
    void anNfwHaloHasTheScalesOfItsMassAndConcentration() {
        double criticalDensity = 207144457404.21616;
        double scaleMpc = Math.cbrt(1e15 * 3 / (800 * Math.PI * criticalDensity)) / 5;
        double overdensity = 200.0 / 3 * 125 / (Math.log(6) - 5.0 / 6);
        NfwProfile halo = NfwProfile.of(1e15, 5, PLANE);
        assertThat(halo.scaleRadius())
                .isCloseTo(3600 * Math.toDegrees(scaleMpc / 1108.2472822128027), withinPercentage(1e-6));
        assertThat(halo.kappaS())
                .isCloseTo(scaleMpc * overdensity * criticalDensity / 2142135233295205.2, withinPercentage(1e-6));
    }
}
