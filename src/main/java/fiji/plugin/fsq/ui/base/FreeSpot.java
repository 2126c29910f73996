package fiji.plugin.fsq.ui.base;

import ij.IJ;
import ij.gui.GUI;
import ij.text.TextWindow;
import java.awt.Dialog;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds a place for a new window, which ImageJ would open in the middle of the screen whatever lies there. */
public final class FreeSpot {
    private static final int STEP = 20;

    private FreeSpot() {}

    /** Clear of these windows, of ImageJ's toolbar, Results and Log, and of dialogs; as far as the screen allows. */
    public static void move(Window window, List<Window> keptInSight) {
        List<Rectangle> taken = Stream.of(Window.getWindows())
                .filter(other -> other.isShowing()
                        && (other instanceof Dialog
                                || other instanceof TextWindow
                                || other == IJ.getInstance()
                                || keptInSight.contains(other)))
                .map(Window::getBounds)
                .toList();
        window.setLocation(nearest(window.getBounds(), GUI.getMaxWindowBounds(window), taken));
    }

    /** Of the places that cover least, the one nearest to the wanted one. */
    static Point nearest(Rectangle wanted, Rectangle screen, List<Rectangle> taken) {
        List<Rectangle> places = new ArrayList<>(List.of(wanted));
        for (int x = screen.x + screen.width - wanted.width; x >= screen.x; x -= STEP) {
            for (int y = screen.y; y + wanted.height <= screen.y + screen.height; y += STEP) {
                places.add(new Rectangle(x, y, wanted.width, wanted.height));
            }
        }
        return Collections.min(
                        places,
                        Comparator.<Rectangle>comparingLong(place -> covered(place, taken))
                                .thenComparingDouble(
                                        place -> place.getLocation().distance(wanted.getLocation())))
                .getLocation();
    }

    private static long covered(Rectangle place, List<Rectangle> taken) {
        return taken.stream()
                .filter(place::intersects)
                .map(place::intersection)
                .mapToLong(part -> (long) part.width * part.height)
                .sum();
    }
}
