package fiji.plugin.fsq.simulation.render;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.simulation.MockField;
import java.util.DoubleSummaryStatistics;

/** The rays through a small square of pixels, which are traced once and then serve sources at every distance. */
final class RayBlock {
    /** It divides the picture's width and height. */
    static final int SIZE = 16;

    private static final int SUBPIXELS = 4;

    /** Light this many pixel widths from a peak is smooth enough for one ray. */
    private static final double SMOOTH_BEYOND = 10;

    private final int left;
    private final int bottom;
    private final LensField[] fields = new LensField[SIZE * SIZE];
    private final DoubleSummaryStatistics deflectionX = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics deflectionY = new DoubleSummaryStatistics();

    /** The column and row of the first pixel count from 0. */
    RayBlock(Lens lens, int left, int bottom) {
        this.left = left;
        this.bottom = bottom;
        for (int i = 0; i < fields.length; i++) {
            fields[i] = lens.at(pixel(i));
            deflectionX.accept(fields[i].deflectionX());
            deflectionY.accept(fields[i].deflectionY());
        }
    }

    void paint(SersicGlow glow, double efficiency, float[][] bands) {
        double extent = glow.extent();
        double stretch = 1 / Math.sqrt(glow.shape().axisRatio());
        double reach = (glow.ring() + extent) * stretch + 3;
        Point center = glow.shape().center();
        if (misses(center.x() - left, deflectionX, efficiency, reach)
                || misses(center.y() - bottom, deflectionY, efficiency, reach)) {
            return;
        }
        for (int i = 0; i < fields.length; i++) {
            LensField field = fields[i].times(efficiency);
            Point source = field.sourceOf(pixel(i));
            double offset = glow.offset(source.x(), source.y());
            double pixelWidth = stretch * (Math.abs(1 - field.convergence()) + field.shear());
            if (offset < extent + 1.5 * pixelWidth) {
                double light = offset > SMOOTH_BEYOND * pixelWidth
                        ? glow.brightness(offset)
                        : supersample(glow, field, source);
                for (int band = 0; band < bands.length; band++) {
                    bands[band][(bottom + i / SIZE) * MockField.WIDTH + left + i % SIZE] +=
                            (float) (light * glow.tint().in(band));
                }
            }
        }
    }

    private static boolean misses(
            double position, DoubleSummaryStatistics deflection, double efficiency, double reach) {
        return position + reach < 1 - efficiency * deflection.getMax()
                || position - reach > SIZE - efficiency * deflection.getMin();
    }

    /**
     * Over so short a way the lens is taken as linear. The weights fall to zero at the neighboring pixels; a plain mean
     * over the pixel would draw a point source toward its center.
     */
    private static double supersample(SersicGlow glow, LensField field, Point source) {
        double focus = 1 - field.convergence();
        double sum = 0;
        for (int row = 1 - SUBPIXELS; row < SUBPIXELS; row++) {
            double dy = (double) row / SUBPIXELS;
            for (int column = 1 - SUBPIXELS; column < SUBPIXELS; column++) {
                double dx = (double) column / SUBPIXELS;
                sum += (1 - Math.abs(dx))
                        * (1 - Math.abs(dy))
                        * glow.brightness(glow.offset(
                                source.x() + (focus - field.shear1()) * dx - field.shear2() * dy,
                                source.y() + (focus + field.shear1()) * dy - field.shear2() * dx));
            }
        }
        return sum / (SUBPIXELS * SUBPIXELS);
    }

    private Point pixel(int index) {
        int row = index / SIZE;
        return new Point(left + index % SIZE + 1, bottom + row + 1);
    }
}
