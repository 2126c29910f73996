package fiji.plugin.fsq.draw.graphic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.sky.Wcs;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleAndCompassTest {
    private static final Rectangle2D BOX = new Rectangle2D.Double(0, 0, 400, 400);
    private static final CanvasView DOUBLED =
            new CanvasView(point -> new Point2D.Double(2 * point.x(), 400 - 2 * point.y()), 1, BOX);

    @Test
    void theScaleBarIsARoundNumberOfArcseconds() {
        // At 0.3″ a pixel and two points a pixel, 120 points are 18″, so the bar is 10″ long.
        Shape bar = lines(bearings(0, false).scaleBar(OptionalDouble.empty()));

        assertThat(bar.getBounds2D().getWidth()).isCloseTo(2 * 10 / 0.3, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0, false, 90, 180", "30, false, 60, 150", "0, true, 90, 0"})
    void theCompassFollowsTheWcs(double turnDeg, boolean mirrored, double northDeg, double eastDeg) {
        List<Point> ends = new ArrayList<>();
        double[] xy = new double[6];
        for (PathIterator path = lines(bearings(turnDeg, mirrored).compass()).getPathIterator(null);
                !path.isDone();
                path.next()) {
            path.currentSegment(xy);
            ends.add(new Point(xy[0], -xy[1]));
        }

        assertThat(ends.get(1).minus(ends.get(0)).distanceTo(Point.polar(30, Math.toRadians(northDeg))))
                .isLessThan(0.05);
        assertThat(ends.get(7).minus(ends.get(6)).distanceTo(Point.polar(30, Math.toRadians(eastDeg))))
                .isLessThan(0.05);
    }

    @Test
    void thereIsNoCompassWhereTheSkyIsUnknown() {
        assertThat(new ScaleAndCompass(Frame.ARCSEC, Point.ORIGIN, DOUBLED).compass())
                .isEmpty();
    }

    private static ScaleAndCompass bearings(double turnDeg, boolean mirrored) {
        Affine toWestNorth = Affine.similarity(0.3, Math.toRadians(turnDeg), mirrored, Point.ORIGIN);
        Wcs wcs = Wcs.ofRaster(new TangentPlane(new SkyPosition(10, 20)), toWestNorth.inverse());
        return new ScaleAndCompass(Frame.pixelsOf(wcs), new Point(100, 100), DOUBLED);
    }

    private static Shape lines(List<Graphic> graphics) {
        return graphics.get(0).outline(new AffineTransform(), 1);
    }
}
