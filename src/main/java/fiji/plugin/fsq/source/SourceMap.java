package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.photometry.Raster;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A source's surface brightness, which runs straight between the nodes of a grid about the origin, and is 0 on its rim and beyond. */
public record SourceMap(Grid grid, Raster values) {
    /** The weight under which a shape is measured is this much wider, in variance, than the light, so that it holds all clumps. */
    private static final double WIDENING = 4;

    private static final Covariance OF_ONE_NODE = Covariance.round(Math.sqrt(1.0 / 6));
    private static final int SUBCELLS = 3;
    private static final int RINGS_PER_STEP = 4;

    static SourceMap of(Grid grid, IntToDoubleFunction atNode) {
        return new SourceMap(grid, Raster.blank(grid.size(), grid.size()).filled(atNode));
    }

    public double at(Point place) {
        double half = (grid.size() - 1) / 2.0;
        Point node = new Point(place.x() / grid.step() + half, place.y() / grid.step() + half);
        return values.contains(node) ? values.between(node) : 0;
    }

    public double radius() {
        return grid.step() * (grid.size() - 1) / 2;
    }

    /** On so many pixels along each side, which together cover the grid. */
    public Raster sampled(int side) {
        Grid pixels = new Grid(Point.ORIGIN, 2 * radius() / side, side);
        return Raster.blank(side, side).filled(pixel -> at(pixels.node(pixel)));
    }

    /** Brightness times area. */
    double flux() {
        return values.sample(node -> true).sum() * grid.step() * grid.step();
    }

    /** Of the light, in steps of the grid. */
    Ellipse moments() {
        double half = (grid.size() - 1) / 2.0;
        return moments(new Ellipse(new Point(half, half), half / 3, half / 3, 0), 12);
    }

    Ellipse moments(Ellipse guess, int rounds) {
        return values.moments(guess, WIDENING, OF_ONE_NODE, rounds);
    }

    /** The ellipse of the shape of these {@link #moments} that holds half of the light. */
    Ellipse halfLight(Ellipse moments) {
        EllipticalShape shape = EllipticalShape.of(moments.center(), moments.b() / moments.a(), moments.angleRad());
        double[] rings = new double[2 * RINGS_PER_STEP * grid.size()];
        int side = SUBCELLS * (grid.size() - 1);
        for (int sample = 0; sample < side * side; sample++) {
            Point at = new Point(sample % side + 0.5, Math.floorDiv(sample, side) + 0.5).times(1.0 / SUBCELLS);
            rings[(int) Math.min(rings.length - 1, RINGS_PER_STEP * shape.radius(at.x(), at.y()))] +=
                    values.between(at);
        }
        double missing = Arrays.stream(rings).sum() / 2;
        int ring = 0;
        while (ring < rings.length - 1 && rings[ring] < missing) {
            missing -= rings[ring++];
        }
        double radius = grid.step() * (ring + Math.max(0, missing / rings[ring])) / RINGS_PER_STEP;
        return new Ellipse(
                        grid.node(moments.center().x(), moments.center().y()),
                        moments.a(),
                        moments.b(),
                        moments.angleRad())
                .scaled(radius / moments.meanRadius());
    }
}
