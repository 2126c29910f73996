package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.ArrayList;
import java.util.List;

/**
 * One halo of a mock cluster.
 *
 * @param size its Einstein radius over the main halo's
 */
public record MockHalo(EllipticalShape shape, double size) {
    /** In Einstein radii of the main halo. */
    private static final double NEAREST = 1.8;

    private static final double FARTHEST = 3.5;

    /** Adds halos until there are so many, each beside one of the others. */
    static List<MockHalo> grown(
            List<MockHalo> first, int count, double einsteinRadius, Flattened flattened, RandomStream draws) {
        List<MockHalo> halos = new ArrayList<>(first);
        while (halos.size() < count) {
            Point neighbor = halos.get((int) draws.between(0, halos.size())).center();
            Point center =
                    neighbor.plus(Point.polar(draws.between(NEAREST, FARTHEST) * einsteinRadius, draws.angleRad()));
            if (halos.stream().allMatch(halo -> halo.center().distanceTo(center) >= NEAREST * einsteinRadius)) {
                halos.add(new MockHalo(
                        EllipticalShape.of(
                                center, 1 - flattened.ellipticity(draws.between(0.05, 0.2)), draws.angleRad()),
                        draws.between(0.4, 0.9)));
            }
        }
        return halos;
    }

    public Point center() {
        return shape.center();
    }

    MockHalo shifted(Point shift) {
        return new MockHalo(new EllipticalShape(center().plus(shift), shape.axisRatio(), shape.majorAxis()), size);
    }
}
