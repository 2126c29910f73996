package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;

/**
 * The lens equation, mended so that each of some images comes exactly from one knot of the source. The mending passes smoothly from
 * one image to the next, so that two which merge across a critical curve stay one arc.
 */
final class Rays {
    private final SystemLens lens;
    private final List<Point> images;
    private final List<Point> sources;
    private final Point knot;

    Rays(SystemLens lens, List<Point> images, Point knot) {
        this.knot = knot;
        this.lens = lens;
        this.images = images;
        sources = images.stream().map(image -> lens.at(image).sourceOf(image)).toList();
    }

    Point knot() {
        return knot;
    }

    Point sourceOf(Point position) {
        Point sum = Point.ORIGIN;
        double total = 0;
        for (int image = 0; image < images.size(); image++) {
            Point offset = position.minus(images.get(image));
            double weight = 1 / (Math.pow(offset.dot(offset), 2) + 1e-30);
            sum = sum.plus(sources.get(image).times(weight));
            total += weight;
        }
        return lens.at(position).sourceOf(position).minus(sum.times(1 / total)).plus(knot);
    }
}
