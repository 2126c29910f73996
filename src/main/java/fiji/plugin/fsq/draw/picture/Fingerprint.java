package fiji.plugin.fsq.draw.picture;

import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The brightness of a few scattered pixels, which tells when an image was flipped or turned without changing its size.
 * Only their order counts, so a change of contrast or type does not matter.
 */
record Fingerprint(List<Double> values) {
    static final Fingerprint NONE = new Fingerprint(List.of());

    private static final int SITES = 24;
    private static final int FLIP_X = 1;
    private static final int FLIP_Y = 2;
    private static final int TRANSPOSE = 4;

    /** Gives the value at a FITS pixel. It is asked from the bottom row up. */
    @FunctionalInterface
    interface Pixels {
        double at(int x, int y);
    }

    Fingerprint {
        values = List.copyOf(values);
    }

    static Fingerprint of(ScreenFrame screen, Pixels pixels) {
        List<Double> values = new ArrayList<>();
        for (int site = 0; site < SITES; site++) {
            // Steps by the golden ratio, so that no flip maps sites onto each other.
            double across = (0.2 + site * 0.6180339887) % 1;
            values.add(
                    pixels.at(1 + (int) (across * screen.width()), 1 + (int) ((site + 0.3) / SITES * screen.height())));
        }
        return new Fingerprint(values);
    }

    static Fingerprint of(ImageProcessor image) {
        return of(image, 0);
    }

    /** True only where a flip or a quarter turn explains the image, and leaving it alone does not. */
    boolean showsTurn(ImageProcessor image) {
        if (values.size() != SITES || values.stream().distinct().count() < 3 || ranksLike(of(image))) {
            return false;
        }
        int turns = image.getWidth() == image.getHeight() ? 2 * TRANSPOSE : TRANSPOSE;
        return IntStream.range(1, turns).anyMatch(turn -> ranksLike(of(image, turn)));
    }

    private static Fingerprint of(ImageProcessor image, int turn) {
        ScreenFrame screen = new ScreenFrame(image.getWidth(), image.getHeight());
        return of(screen, (x, y) -> {
            int column = (turn & FLIP_X) == 0 ? x : screen.width() + 1 - x;
            int row = (turn & FLIP_Y) == 0 ? y : screen.height() + 1 - y;
            return (turn & TRANSPOSE) == 0
                    ? image.getPixelValue(column - 1, screen.rowOf(row))
                    : image.getPixelValue(row - 1, screen.rowOf(column));
        });
    }

    private boolean ranksLike(Fingerprint other) {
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
