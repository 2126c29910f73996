package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.picture.ResultImages;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.text.TextWindow;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds places for new windows, which ImageJ would open in the middle of the screen whatever lies there. */
public final class FreeSpot {
    private static final int STEP = 10;
    private static final int TITLE_HEIGHT = 30;

    /** How much worse it is to cover a picture or the panel than a map or a table, and the same for a title bar. */
    private static final int KEPT_IN_SIGHT = 3;

    private static final int TITLE_IN_SIGHT = 30;

    private FreeSpot() {}

    /** Puts a window near the middle of the screen, and clear of all others as far as the screen allows. */
    public static void move(Window window) {
        GUI.centerOnImageJScreen(window);
        window.setLocation(
                nearest(window.getBounds(), GUI.getMaxWindowBounds(window), takenApartFrom(List.of(window))));
    }

    /** What the other windows take up. A rectangle is listed more often the worse it is to cover it. */
    static List<Rectangle> takenApartFrom(List<Window> ignored) {
        List<Rectangle> taken = new ArrayList<>();
        for (Window other : Window.getWindows()) {
            if (other.isShowing() && !ignored.contains(other)) {
                if (isResult(other)) {
                    addResult(taken, other.getBounds());
                } else {
                    taken.addAll(Collections.nCopies(KEPT_IN_SIGHT, other.getBounds()));
                    // The panel has its answer at the top.
                    taken.addAll(Collections.nCopies(
                            KEPT_IN_SIGHT,
                            new Rectangle(other.getX(), other.getY(), other.getWidth(), other.getHeight() / 2)));
                }
            }
        }
        return taken;
    }

    /** A map, a plot, a table or the Log. */
    static boolean isResult(Window window) {
        return window instanceof TextWindow
                || window instanceof ImageWindow image
                        && image.getImagePlus() != null
                        && !ResultImages.isObservation(image.getImagePlus());
    }

    /** Places for windows of these sizes, packed from the top right. If some must overlap, their titles stay in sight. */
    static List<Rectangle> pack(List<Dimension> sizes, Rectangle screen, List<Rectangle> taken) {
        List<Rectangle> filled = new ArrayList<>(taken);
        List<Rectangle> places = new ArrayList<>();
        for (Dimension size : sizes) {
            Rectangle place = new Rectangle(new Point(screen.x + screen.width - size.width, screen.y), size);
            place.setLocation(nearest(place, screen, filled));
            places.add(place);
            addResult(filled, place);
        }
        return places;
    }

    static boolean areFree(List<Rectangle> places, List<Rectangle> taken) {
        return places.stream()
                .allMatch(place -> taken.stream().noneMatch(place::intersects)
                        && places.stream().filter(place::intersects).count() == 1);
    }

    /** Of the places that cover least, the one nearest to the wanted one. */
    static Point nearest(Rectangle wanted, Rectangle screen, List<Rectangle> taken) {
        Map<Rectangle, Long> weights =
                taken.stream().collect(Collectors.groupingBy(part -> part, Collectors.counting()));
        List<Rectangle> places = new ArrayList<>(List.of(wanted));
        for (int x = screen.x + screen.width - wanted.width; x >= screen.x; x -= STEP) {
            for (int y = screen.y; y + wanted.height <= screen.y + screen.height; y += STEP) {
                places.add(new Rectangle(x, y, wanted.width, wanted.height));
            }
            places.add(new Rectangle(
                    x, Math.max(screen.y, screen.y + screen.height - wanted.height), wanted.width, wanted.height));
        }
        return Collections.min(
                        places,
                        Comparator.<Rectangle>comparingLong(place -> covered(place, weights))
                                .thenComparingDouble(
                                        place -> place.getLocation().distance(wanted.getLocation())))
                .getLocation();
    }

    private static void addResult(List<Rectangle> taken, Rectangle result) {
        taken.add(result);
        taken.addAll(
                Collections.nCopies(TITLE_IN_SIGHT, new Rectangle(result.x, result.y, result.width, TITLE_HEIGHT)));
    }

    private static long covered(Rectangle place, Map<Rectangle, Long> weights) {
        long sum = 0;
        for (Map.Entry<Rectangle, Long> part : weights.entrySet()) {
            Rectangle common = place.intersection(part.getKey());
            sum += common.isEmpty() ? 0 : part.getValue() * common.width * common.height;
        }
        return sum;
    }
}
