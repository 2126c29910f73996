package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.Mode;
import fiji.plugin.fsq.halo.model.Parameters;
import fiji.plugin.fsq.lens.GaussianRipples;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.PlaneWave;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One whole lens in the catalog's frame, for a source at the reference redshift: a draw from the posterior, or the best one.
 *
 * @param mode the one of the fit's rivals that it was drawn about
 * @param memberBs the coefficient of each of the terms' members
 * @param waveHeights the same for their waves
 * @param rippleWeights the same for the ripples at each image
 * @param ownDeflections what bends each image alone, and is no part of the lens
 * @param distanceRatios each system's t
 * @param unseenDeflection a draw of what would bend a new image alone
 * @param unseenShift a draw of how far clumps that the fit does not know of would move a peak
 */
record DrawnLens(
        LinearTerms terms,
        Mode mode,
        Parameters parameters,
        double[] memberBs,
        double[] waveHeights,
        List<Point> rippleWeights,
        List<Point> ownDeflections,
        double[] distanceRatios,
        Point unseenDeflection,
        Point unseenShift) {
    SmoothParts smoothParts() {
        return SmoothParts.of(parameters, terms.frame());
    }

    List<TruncatedSphere> members() {
        return IntStream.range(0, memberBs.length).mapToObj(this::member).toList();
    }

    TruncatedSphere member(int index) {
        TruncatedSphere term = terms.members().get(index);
        return new TruncatedSphere(term.center(), memberBs[index] * term.b(), term.core(), term.cut());
    }

    /** All but the substructure. */
    List<Lens> halosAndMembers() {
        return Stream.concat(smoothParts().lenses().stream(), members().stream())
                .toList();
    }

    List<GaussianRipples> ripples() {
        return terms.process().ripples(terms.frame().unit(), terms.images(), rippleWeights);
    }

    /** All but the members. */
    Lens darkLens() {
        Stream<Lens> waves = IntStream.range(0, waveHeights.length)
                .filter(k -> waveHeights[k] != 0)
                .mapToObj(k -> {
                    PlaneWave term = terms.waves().get(k);
                    return new PlaneWave(term.waveVector(), term.phaseRad(), waveHeights[k] * term.height());
                });
        return new LensSum(List.of(smoothParts().lens(), new LensSum(ripples()), new LensSum(waves.toList())));
    }

    Lens lens() {
        return new LensSum(List.of(darkLens(), new LensSum(members())));
    }

    /** Those of {@link LinearTerms#substructure}. */
    double[] substructureCoefficients() {
        double[] coefficients = Arrays.copyOf(waveHeights, waveHeights.length + 2 * rippleWeights.size());
        for (int i = 0; i < rippleWeights.size(); i++) {
            coefficients[waveHeights.length + 2 * i] = rippleWeights.get(i).x();
            coefficients[waveHeights.length + 2 * i + 1] = rippleWeights.get(i).y();
        }
        return coefficients;
    }
}
