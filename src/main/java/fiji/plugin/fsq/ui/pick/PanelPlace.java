package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.ui.base.NewWindows;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Lays the panel beside its picture. A window that the user already has is never moved or resized. */
final class PanelPlace {
    private static final int GAP = 6;

    private PanelPlace() {}

    /** Where there is no room, at the edge of the screen at which it covers less. */
    static void beside(Window panel, Optional<ImageWindow> picture) {
        Window neighbor = picture.<Window>map(window -> window).orElse(IJ.getInstance());
        Rectangle screen = GUI.getMaxWindowBounds(neighbor);
        boolean roomierOnTheLeft = neighbor.getBounds().getCenterX() > screen.getCenterX() + GAP;
        int edge = roomierOnTheLeft ? screen.x : screen.x + screen.width - panel.getWidth();
        put(panel, freeColumn(panel, neighbor).orElse(edge), neighbor);
    }

    /** Only if that uncovers the whole picture. */
    static void stepAside(Window panel, ImageWindow picture) {
        freeColumn(panel, picture).ifPresent(x -> put(panel, x, picture));
    }

    /** For a picture that has only just opened: it goes to the screen's left edge, and shrinks if it must. */
    static void leaveRoom(ImageWindow picture, int panelWidth) {
        Rectangle screen = GUI.getMaxWindowBounds(picture);
        int excess = picture.getWidth() + 2 * GAP + panelWidth - screen.width;
        if (excess > 0 && screen.width > 2 * panelWidth) {
            Widgets.shrink(
                    picture, 1 - excess / picture.getCanvas().getPreferredSize().getWidth());
        }
        // On a low screen, one band above the picture holds more results than two narrow ones around it.
        int lowest = screen.y + screen.height - picture.getHeight();
        boolean makesABand = lowest - picture.getY() < NewWindows.LEAST_PLOT_HEIGHT
                && lowest - screen.y >= NewWindows.LEAST_PLOT_HEIGHT;
        picture.setLocation(screen.x, makesABand ? lowest : picture.getY());
    }

    private static OptionalInt freeColumn(Window panel, Window neighbor) {
        Rectangle screen = GUI.getMaxWindowBounds(neighbor);
        return IntStream.of(neighbor.getX() + neighbor.getWidth() + GAP, neighbor.getX() - panel.getWidth() - GAP)
                .filter(x -> x >= screen.x && x + panel.getWidth() <= screen.x + screen.width)
                .findFirst();
    }

    /** As near to its neighbor's height as ImageJ's toolbar and the screen allow. */
    private static void put(Window panel, int x, Window neighbor) {
        Rectangle screen = GUI.getMaxWindowBounds(neighbor);
        Rectangle toolbar = IJ.getInstance().getBounds();
        int top = toolbar.intersects(new Rectangle(x, screen.y, panel.getWidth(), screen.height / 4))
                ? toolbar.y + toolbar.height
                : screen.y;
        int height = Math.min(panel.getHeight(), screen.y + screen.height - top);
        panel.setBounds(
                x,
                Math.max(top, Math.min(neighbor.getY(), screen.y + screen.height - height)),
                panel.getWidth(),
                height);
    }
}
