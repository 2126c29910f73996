package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** Draws halos from the Gaussian about a fit's best model. Their centers are spread to match the stated ellipses. */
public final class PosteriorSampler {
    private static final double SMALL = 1e-4;

    private final HaloFit fit;
    private final FitRound round;
    private final Random random;
    private final List<Source> sources = new ArrayList<>();

    /**
     * One halo in one sample.
     *
     * @param mass NaN if it is not measured
     */
    public record Sample(EllipticalShape shape, double strength, double mass) {}

    private record Source(
            ComponentGroup group,
            Point center,
            UnaryOperator<Point> widen,
            Optional<EnclosedMass> mass,
            DeflectionProbe probe) {}

    /** With a covariance for each halo's center, and the radius of its mass. */
    public PosteriorSampler(HaloFit fit, List<Covariance> stated, double radiusKpc, long seed) {
        this.fit = fit;
        round = fit.round();
        random = new Random(seed);
        for (ComponentGroup group : fit.groups()) {
            Point center = fit.halos().get(sources.size()).center();
            Covariance narrowing = fit.model()
                    .frame()
                    .toCatalog(group.peakCovariance(round))
                    .root()
                    .inverse();
            Covariance widening = stated.get(sources.size()).root();
            sources.add(new Source(
                    group,
                    center,
                    offset -> widening.apply(narrowing.apply(offset)),
                    EnclosedMass.within(fit.model(), center, radiusKpc),
                    EnclosedMass.probe(fit.model(), center, radiusKpc)));
        }
    }

    /** A sample for each halo. */
    public List<Sample> next() {
        double[] normal = DoubleStream.generate(random::nextGaussian)
                .limit(round.curvature().size())
                .toArray();
        double[] steps = round.curvature().unwhitenTransposed(normal.clone());
        return sources.stream().map(source -> sample(source, normal, steps)).toList();
    }

    private Sample sample(Source source, double[] normal, double[] steps) {
        ClusterModel model = fit.model();
        FitFrame frame = model.frame();
        ComponentGroup drawn = moved(source.group, steps, 1);
        // To first order, as the ellipses are.
        Point offset = moved(source.group, steps, SMALL)
                .peak()
                .minus(source.group.peak())
                .times(1 / SMALL);
        double departure = EnclosedMass.WIDENING * model.unit() * source.probe.departure(normal, random.nextGaussian());
        return new Sample(
                drawn.shapeAt(
                        source.center.plus(source.widen.apply(frame.toCatalog().applyToOffset(offset))), frame),
                frame.unit() * drawn.strength(),
                source.mass
                        .map(mass -> mass.mass() + departure * EnclosedMass.massPerDeflection(model, mass.radiusKpc()))
                        .orElse(Double.NaN));
    }

    private ComponentGroup moved(ComponentGroup group, double[] steps, double share) {
        double[] values = round.model().values();
        Arrays.setAll(values, k -> values[k] + share * round.fit().spreads()[k] * steps[k]);
        return new ComponentGroup(MassModel.of(values), group.indexes());
    }
}
