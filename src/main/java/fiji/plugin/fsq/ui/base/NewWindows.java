package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.job.feedback.FailureReporter;
import ij.IJ;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.gui.PlotWindow;
import ij.text.TextWindow;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The maps, plots, tables and Log that a command opens. They are laid beside the picture and the panel, smaller if need be. No earlier window moves. */
public final class NewWindows {
    /** Of a window's usual size. */
    private static final List<Double> SHARES = List.of(1.0, 0.75, 0.65, 0.5, 0.43);

    private static final Dimension TEXT = new Dimension(760, 260);
    private static final int LEAST_TEXT_HEIGHT = 170;
    private static final int LONG_TABLE_HEIGHT = 450;
    private static final Dimension LEAST_PLOT = new Dimension(380, 360);

    private final List<Window> earlier = showing();

    public void arrangeAll() {
        arrange(FreeSpot::isResult);
    }

    /** For a macro, which may place its images itself. */
    void arrangeTextWindows() {
        arrange(TextWindow.class::isInstance);
    }

    private void arrange(Predicate<Window> kind) {
        // Tables go last, since they suffer least if some must overlap.
        List<Window> windows = showing().stream()
                .filter(window -> !earlier.contains(window) && kind.test(window))
                .sorted(Comparator.comparing(TextWindow.class::isInstance))
                .toList();
        if (!windows.isEmpty()) {
            // Later, when the other windows have their places.
            EventQueue.invokeLater(() -> layOut(windows));
        }
    }

    private static void layOut(List<Window> windows) {
        List<Rectangle> taken = FreeSpot.takenApartFrom(windows);
        double common = SHARES.stream()
                .filter(each -> fit(windows, Collections.nCopies(windows.size(), each), taken))
                .findFirst()
                .orElse(SHARES.get(SHARES.size() - 1));
        List<Double> shares = new ArrayList<>(Collections.nCopies(windows.size(), common));
        // One window that must be small does not keep the others small.
        for (int i = 0; windows.size() > 1 && i < windows.size(); i++) {
            for (double share : SHARES) {
                shares.set(i, share);
                if (share <= common || fit(windows, shares, taken)) {
                    break;
                }
            }
        }
        List<Rectangle> places = places(windows, shares, taken);
        for (int i = 0; i < windows.size(); i++) {
            put(windows.get(i), places.get(i), shares.get(i));
        }
    }

    private static boolean fit(List<Window> windows, List<Double> shares, List<Rectangle> taken) {
        return FreeSpot.areFree(places(windows, shares, taken), taken);
    }

    private static List<Rectangle> places(List<Window> windows, List<Double> shares, List<Rectangle> taken) {
        return FreeSpot.pack(
                IntStream.range(0, windows.size())
                        .mapToObj(i -> sizeOf(windows.get(i), shares.get(i)))
                        .toList(),
                GUI.getMaxWindowBounds(IJ.getInstance()),
                taken);
    }

    private static Dimension sizeOf(Window window, double share) {
        if (window instanceof PlotWindow) {
            return new Dimension(
                    Math.max(LEAST_PLOT.width, (int) (share * window.getWidth())),
                    Math.max(LEAST_PLOT.height, (int) (share * window.getHeight())));
        }

        if (window instanceof ImageWindow image) {
            Dimension canvas = image.getCanvas().getPreferredSize();
            return new Dimension(
                    window.getWidth() - (int) ((1 - share) * canvas.width),
                    window.getHeight() - (int) ((1 - share) * canvas.height));
        }
        // A window with a list of tables must suit the longest.
        int height = window.getComponentCount() > 1 ? LONG_TABLE_HEIGHT : TEXT.height;
        return new Dimension((int) (share * TEXT.width), Math.max(LEAST_TEXT_HEIGHT, (int) (share * height)));
    }

    private static void put(Window window, Rectangle place, double share) {
        if (window instanceof ImageWindow image && !(window instanceof PlotWindow)) {
            if (place.width < window.getWidth()) {
                Widgets.shrink(image, share);
            }
            window.setLocation(place.getLocation());
        } else {
            window.setBounds(place);
            window.validate();
        }
    }

    private static List<Window> showing() {
        return FailureReporter.canBeSeen()
                ? Stream.of(Window.getWindows()).filter(Window::isShowing).toList()
                : List.of();
    }
}
