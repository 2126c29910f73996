package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Optional;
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
        return of(image, Affine.IDENTITY);
    }

    /** Present only where a flip or a quarter turn explains the image, and leaving it alone does not. */
    public Optional<Affine> turnIn(ImageProcessor image) {
        if (values.size() != SITES || values.stream().distinct().count() < 3 || fits(image)) {
            return Optional.empty();
        }
        int turns = image.getWidth() == image.getHeight() ? 2 * TRANSPOSE : TRANSPOSE;
        return IntStream.range(1, turns)
                .mapToObj(turn -> map(turn, image))
                .filter(map -> ranksLike(of(image, map)))
                .findFirst();
    }

    boolean fits(ImageProcessor image) {
        return values.size() == SITES && ranksLike(of(image));
    }

    private static Affine map(int turn, ImageProcessor image) {
        boolean flipX = (turn & FLIP_X) != 0;
        boolean flipY = (turn & FLIP_Y) != 0;
        Affine flip = new Affine(
                flipX ? -1 : 1,
                0,
                0,
                flipY ? -1 : 1,
                flipX ? image.getWidth() + 1 : 0,
                flipY ? image.getHeight() + 1 : 0);
        return (turn & TRANSPOSE) == 0 ? flip : flip.then(new Affine(0, 1, 1, 0, 0, 0));
    }

    private static PixelFingerprint of(ImageProcessor image, Affine turn) {
        ScreenFrame screen = ScreenFrame.of(image);
        return new PixelFingerprint(sites(screen).stream()
                .map(turn::apply)
                .map(site -> (double) image.getPixelValue((int) site.x() - 1, screen.rowOf((int) site.y())))
                .toList());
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
