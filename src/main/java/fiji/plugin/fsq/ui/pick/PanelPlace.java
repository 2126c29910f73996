package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Map;
import java.util.Optional;

/** Lays the panel beside its picture, which is moved and made smaller if there is no room for both. */
final class PanelPlace {
    private static final int GAP = 6;
    private static final double LEAST_SHARE = 0.25;
    private static final int RESULTS_WIDTH = 400;

    private PanelPlace() {}

    static void beside(Window panel, Optional<ImageWindow> picture) {
        Window neighbor = picture.<Window>map(window -> window).orElse(IJ.getInstance());
        Rectangle screen = GUI.getMaxWindowBounds(neighbor);
        Rectangle taken = neighbor.getBounds();
        int lastX = screen.x + screen.width - panel.getWidth();
        int x = taken.x + taken.width + GAP <= lastX ? taken.x + taken.width + GAP : taken.x - panel.getWidth() - GAP;
        if (x < screen.x) {
            x = picture.map(window -> makeRoom(window, screen, lastX - GAP - screen.x) + GAP)
                    .orElse(lastX);
        }
        put(panel, x, taken.y, screen);
    }

    /** As near to this height as ImageJ's toolbar and the screen allow. */
    private static Rectangle put(Window panel, int x, int y, Rectangle screen) {
        Rectangle toolbar = IJ.getInstance().getBounds();
        int top = toolbar.intersects(new Rectangle(x, screen.y, panel.getWidth(), screen.height / 4))
                ? toolbar.y + toolbar.height
                : screen.y;
        int height = Math.min(panel.getHeight(), screen.y + screen.height - top);
        Rectangle place = new Rectangle(
                x, Math.max(top, Math.min(y, screen.y + screen.height - height)), panel.getWidth(), height);
        panel.setBounds(place);
        return place;
    }

    /** Leaves a column at the screen's right edge for maps and plots, and gives the new bounds of both. */
    static Map<Window, Rectangle> atTheLeft(Window panel, ImageWindow picture) {
        Rectangle screen = GUI.getMaxWindowBounds(picture);
        int left = screen.width - panel.getWidth() - GAP - RESULTS_WIDTH;
        int top = picture.getY();
        int right = makeRoom(picture, screen, Math.max(left, screen.width / 3));
        return Map.of(
                picture,
                new Rectangle(screen.x, top, right - screen.x, picture.getPreferredSize().height),
                panel,
                put(panel, right + GAP, top, screen));
    }

    /** Returns where the picture now ends. */
    private static int makeRoom(ImageWindow picture, Rectangle screen, int width) {
        if (picture.getWidth() > width) {
            double canvas = picture.getCanvas().getPreferredSize().getWidth();
            Widgets.shrink(picture, Math.max(LEAST_SHARE, 1 - (picture.getWidth() - width) / canvas));
        }
        picture.setLocation(screen.x, picture.getY());
        return screen.x + Math.min(width, picture.getWidth());
    }
}
