package fiji.plugin.fsq.ui.base;

import ij.IJ;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.gui.PlotWindow;
import ij.text.TextWindow;
import java.awt.Dialog;
import java.awt.Dimension;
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
    private static final int STEP = 10;
    private static final List<Double> SHARES = List.of(1.0, 0.75, 0.5, 0.375, 0.3);

    private FreeSpot() {}

    /**
     * Clear of these windows, of ImageJ's toolbar, Results and Log, and of dialogs; as far as the screen allows. An image
     * is shown smaller if that finds it a free place. Returns whether there was one.
     */
    public static boolean move(Window window, List<Window> keptInSight) {
        List<Rectangle> taken = Stream.of(Window.getWindows())
                .filter(other -> other != window
                        && other.isShowing()
                        && (other instanceof Dialog
                                || other instanceof TextWindow
                                || other == IJ.getInstance()
                                || keptInSight.contains(other)))
                .map(Window::getBounds)
                .toList();
        Rectangle screen = GUI.getMaxWindowBounds(window);
        Rectangle place = window.getBounds();
        if (window instanceof ImageWindow image && !(image instanceof PlotWindow)) {
            Dimension canvas = image.getCanvas().getPreferredSize();
            for (double share : SHARES) {
                Rectangle smaller = new Rectangle(
                        place.x,
                        place.y,
                        place.width - (int) ((1 - share) * canvas.width),
                        place.height - (int) ((1 - share) * canvas.height));
                smaller.setLocation(nearest(smaller, screen, taken));
                if (covered(smaller, taken) == 0) {
                    if (share < 1) {
                        image.getCanvas()
                                .setMagnification(share * image.getCanvas().getMagnification());
                        image.getCanvas().setSize((int) (share * canvas.width), (int) (share * canvas.height));
                        image.pack();
                    }
                    place = smaller;
                    break;
                }
            }
        }
        window.setLocation(nearest(place, screen, taken));
        return covered(window.getBounds(), taken) == 0;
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
