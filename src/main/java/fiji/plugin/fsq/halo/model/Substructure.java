package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.GaussianRipples;
import fiji.plugin.fsq.lens.PlaneWave;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;

/**
 * Mass that no component describes, as a Gaussian process in the lens's potential with the covariance
 * Σ variance(ℓ) · ℓ² · exp(−ρ²/2ℓ²). Its deflections are noise that nearby images share, so knots of one source need no
 * special care. Variances are in units of the fit's own.
 *
 * @param fineShare of the narrowest width's usual variance
 * @param typicalScatter the fitted σ is drawn toward this as if by {@code scatterRows} rows of data
 */
public record Substructure(double fineShare, double typicalScatter, double scatterRows) {
    /** Each has a cosine and a sine. */
    private static final int WAVE_VECTORS = 96;

    /** Times the narrowest width. Shorter waves hold under 1% of the convergence's variance. */
    private static final double LARGEST_WAVE_NUMBER = 4.5;

    /** The wave numbers go as this power of their rank, so that the few long waves cover all directions too. */
    private static final double SPACING_POWER = 1.5;

    private static final double GOLDEN_ANGLE = Math.PI * (Math.sqrt(5) - 1) / 2;

    public static Substructure beside(MemberLenses members) {
        return members.spheres().isEmpty()
                ? new Substructure(1, Priors.TYPICAL_SCATTER, Priors.SCATTER_ROWS)
                : new Substructure(
                        Priors.FINE_SHARE_WITH_MEMBERS,
                        Priors.TYPICAL_SCATTER_WITH_MEMBERS,
                        Priors.SCATTER_ROWS_WITH_MEMBERS);
    }

    /** What makes that prior integrate to 1, as a cost, so that the evidence with members can be held against that without. */
    public double priorConstant() {
        return 2 * Gamma.logGamma(scatterRows / 2) - scatterRows * Math.log(priorSquares() / 2);
    }

    /** What the scatter's prior adds to the rows' weighted squares. */
    public double priorSquares() {
        return scatterRows * typicalScatter * typicalScatter;
    }

    /**
     * The process's covariance with Σ weight · (its deflection at a center) + Σ level · (its potential there), as a lens for each width. This is both what the
     * likelihood's covariance is made of and the form of the process's posterior mean. All is in a frame in which the fit's
     * unit has the given length.
     */
    public List<GaussianRipples> ripples(double unit, List<Point> centers, List<Point> weights, double[] levels) {
        return Priors.SUBSTRUCTURE_SCALES.stream()
                .map(scale -> new GaussianRipples(
                        unit * scale,
                        centers,
                        weights.stream()
                                .map(weight -> weight.times(variance(scale)))
                                .toList(),
                        Arrays.stream(levels)
                                .map(level -> level * variance(scale) * Math.pow(unit * scale, 2))
                                .toArray()))
                .toList();
    }

    /**
     * Waves that add up to a draw of the process, each times a unit normal number. They sample its power spectrum along a
     * spiral, which is far more even than at random. The map leads from the fit's frame to theirs.
     */
    public List<PlaneWave> waves(Affine map) {
        double largest = LARGEST_WAVE_NUMBER / Priors.SUBSTRUCTURE_SCALES.get(0);
        double area = map.scale() * map.scale();
        List<PlaneWave> waves = new ArrayList<>();
        for (int rank = 0; rank < WAVE_VECTORS; rank++) {
            double share = (rank + 0.5) / WAVE_VECTORS;
            double waveNumber = largest * Math.pow(share, SPACING_POWER);
            double band = SPACING_POWER * waveNumber / (rank + 0.5);
            Point vector = map.applyToOffset(Point.polar(waveNumber, rank * GOLDEN_ANGLE))
                    .times(1 / area);
            double phase = -vector.dot(map.apply(Point.ORIGIN));
            double height = area * Math.sqrt(power(waveNumber) * band);
            waves.add(new PlaneWave(vector, phase, height));
            waves.add(new PlaneWave(vector, phase + Math.PI / 2, height));
        }
        return waves;
    }

    /** Of the deflection along any one axis, by all widths. */
    public double totalVariance() {
        return Priors.SUBSTRUCTURE_SCALES.stream().mapToDouble(this::variance).sum();
    }

    private double variance(double scale) {
        return (scale > Priors.SUBSTRUCTURE_SCALES.get(0) ? 1 : fineShare) * scale / Priors.SUBSTRUCTURE_UNIT_SCALE;
    }

    /** The potential's variance per unit of wave number. */
    private double power(double waveNumber) {
        return Priors.SUBSTRUCTURE_SCALES.stream()
                .mapToDouble(scale -> variance(scale)
                        * Math.pow(scale, 4)
                        * waveNumber
                        * Math.exp(-Math.pow(waveNumber * scale, 2) / 2))
                .sum();
    }
}
