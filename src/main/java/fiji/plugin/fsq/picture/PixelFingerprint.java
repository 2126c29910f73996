package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.geometry.Point;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The brightness of a few scattered pixels, which tells when an image was flipped or turned without changing its size.
 * Only their order counts, so a change of contrast or type does not matter.
 */
public record PixelFingerprint(List<Double> values) {
    static final PixelFingerprint NONE = new PixelFingerprint(List.of());

    private static final int SITES = 24;
    private static final int FLIP_X = 1;
    private static final int FLIP_Y = 2;
    private static final int TRANSPOSE = 4;

    public PixelFingerprint {
        values = List.copyOf(values);
    }

    /** FITS pixels, from the bottom up. They step by the golden ratio, so that no flip maps them onto each other. */
    static List<Point> sites(ScreenFrame screen) {
        return IntStream.range(0, SITES)
                .mapToObj(site -> new Point(
                        1 + Math.floor((0.2 + site * 0.6180339887) % 1 * screen.width()),
                        1 + Math.floor((site + 0.3) / SITES * screen.height())))
                .toList();
    }

    public static PixelFingerprint of(ImageProcessor image) {
        return of(image, 0);
    }

    /** True only where a flip or a quarter turn explains the image, and leaving it alone does not. */
    public boolean showsTurn(ImageProcessor image) {
        if (values.size() != SITES || values.stream().distinct().count() < 3 || ranksLike(of(image))) {
            return false;
        }
        int turns = image.getWidth() == image.getHeight() ? 2 * TRANSPOSE : TRANSPOSE;
        return IntStream.range(1, turns).anyMatch(turn -> ranksLike(of(image, turn)));
    }

    private static PixelFingerprint of(ImageProcessor image, int turn) {
        ScreenFrame screen = new ScreenFrame(image.getWidth(), image.getHeight());
        List<Double> values = new ArrayList<>();
        for (Point site : sites(screen)) {
            int x = (int) ((turn & FLIP_X) == 0 ? site.x() : screen.width() + 1 - site.x());
            int y = (int) ((turn & FLIP_Y) == 0 ? site.y() : screen.height() + 1 - site.y());
            boolean transposed = (turn & TRANSPOSE) != 0;
            values.add((double) image.getPixelValue((transposed ? y : x) - 1, screen.rowOf(transposed ? x : y)));
        }
        return new PixelFingerprint(values);
    }

    private boolean ranksLike(PixelFingerprint other) {
        for (int i = 0; i < SITES; i++) {
            for (int j = 0; j < i; j++) {
                if (values.get(i).compareTo(values.get(j))
                        != other.values.get(i).compareTo(other.values.get(j))) {
                    return false;
                }
            }
        }
        return true;
    }
}
