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
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The maps, plots, tables and Log that a command opens. They are laid beside the picture and the panel, smaller if need be. */
public final class NewWindows {
    private static final List<Double> LEGIBLE_SHARES = List.of(1.0, 0.75);
    private static final List<Double> ALL_SHARES = List.of(1.0, 0.75, 0.5);
    private static final Dimension TEXT = new Dimension(760, 260);
    private static final int LEAST_TEXT_HEIGHT = 170;
    private static final Dimension LEAST_PLOT = new Dimension(380, 360);

    private final List<Window> earlier = showing();

    /** Windows that were open when this was made stay where they are. If the new ones lack room, it is asked for. */
    public void arrangeAll(Runnable makeRoom) {
        arrange(FreeSpot::isResult, makeRoom);
    }

    /** For a macro, which may place its images itself. */
    void arrangeTextWindows() {
        arrange(TextWindow.class::isInstance, () -> {});
    }

    private void arrange(Predicate<Window> kind, Runnable makeRoom) {
        List<Window> windows = showing().stream()
                .filter(window -> !earlier.contains(window) && kind.test(window))
                .toList();
        if (!windows.isEmpty()) {
            // Later, when the other windows have their places.
            EventQueue.invokeLater(() -> layOut(windows, makeRoom));
        }
    }

    private static void layOut(List<Window> opened, Runnable makeRoom) {
        List<Window> windows = new ArrayList<>(opened);
        if (freeShare(windows, LEGIBLE_SHARES).isEmpty()) {
            List<Window> clear = showing().stream()
                    .filter(window -> FreeSpot.isResult(window) && !opened.contains(window) && isClear(window, opened))
                    .toList();
            makeRoom.run();
            // The panel may have slid under an earlier result.
            clear.stream().filter(window -> !isClear(window, opened)).forEach(windows::add);
        }
        double share = freeShare(windows, ALL_SHARES).orElse(Collections.min(ALL_SHARES));
        List<Rectangle> places = places(windows, share);
        IntStream.range(0, windows.size()).forEach(i -> put(windows.get(i), places.get(i), share));
    }

    private static boolean isClear(Window window, List<Window> unplaced) {
        List<Window> ignored =
                Stream.concat(unplaced.stream(), Stream.of(window)).toList();
        return FreeSpot.areFree(List.of(window.getBounds()), FreeSpot.takenApartFrom(ignored));
    }

    /** The largest share of their sizes at which the windows cover nothing. */
    private static Optional<Double> freeShare(List<Window> windows, List<Double> shares) {
        return shares.stream()
                .filter(share -> FreeSpot.areFree(places(windows, share), FreeSpot.takenApartFrom(windows)))
                .findFirst();
    }

    private static List<Rectangle> places(List<Window> windows, double share) {
        return FreeSpot.pack(
                windows.stream().map(window -> sizeOf(window, share)).toList(),
                GUI.getMaxWindowBounds(IJ.getInstance()),
                FreeSpot.takenApartFrom(windows));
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
        return new Dimension((int) (share * TEXT.width), Math.max(LEAST_TEXT_HEIGHT, (int) (share * TEXT.height)));
    }

    private static void put(Window window, Rectangle place, double share) {
        if (window instanceof ImageWindow image && !(window instanceof PlotWindow)) {
            if (share < 1) {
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
