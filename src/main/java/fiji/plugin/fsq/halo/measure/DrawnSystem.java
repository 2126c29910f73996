package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.posterior.DrawnLens;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.PointImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One fitted system in the drawn lenses.
 *
 * @param fields for each draw, at each listed image, for a source at the reference redshift
 * @param potentials the same for the potential
 */
record DrawnSystem(MassModel model, int index, List<Point> positions, LensField[][] fields, double[][] potentials) {
    /** In the fit's unit. */
    private static final double LONGEST_STEP = 0.25;

    /** In the fit's unit: a listed image's linear shift has no end beside a critical curve, but its move has. */
    private static final double LONGEST_SHIFT = 0.3;

    static DrawnSystem of(MassModel model, int index, List<Point> positions) {
        DrawnLenses lenses = model.draws().seenBy(1 / model.best().distanceRatios()[index]);
        return new DrawnSystem(model, index, positions, lenses.fieldsAt(positions), lenses.potentialsAt(positions));
    }

    /** With its own deflection, every image of a system leads exactly to one source, so the first one serves. */
    static Point sourceIn(MassModel model, DrawnLens lens, int system, Point first, LensField atFirst) {
        Point own = lens.ownDeflections().get(model.posterior().images().firstImage(system));
        return first.minus(atFirst.deflection().plus(own).times(1 / lens.distanceRatios()[system]));
    }

    /** A listed image is measured where it is seen. */
    DrawnImage listed(PointImage best, int place) {
        Point seen = positions.get(place);
        return new DrawnImage(
                best,
                IntStream.range(0, DrawnLenses.COUNT)
                        .mapToObj(draw -> {
                            LensField field = fields[draw][place].times(efficiency(draw));
                            Point shift =
                                    field.imageShift(sourceOfNewImage(draw, 1).minus(field.sourceOf(seen)));
                            return Optional.of(new PointImage(
                                    seen.plus(shift.times(Math.min(1, LONGEST_SHIFT * model.unit() / shift.length()))),
                                    field.magnification(),
                                    ImageType.of(field),
                                    PointImage.arrivalTime(
                                            seen, source(draw), efficiency(draw) * potentials[draw][place])));
                        })
                        .toList());
    }

    /** An unlisted one is solved for in each lens. It exists there if that finds its kind of image, and no other of the best lens's. */
    DrawnImage unlisted(PointImage best, List<PointImage> all, List<Lens> lenses) {
        double crowding = crowdingAt(best.position());
        double bestEfficiency = 1 / model.best().distanceRatios()[index];
        return new DrawnImage(
                best,
                IntStream.range(0, DrawnLenses.COUNT)
                        .mapToObj(draw -> {
                            Lens lens = model.draws().get(draw).withInterlopers(lenses.get(draw), bestEfficiency);
                            return lens.imageNear(
                                            best.position(),
                                            sourceOfNewImage(draw, crowding),
                                            efficiency(draw),
                                            LONGEST_STEP * model.unit())
                                    .map(at -> PointImage.of(
                                            lens,
                                            at,
                                            lens.at(at).times(efficiency(draw)),
                                            source(draw),
                                            efficiency(draw)))
                                    .filter(image -> image.type() == best.type()
                                            && all.stream()
                                                    .noneMatch(other -> other.type() == best.type()
                                                            && other.position().distanceTo(image.position())
                                                                    < best.position()
                                                                            .distanceTo(image.position())));
                        })
                        .toList());
    }

    /** How many times larger an image's own deflection is here than in the outskirts. The members explain part of the excess. */
    private double crowdingAt(Point position) {
        double density =
                Math.min(Priors.DENSEST_CONVERGENCE, model.lens().at(position).convergence())
                        / Priors.UNCROWDED_CONVERGENCE;
        double excessVariance = Math.pow(Math.max(1, density), 4) - 1;
        return Math.sqrt(1 + model.posterior().images().substructure().fineShare() * excessVariance);
    }

    private double efficiency(int draw) {
        return 1 / model.draws().get(draw).distanceRatios()[index];
    }

    private Point source(int draw) {
        return sourceIn(model, model.draws().get(draw), index, positions.get(0), fields[draw][0]);
    }

    /** A deflection of the image's own acts as a shift of its source. */
    private Point sourceOfNewImage(int draw, double crowding) {
        return source(draw).plus(model.draws().get(draw).unseenDeflection().times(crowding * efficiency(draw)));
    }
}
