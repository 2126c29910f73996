package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.ArrayList;
import java.util.List;

/**
 * How a source's light falls off, as the median on ellipses about it. It ends where it has flattened, and what is left
 * there is the source's background. Lengths are in cells.
 *
 * @param radii from 0, growing
 * @param levels at those radii; none is above the one before
 */
record LightProfile(EllipticalShape shape, List<Double> radii, List<Double> levels) {
    private static final int RAYS = 24;
    private static final List<Point> DIRECTIONS = Point.directions(RAYS);
    private static final double GROWTH = 1.2;

    /** The profile ends where the flux grows more slowly than this power of the radius. */
    private static final double FLAT_POWER = 0.5;

    /** Light that has not fallen below this share of the peak is a saturated core, however flat it is. */
    private static final double SATURATED = 0.98;

    /** It is followed at least to the first radius, and at most to the second beyond a saturated core. */
    static LightProfile of(Raster light, EllipticalShape shape, double shortest, double longest) {
        List<Double> radii = new ArrayList<>(List.of(0.0));
        List<Double> levels = new ArrayList<>(List.of(light.between(shape.center())));
        double flux = 0;
        double core = 0;
        double inner = 0;
        while (inner < core + longest) {
            double radius = Math.max(inner + 1, inner * GROWTH);
            double before = levels.get(levels.size() - 1);
            double level = Math.min(before, medianOn(light, shape, radius));
            double gained = (before - level) * Math.PI * (radius * radius + radius * inner + inner * inner) / 3;
            radii.add(radius);
            levels.add(level);
            flux += gained;
            if (level > SATURATED * levels.get(0) && level > 0) {
                core = radius;
            } else if (radius >= shortest && gained <= FLAT_POWER * flux * Math.log(radius / inner)) {
                break;
            }
            inner = radius;
        }
        return new LightProfile(shape, radii, levels);
    }

    private static double medianOn(Raster light, EllipticalShape shape, double radius) {
        double root = Math.sqrt(shape.axisRatio());
        double[] ring = new double[RAYS];
        int count = 0;
        for (Point direction : DIRECTIONS) {
            Point at = shape.pointAt(radius / root * direction.x(), radius * root * direction.y());
            if (light.contains(at)) {
                ring[count++] = light.between(at);
            }
        }
        return Robust.medianOf(ring, count);
    }

    double end() {
        return radii.get(radii.size() - 1);
    }

    double background() {
        return levels.get(levels.size() - 1);
    }

    double height() {
        return levels.get(0) - background();
    }

    /** Above the background. */
    double at(double radius) {
        for (int ring = 1; ring < radii.size(); ring++) {
            if (radius < radii.get(ring)) {
                double share = (radius - radii.get(ring - 1)) / (radii.get(ring) - radii.get(ring - 1));
                return (1 - share) * levels.get(ring - 1) + share * levels.get(ring) - background();
            }
        }
        return 0;
    }

    /** The first radius at which it has fallen to a share of its height. */
    double radiusAt(double share) {
        int ring = 1;
        while (ring < radii.size() - 1 && levels.get(ring) - background() > share * height()) {
            ring++;
        }
        return radii.get(ring);
    }

    /** How bright it is in one band: on two ellipses outside the core, which may be saturated, against one beyond them. */
    double contrastIn(Raster band) {
        double inner = radiusAt(0.5);
        double outer = Math.min(end(), 2.5 * inner + 1);
        return medianOn(band, shape, inner)
                + medianOn(band, shape, Math.min(1.4 * inner, outer))
                - 2 * medianOn(band, shape, outer);
    }
}
