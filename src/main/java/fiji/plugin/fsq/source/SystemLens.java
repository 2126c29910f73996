package fiji.plugin.fsq.source;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.photometry.Robust;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a reconstruction needs to know of the lens, in the catalog's frame.
 *
 * @param system with the redshift that the fit gives it, if it has none of its own that the fit trusts
 * @param efficiency of the lens for this system's source
 * @param drawn for each lens drawn from the posterior, its field for this source at each of the given points
 */
public record SystemLens(
        ImageSystem system,
        Lens lens,
        double efficiency,
        Cosmology cosmology,
        Function<List<Point>, List<List<LensField>>> drawn) {
    /** Keeps the ratios of the images' errors finite. */
    private static final double LEAST_BEND_ERROR = 1e-4;

    /** A lens without errors. */
    public static SystemLens exact(ImageSystem system, Lens lens, double efficiency) {
        return new SystemLens(
                system,
                lens,
                efficiency,
                Cosmology.STANDARD,
                points -> List.of(points.stream()
                        .map(point -> lens.at(point).times(efficiency))
                        .toList()));
    }

    /** Empty if the fit does not use the system. */
    public static Optional<SystemLens> of(MassModel model, String name) {
        return model.prediction(name).map(best -> {
            OptionalDouble redshift = best.redshift()
                    .map(fitted -> OptionalDouble.of(fitted.value()))
                    .orElse(best.system().redshift());
            return new SystemLens(
                    best.system().withRedshift(redshift, best.redshift().isPresent()),
                    model.sampledFor(best.efficiency()),
                    best.efficiency(),
                    model.plane().cosmology(),
                    points -> drawnFields(model, name, points));
        });
    }

    private static List<List<LensField>> drawnFields(MassModel model, String name, List<Point> points) {
        int system = model.posterior().images().indexOf(name).orElseThrow();
        LensField[][] fields = model.draws()
                .seenBy(1 / model.posterior().best().distanceRatios()[system])
                .fieldsAt(points);
        return IntStream.range(0, fields.length)
                .mapToObj(draw -> Stream.of(fields[draw])
                        .map(field -> field.times(1 / model.draws().get(draw).distanceRatios()[system]))
                        .toList())
                .toList();
    }

    /** The σ of the convergence, and of each part of the shear, among the drawn lenses. */
    double bendErrorAt(Point position) {
        LensField best = at(position).times(-1);
        double square = Robust.median(drawn.apply(List.of(position)).stream()
                .map(fields -> fields.get(0).plus(best))
                .mapToDouble(error -> Math.pow(error.convergence(), 2) + Math.pow(error.shear(), 2)));
        return Math.max(LEAST_BEND_ERROR, Math.sqrt(square / 3));
    }

    LensField at(Point position) {
        return lens.at(position).times(efficiency);
    }
}
