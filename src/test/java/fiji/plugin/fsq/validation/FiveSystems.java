package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Knots;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.Scatter;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a user who clicks five systems has of a whole catalog, and the other systems, which test the fit.
 *
 * @param unseen those with a redshift, one knot of each galaxy
 */
record FiveSystems(Catalog given, List<ImageSystem> unseen) {
    private static final int SYSTEMS = 5;
    private static final int REDSHIFTS = 2;
    private static final double LEAST_SPAN_ARCSEC = 8;

    /** In Einstein radii. An image that the model does not make at all is missed by so much. */
    private static final double FARTHEST = 2;

    /** Five galaxies of three or more images that span over 8″, of which two keep their redshifts. */
    static List<FiveSystems> draws(Catalog whole, int count, long seed) {
        double arcsec = whole.frame().arcsecPerUnit(whole.positions().get(0)).orElseThrow();
        List<ImageSystem> galaxies = Knots.galaxies(ModelValidation.bySize(whole)).stream()
                .map(knots -> knots.get(0))
                .toList();
        List<ImageSystem> clickable = new ArrayList<>(galaxies.stream()
                .filter(system -> system.images().size() >= 3 && arcsec * FitFrame.diameter(system) > LEAST_SPAN_ARCSEC)
                .toList());
        Random random = new Random(seed);
        List<FiveSystems> draws = new ArrayList<>();
        for (int trial = 0; draws.size() < count && clickable.size() >= SYSTEMS && trial < 100 * count; trial++) {
            Collections.shuffle(clickable, random);
            List<ImageSystem> five = List.copyOf(clickable.subList(0, SYSTEMS));
            List<ImageSystem> known = five.stream()
                    .filter(FiveSystems::hasRedshift)
                    .limit(REDSHIFTS)
                    .toList();
            if (known.size() == REDSHIFTS) {
                draws.add(new FiveSystems(
                        whole.withSystems(five.stream()
                                .map(system -> known.contains(system)
                                        ? system
                                        : system.withRedshift(OptionalDouble.empty(), false))
                                .toList()),
                        galaxies.stream()
                                .filter(system -> hasRedshift(system) && !five.contains(system))
                                .toList()));
            }
        }
        return draws;
    }

    private static boolean hasRedshift(ImageSystem system) {
        return system.redshift().isPresent() && !system.photometric();
    }

    Report analyze() {
        return new HaloCase(given, List.of(), Optional.empty()).analyze();
    }

    /** In arcsec: the median distance of an unseen image from where the model puts it, given its system's other images. */
    double miss(MassModel model) {
        Lens lens = model.lens();
        DoubleStream.Builder misses = DoubleStream.builder();
        for (ImageSystem system : unseen) {
            double efficiency = model.plane().efficiency(system.redshift().orElseThrow());
            List<Point> images = system.positions();
            List<LensField> fields = images.stream().map(lens::at).toList();
            for (int place = 0; place < images.size(); place++) {
                Point image = images.get(place);
                misses.add(imageOf(
                                lens,
                                sourceOfOthers(images, fields, place, efficiency),
                                efficiency,
                                image,
                                model.unit())
                        .map(image::distanceTo)
                        .orElse(FARTHEST * model.unit()));
            }
        }
        return model.plane().arcsecPerUnit()
                * StatUtils.percentile(misses.build().toArray(), 50);
    }

    /**
     * For each unseen image, whether it lies inside the 95% ellipse of the drawn lenses. That is judged in the source plane, where
     * every lens has an answer.
     */
    List<Boolean> inside95(MassModel model) {
        List<Boolean> inside = new ArrayList<>();
        for (ImageSystem system : unseen) {
            double efficiency = model.plane().efficiency(system.redshift().orElseThrow());
            List<Point> images = system.positions();
            LensField[][] drawn = model.draws().fieldsAt(images);
            List<LensField> best = images.stream().map(model.lens()::at).toList();
            for (int place = 0; place < images.size(); place++) {
                List<Point> gaps = new ArrayList<>();
                for (int draw = 0; draw < drawn.length; draw++) {
                    gaps.add(gap(images, List.of(drawn[draw]), place, efficiency)
                            .plus(model.draws().get(draw).unseenDeflection().times(efficiency)));
                }
                inside.add(new Scatter(gap(images, best, place, efficiency), gaps)
                        .ellipses()
                        .filter(ellipses -> ellipses.at95().contains(Point.ORIGIN))
                        .isPresent());
            }
        }
        return inside;
    }

    /** From an image's own source to that of the others. */
    private static Point gap(List<Point> images, List<LensField> fields, int place, double efficiency) {
        return sourceOfOthers(images, fields, place, efficiency)
                .minus(fields.get(place).times(efficiency).sourceOf(images.get(place)));
    }

    private static Point sourceOfOthers(List<Point> images, List<LensField> fields, int place, double efficiency) {
        return Point.mean(IntStream.range(0, images.size())
                .filter(other -> other != place)
                .mapToObj(other -> fields.get(other).times(efficiency).sourceOf(images.get(other)))
                .toList());
    }

    /** Searched from where it is seen, and else from ever wider rings around that. */
    private static Optional<Point> imageOf(Lens lens, Point source, double efficiency, Point seen, double unit) {
        Optional<Point> found = lens.imageNear(seen, source, efficiency, unit / 8);
        for (double radius = unit / 4; found.isEmpty() && radius <= FARTHEST * unit; radius *= 2) {
            double reach = radius;
            found = Point.directions(4).stream()
                    .flatMap(ray -> lens.imageNear(seen.plus(ray.times(reach)), source, efficiency, unit / 4).stream())
                    .min(Comparator.comparingDouble(seen::distanceTo));
        }
        return found;
    }
}
