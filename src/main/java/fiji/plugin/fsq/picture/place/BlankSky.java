package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import ij.ImagePlus;
import ij.process.ByteProcessor;

/** An empty picture that a catalog fits on, for looking at it and editing it without an observation. */
public final class BlankSky {
    private static final int SIDE = 720;
    private static final double FILLED = 0.8;

    private BlankSky() {}

    /** The image is not shown, and does not hold the catalog yet. */
    public static ImagePlus around(Catalog catalog) {
        Square filled =
                catalog.positions().isEmpty() ? new Square(Point.ORIGIN, 0) : Square.around(catalog.positions());
        double scale = filled.radius() > 0 ? FILLED * SIDE / (2 * filled.radius()) : 1;
        Point shift =
                new Point(SIDE + 1, SIDE + 1).times(0.5).minus(filled.middle().times(scale));
        ImagePlus image = new ImagePlus(catalog.fileName(), new ByteProcessor(SIDE, SIDE));
        Observation.of(image).align(catalog.frame(), Affine.similarity(scale, 0, false, shift));
        return image;
    }
}
