package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.picture.ResultImages;
import ij.IJ;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.text.TextWindow;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds places for new windows, which ImageJ would open in the middle of the screen whatever lies there. */
public final class FreeSpot {
    private static final int TITLE_HEIGHT = 30;

    /** How much worse it is to cover these than a map or a table. */
    private static final int PICTURE = 3;

    private static final int TITLE_BAR = 30;
    private static final int CONTROLS = 100;

    /** A part of the screen that is in use, and what it costs to cover one of its pixels. */
    record Taken(Rectangle bounds, int cost) {
        static Stream<Taken> byResult(Rectangle bounds) {
            return Stream.of(
                    new Taken(bounds, 1),
                    new Taken(new Rectangle(bounds.x, bounds.y, bounds.width, TITLE_HEIGHT), TITLE_BAR));
        }

        long costOf(Rectangle place) {
            Rectangle common = place.intersection(bounds);
            return common.isEmpty() ? 0 : (long) cost * common.width * common.height;
        }
    }

    private final Rectangle screen;
    private final List<Taken> taken;

    FreeSpot(Rectangle screen, List<Taken> taken) {
        this.screen = screen;
        this.taken = taken;
    }

    /** On ImageJ's screen, as if these windows were not there. */
    static FreeSpot without(List<Window> ignored) {
        List<Taken> taken = Stream.of(Window.getWindows())
                .filter(other -> other.isShowing() && !ignored.contains(other))
                .flatMap(other -> isResult(other)
                        ? Taken.byResult(other.getBounds())
                        : Stream.of(new Taken(other.getBounds(), other instanceof ImageWindow ? PICTURE : CONTROLS)))
                .toList();
        return new FreeSpot(GUI.getMaxWindowBounds(IJ.getInstance()), taken);
    }

    /** Puts a window near the middle of the screen, and clear of all others as far as the screen allows. */
    public static void move(Window window) {
        GUI.centerOnImageJScreen(window);
        window.setLocation(without(List.of(window)).nearest(window.getBounds()).getLocation());
    }

    /** A map, a plot, a table or the Log. */
    static boolean isResult(Window window) {
        return window instanceof TextWindow
                || window instanceof ImageWindow image
                        && image.getImagePlus() != null
                        && !ResultImages.isObservation(image.getImagePlus());
    }

    /**
     * Places for windows that each offer some sizes, the best first. All get their last size, and then each grows into the
     * room that the others leave.
     */
    List<Rectangle> pack(List<List<Dimension>> sizes) {
        List<Rectangle> places = new ArrayList<>();
        sizes.forEach(own -> places.add(beside(places).fromTopRight(own.get(own.size() - 1))));
        for (int window = 0; window < sizes.size(); window++) {
            Rectangle least = places.remove(window);
            FreeSpot room = beside(places);
            places.add(
                    window,
                    sizes.get(window).stream()
                            .map(room::fromTopRight)
                            .filter(room::isFree)
                            .findFirst()
                            .orElse(least));
        }
        return places;
    }

    boolean areFree(List<Rectangle> places) {
        return IntStream.range(0, places.size())
                .allMatch(count -> beside(places.subList(0, count)).isFree(places.get(count)));
    }

    /** Of the places that cost least, the one nearest to the wanted one. It lies there, or against the edge of something. */
    Rectangle nearest(Rectangle wanted) {
        List<Rectangle> places = new ArrayList<>();
        for (int x : starts(wanted, part -> part.x, part -> part.width)) {
            for (int y : starts(wanted, part -> part.y, part -> part.height)) {
                places.add(new Rectangle(x, y, wanted.width, wanted.height));
            }
        }
        return Collections.min(
                places,
                Comparator.comparingLong(this::costOf)
                        .thenComparingDouble(place -> place.getLocation().distance(wanted.getLocation())));
    }

    /** Along one axis, and on the screen. */
    private int[] starts(Rectangle wanted, ToIntFunction<Rectangle> start, ToIntFunction<Rectangle> length) {
        int own = length.applyAsInt(wanted);
        int first = start.applyAsInt(screen);
        int last = first + length.applyAsInt(screen) - own;
        IntStream touching = taken.stream()
                .map(Taken::bounds)
                .flatMapToInt(other -> IntStream.of(
                        start.applyAsInt(other) - own, start.applyAsInt(other) + length.applyAsInt(other)));
        return IntStream.concat(IntStream.of(start.applyAsInt(wanted), first, last), touching)
                .map(place -> Math.max(first, Math.min(last, place)))
                .distinct()
                .toArray();
    }

    private FreeSpot beside(List<Rectangle> results) {
        return new FreeSpot(
                screen,
                Stream.concat(taken.stream(), results.stream().flatMap(Taken::byResult))
                        .toList());
    }

    private Rectangle fromTopRight(Dimension size) {
        return nearest(new Rectangle(screen.x + screen.width - size.width, screen.y, size.width, size.height));
    }

    private boolean isFree(Rectangle place) {
        return screen.contains(place) && costOf(place) == 0;
    }

    private long costOf(Rectangle place) {
        return taken.stream().mapToLong(part -> part.costOf(place)).sum();
    }
}
