package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.Lens;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** How far a model's images lie from the observed ones, by a plain search that shares nothing with the export's fit. */
public final class LenstoolMisses {
    private LenstoolMisses() {}

    /** Over the images whose redshift is in the catalog. Each source is the mean of its images' sources. */
    public static double median(ParFile model, Catalog catalog) {
        Lens lens = model.lens();
        double cluster = model.redshift().orElseThrow();
        DescriptiveStatistics misses = new DescriptiveStatistics();
        for (ImageSystem system : catalog.systems()) {
            if (system.redshift().isEmpty() || system.images().size() < 2) {
                continue;
            }
            double redshift = system.redshift().getAsDouble();
            double ratio = Cosmology.STANDARD.distance(cluster, redshift) / Cosmology.STANDARD.distance(0, redshift);
            List<Point> images = system.positions().stream()
                    .map(image -> model.reference()
                            .map(reference -> new LenstoolPlane(reference)
                                    .fromSky(catalog.frame().sky().orElseThrow().toSky(image)))
                            .orElse(image))
                    .toList();
            Point source = Point.mean(images.stream()
                    .map(image -> lens.at(image).times(ratio).sourceOf(image))
                    .toList());
            for (Point image : images) {
                misses.addValue(lens.imageNear(image, source, ratio, 1)
                        .map(image::distanceTo)
                        .orElse(Double.MAX_VALUE));
            }
        }
        return misses.getPercentile(50);
    }
}
