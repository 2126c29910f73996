package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.halo.model.FieldSamples;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Sites;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** What a round takes from the model that it starts with, and then holds. Most catalogs need none of it. */
final class RoundStart {
    private final Likelihood likelihood;
    private final FittedImages images;
    private final LensModel model;
    private final Lazy<FieldSamples> field = new Lazy<>(this::field);
    private final Map<Double, double[]> weights = new ConcurrentHashMap<>();

    RoundStart(Likelihood likelihood, LensModel model) {
        this.likelihood = likelihood;
        this.model = model;
        images = likelihood.images();
    }

    /** With each source as far away as this model has it. */
    Sites sites() {
        return likelihood.sites().withWeights(redshift -> weights.computeIfAbsent(redshift, this::weightsOf));
    }

    /** The stated errors of a system's positions. An image that is off by ε has the deflection (t·I − ∇α)·ε too much. */
    List<Nuisance> positionErrors(int system) {
        List<Nuisance> errors = new ArrayList<>();
        int image = images.firstImage(system);
        for (LensedImage stated : images.systems().get(system).images()) {
            double sigma = stated.errors().positionArcsec().orElse(0) / images.unitArcsec();
            if (sigma > 0) {
                FieldSamples at = field.get();
                double ratio = ratioOf(system);
                errors.add(along(system, image, new Point(ratio - at.xx()[image], -at.xy()[image]), sigma));
                errors.add(along(system, image, new Point(-at.xy()[image], ratio - at.yy()[image]), sigma));
            }
            image++;
        }
        return errors;
    }

    private Nuisance along(int system, int image, Point deflection, double sigma) {
        return new Nuisance(
                likelihood.reading(system, image, deflection),
                sigma,
                new ErrorLaw.Normal(),
                Optional.of(new Nuisance.Bend(image, deflection)));
    }

    private double[] weightsOf(double redshift) {
        return IntStream.range(0, images.positions().size())
                .mapToDouble(image -> model.distances().plane().weightOf(redshift, 1 / ratioOf(images.systemOf(image))))
                .toArray();
    }

    /** By its redshift, or else as suits its images best among those that a source can have. */
    private double ratioOf(int system) {
        Positions positions = likelihood.positions(system);
        Distances distances = model.distances();
        if (positions.isStated(distances)) {
            return positions.expectedRatio(distances);
        }
        double suiting = likelihood.jacobianScale().ratioOf(field.get(), system);
        return Math.max(distances.ratioOf(LensPlane.FARTHEST), Math.min(1 / Priors.LEAST_EFFICIENCY, suiting));
    }

    private FieldSamples field() {
        FieldSamples total = FieldSamples.zero(likelihood.sites().count());
        model.parts().forEach(part -> total.add(part.fieldAt(likelihood.sites()), 1));
        return total;
    }
}
