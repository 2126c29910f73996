package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.source.Reconstruction;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * Turns the bands of a source or of its images into the colors of a screen.
 *
 * @param white the level that is shown as white
 * @param stretched whether the levels are a display's already; others get a gentle asinh stretch
 */
record SourceColors(double white, boolean stretched) {
    private static final double SOFTENING = 5;

    /** A residual of so many σ has the full color. */
    static final double STRONGEST_SIGMAS = 5;

    /** Where intruders of more than so many σ were taken away, red and blue keep only this share. */
    private static final double TINTED_SIGMAS = 3;

    private static final double TINT = 0.75;

    /** For the brightest of these rasters' cells. */
    static SourceColors upTo(Stream<Raster> rasters, Reconstruction source) {
        double brightest = rasters.flatMapToDouble(
                        raster -> IntStream.range(0, raster.size()).mapToDouble(raster::at))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return new SourceColors(brightest, !source.isLinear());
    }

    /** One band is gray; of more, the first is red and the last blue. NaN is black. */
    BufferedImage paint(List<Raster> bands) {
        Raster green = bands.size() == 3 ? bands.get(1) : Raster.mean(bands);
        return pixels(green, cell -> {
            double[] levels = {
                bands.get(0).at(cell),
                green.at(cell),
                bands.get(bands.size() - 1).at(cell)
            };
            // One gain for all bands keeps the hues.
            double share = Math.max(1e-3, StatUtils.max(levels) / white);
            double gain = stretched ? 1 : FastMath.asinh(SOFTENING * share) / FastMath.asinh(SOFTENING) / share;
            return color(gain * levels[0] / white, gain * levels[1] / white, gain * levels[2] / white);
        });
    }

    /** Red where the data exceed the model, and blue where they fall short; greenish where intruders were taken away. NaN is gray. */
    static BufferedImage paintResidual(Raster sigmas, Raster intruders) {
        return pixels(sigmas, cell -> {
            double share = sigmas.at(cell) / STRONGEST_SIGMAS;
            double tint = intruders.at(cell) > TINTED_SIGMAS ? TINT : 1;
            return Double.isNaN(share)
                    ? Color.LIGHT_GRAY
                    : color(tint * Math.min(1, 1 + share), 1 - Math.abs(share), tint * Math.min(1, 1 - share));
        });
    }

    private static Color color(double red, double green, double blue) {
        return new Color(level(red), level(green), level(blue));
    }

    private static int level(double share) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
    }

    private static BufferedImage pixels(Raster like, IntFunction<Color> ofCell) {
        BufferedImage pixels = new BufferedImage(like.width(), like.height(), BufferedImage.TYPE_INT_RGB);
        for (int cell = 0; cell < like.size(); cell++) {
            pixels.setRGB(
                    cell % like.width(),
                    like.height() - 1 - cell / like.width(),
                    ofCell.apply(cell).getRGB());
        }
        return pixels;
    }
}
