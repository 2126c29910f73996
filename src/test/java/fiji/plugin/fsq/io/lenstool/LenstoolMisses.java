package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** How far a model's images lie from the observed ones, by a plain search that shares nothing with the export's fit. */
public final class LenstoolMisses {
    private LenstoolMisses() {}

    public static ParFile read(Path file) {
        return ParFile.read(new CatalogRows(FileBytes.read(file, "a model").text(), ColumnOption.NONE));
    }

    /** The potentials of profiles 81 and 14, as they act at D_ls/D_s = 1. */
    public static Lens lensOf(ParFile model) {
        return new LensSum(model.potentials().stream()
                .map(each -> each.piemd()
                        .map(Piemd::lens)
                        .orElseGet(() -> new ExternalShear(
                                each.center(), each.shear().x(), each.shear().y())))
                .toList());
    }

    /** Over the images whose redshift is sure. Each source is the mean of its images' sources. */
    public static double median(ParFile model, Catalog catalog) {
        Lens lens = lensOf(model);
        double cluster = model.redshift().orElseThrow();
        DescriptiveStatistics misses = new DescriptiveStatistics();
        for (ImageSystem system : catalog.systems()) {
            if (system.redshift().isEmpty()
                    || system.photometric()
                    || system.images().size() < 2) {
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
