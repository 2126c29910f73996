package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.geometry.Point;
import java.awt.Color;
import java.util.stream.IntStream;

/** What a map shows, with colors whose lightness changes evenly: a helix in Ottosson's Oklab. */
public enum MapQuantity {
    /** Cream at its minimum, then green, teal, blue and night. */
    DELTA("δ", " (rad)", 100, 190),
    /** Cream at its peak, then orange, red, violet and night. */
    CONVERGENCE("κ", "", 95, -165);

    static final int SHADES = 256;

    private final String symbol;
    private final String unit;
    private final int[] ramp;

    MapQuantity(String symbol, String unit, double firstHueDeg, double turnDeg) {
        this.symbol = symbol;
        this.unit = unit;
        ramp = IntStream.range(0, SHADES)
                .mapToDouble(shade -> shade / (SHADES - 1.0))
                .mapToInt(dark -> rgbAt(dark, firstHueDeg + turnDeg * dark))
                .toArray();
    }

    String symbol() {
        return symbol;
    }

    String title() {
        return symbol + unit;
    }

    /** From a place on the scale: 0 where the center is to be expected, and 1 far from it. */
    double darkness(double share) {
        return this == DELTA ? share : 1 - share;
    }

    int rgbOf(int shade) {
        return ramp[this == DELTA ? shade : SHADES - 1 - shade];
    }

    private static int rgbAt(double darkness, double hueDeg) {
        double lightness = 0.97 - 0.75 * darkness;
        Point ab = Point.polar(0.05 + 0.045 * Math.sin(Math.PI * darkness), Math.toRadians(hueDeg));
        double l = Math.pow(lightness + 0.3963377774 * ab.x() + 0.2158037573 * ab.y(), 3);
        double m = Math.pow(lightness - 0.1055613458 * ab.x() - 0.0638541728 * ab.y(), 3);
        double s = Math.pow(lightness - 0.0894841775 * ab.x() - 1.2914855480 * ab.y(), 3);
        return new Color(
                        encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                        encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                        encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s))
                .getRGB();
    }

    private static float encoded(double linear) {
        double srgb = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (float) Math.max(0, Math.min(1, srgb));
    }
}
