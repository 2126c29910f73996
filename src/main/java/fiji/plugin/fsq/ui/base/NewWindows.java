package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.job.feedback.FailureReporter;
import ij.gui.ImageWindow;
import ij.gui.PlotWindow;
import ij.text.TextWindow;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The maps, plots, tables and Log that a command opens. They are laid beside the picture and the panel, smaller if need be.
 * Earlier results make room if that helps, but none that the user has moved or resized, and no other window.
 */
public final class NewWindows {
    /** Of the lowest window that still shows a plot. */
    public static final int LEAST_PLOT_HEIGHT = 290;

    private static final List<Dimension> PLOTS =
            List.of(new Dimension(380, 360), new Dimension(380, LEAST_PLOT_HEIGHT));
    private static final List<Integer> CANVAS_HEIGHTS = List.of(384, 330, 256, 220, 200, 180);
    private static final List<Integer> TEXT_WIDTHS = List.of(760, 570, 380, 270, 220);
    private static final List<Integer> TEXT_HEIGHTS = List.of(450, 260, 170);

    private final List<Window> earlier = showing();

    /** Stays with a window, to tell where it was laid. */
    private static final class Laid extends ComponentAdapter {
        /** In pixels: a window manager may round what it is asked for. */
        private static final int SLACK = 8;

        /** So long after a window has opened, the window manager may still report, and restore, its first place. */
        private static final long SETTLING_MILLIS = 2000;

        private final Rectangle bounds;
        private final Point before;
        private final long settledAt = System.currentTimeMillis() + SETTLING_MILLIS;

        Laid(Rectangle bounds, Point before) {
            this.bounds = bounds;
            this.before = before;
        }

        @Override
        public void componentMoved(ComponentEvent event) {
            Component window = event.getComponent();
            if (System.currentTimeMillis() < settledAt && window.getLocation().equals(before)) {
                window.setBounds(bounds);
            }
        }

        static boolean isUntouched(Window window) {
            Rectangle now = window.getBounds();
            return Stream.of(window.getComponentListeners())
                    .anyMatch(listener -> listener instanceof Laid laid
                            && laid.bounds.getLocation().distance(now.getLocation()) < SLACK
                            && Math.hypot(laid.bounds.width - now.width, laid.bounds.height - now.height) < SLACK);
        }
    }

    public void arrangeAll() {
        arrange(FreeSpot::isResult);
    }

    /** For a macro, which may place its images itself. */
    void arrangeTextWindows() {
        arrange(TextWindow.class::isInstance);
    }

    private void arrange(Predicate<Window> kind) {
        List<Window> fresh = showing().stream()
                .filter(kind)
                .filter(window -> !earlier.contains(window))
                .toList();
        if (!fresh.isEmpty()) {
            // Later, when the other windows have their places.
            EventQueue.invokeLater(() -> {
                List<Window> all = showing().stream()
                        .filter(kind)
                        .filter(window -> fresh.contains(window) || Laid.isUntouched(window))
                        .toList();
                Stream.of(fresh, all)
                        .map(Plan::of)
                        .filter(Plan::isFree)
                        .findFirst()
                        .orElseGet(() -> Plan.of(fresh))
                        .carryOut();
            });
        }
    }

    private record Plan(List<Window> windows, List<Rectangle> places, boolean isFree) {
        static Plan of(List<Window> unordered) {
            // Plots are the hardest to place, and tables suffer least if some must overlap.
            List<Window> windows = unordered.stream()
                    .filter(Window::isShowing)
                    .sorted(Comparator.comparing(
                            window -> window instanceof PlotWindow ? 0 : window instanceof ImageWindow ? 1 : 2))
                    .toList();
            FreeSpot room = FreeSpot.without(windows);
            List<Rectangle> places =
                    room.pack(windows.stream().map(NewWindows::sizesOf).toList());
            return new Plan(windows, places, room.areFree(places));
        }

        void carryOut() {
            IntStream.range(0, windows.size()).forEach(i -> put(windows.get(i), places.get(i)));
        }
    }

    /** The largest first. */
    private static List<Dimension> sizesOf(Window window) {
        List<Dimension> sizes = new ArrayList<>();
        if (window instanceof PlotWindow) {
            sizes.add(window.getSize());
            sizes.addAll(PLOTS);
        } else if (window instanceof ImageWindow image) {
            // Not its present size, of which the window manager tells late.
            Dimension whole = window.getPreferredSize();
            Dimension canvas = image.getCanvas().getPreferredSize();
            sizes.add(whole);
            CANVAS_HEIGHTS.stream()
                    .map(height -> canvas.height - height)
                    .filter(less -> less > 0)
                    .forEach(less -> sizes.add(
                            new Dimension(whole.width - less * canvas.width / canvas.height, whole.height - less)));
        } else {
            // Only a window with a list of tables must suit a long one.
            List<Integer> heights = TEXT_HEIGHTS.subList(window.getComponentCount() > 1 ? 0 : 1, TEXT_HEIGHTS.size());
            TEXT_WIDTHS.forEach(width -> heights.forEach(height -> sizes.add(new Dimension(width, height))));
        }
        return sizes;
    }

    private static void put(Window window, Rectangle place) {
        Point before = window.getLocation();
        Stream.of(window.getComponentListeners())
                .filter(Laid.class::isInstance)
                .forEach(window::removeComponentListener);
        if (window instanceof ImageWindow image && !(window instanceof PlotWindow)) {
            int less = window.getPreferredSize().height - place.height;
            if (less > 0) {
                // It would cover a map's color bar.
                image.getCanvas().hideZoomIndicator(true);
                Widgets.shrink(
                        image, 1 - less / image.getCanvas().getPreferredSize().getHeight());
            }
            window.setLocation(place.getLocation());
        } else {
            window.setBounds(place);
            window.validate();
        }
        window.addComponentListener(new Laid(window.getBounds(), before));
    }

    private static List<Window> showing() {
        return FailureReporter.canBeSeen()
                ? Stream.of(Window.getWindows()).filter(Window::isShowing).toList()
                : List.of();
    }
}
