package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.Clump;
import fiji.plugin.fsq.halo.fit.Mode;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.Parameters;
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

    private final MassModel model;
    private final Mode mode;
    private final Random random;
    private final List<Source> sources = new ArrayList<>();

    /**
     * One halo in one sample.
     *
     * @param mass NaN if it is not measured
     */
    public record Sample(EllipticalShape shape, double strength, double mass) {}

    private record Source(
            Clump group,
            Point center,
            UnaryOperator<Point> widen,
            Optional<EnclosedMass> mass,
            DeflectionProbe probe) {}

    /** With a covariance for each halo's center, and the radius of its mass. */
    public PosteriorSampler(MassModel model, List<Covariance> stated, double radiusKpc, long seed) {
        this.model = model;
        mode = model.mode();
        random = new Random(seed);
        for (Clump group : model.fit().halos()) {
            Point center = model.halos().get(sources.size()).center();
            Covariance narrowing =
                    model.frame().toCatalog(group.peakCovariance(mode)).root().inverse();
            Covariance widening = stated.get(sources.size()).root();
            sources.add(new Source(
                    group,
                    center,
                    offset -> widening.apply(narrowing.apply(offset)),
                    EnclosedMass.within(model, center, radiusKpc),
                    EnclosedMass.probe(model, center, radiusKpc)));
        }
    }

    /** A sample for each halo. */
    public List<Sample> next() {
        double[] normal = DoubleStream.generate(random::nextGaussian)
                .limit(mode.parameterPrecision().size())
                .toArray();
        double[] steps = mode.parameterPrecision().unwhitenTransposed(normal.clone());
        return sources.stream().map(source -> sample(source, normal, steps)).toList();
    }

    private Sample sample(Source source, double[] normal, double[] steps) {
        FitFrame frame = model.frame();
        Clump drawn = moved(source.group, steps, 1);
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

    private Clump moved(Clump group, double[] steps, double share) {
        double[] values = mode.parameters().values();
        Arrays.setAll(values, k -> values[k] + share * mode.objective().priorSigmas()[k] * steps[k]);
        return new Clump(Parameters.of(values), group.indexes());
    }
}
