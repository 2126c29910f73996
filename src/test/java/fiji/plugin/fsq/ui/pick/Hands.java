package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.User;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.MenuSelectionManager;

/** A user who picks on one image, with the panel open. Places are FITS pixels, converted here by the FITS convention. */
record Hands(User user, ImagePlus image, Window panel) {
    static final int REDSHIFT_COLUMN = 3;

    static Hands on(User user, ImagePlus image) {
        user.raise(image.getWindow());
        user.choose("Pick Quads");
        user.waitForEndOf("Pick Quads");
        Window panel = user.window("Pick Quads");
        Component answer = user.find(panel, "result");
        assertThat(answer.getParent().getHeight())
                .as("the room for the answer")
                .isGreaterThan(8 * answer.getFontMetrics(answer.getFont()).getHeight());
        return new Hands(user, image, panel);
    }

    /** Through Open Observation, or ImageJ's own File > Open. */
    static ImagePlus open(User user, Path file, boolean byImageJ) {
        IJ.run(byImageJ ? "Open..." : "Open Observation...", (byImageJ ? "open=[" : "image=[") + file + "]");
        ImagePlus image = WindowManager.getCurrentImage();
        user.raise(image.getWindow());
        return image;
    }

    java.awt.Point onScreen(Point pixel) {
        return user.onScreen(image, pixel.x() - 0.5, image.getHeight() - pixel.y() + 0.5);
    }

    /** Misses by two screen pixels, as a hand does. */
    void clickNear(Point pixel) {
        CatalogDraft before = draft();
        java.awt.Point place = onScreen(pixel);
        place.translate(2, -1);
        user.click(place);
        user.waitUntil("the click at " + pixel + " to count", () -> !draft().equals(before));
    }

    /** Presses keys over the image, and waits for the picks to change. */
    void type(int... keys) {
        CatalogDraft before = draft();
        user.raise(image.getWindow());
        user.keys(keys);
        user.waitUntil("the keys to count", () -> !draft().equals(before));
    }

    /** Presses a button of the panel, and waits for the picks to change. */
    void press(String button) {
        CatalogDraft before = draft();
        user.press(panel, button);
        user.waitUntil(button + " to count", () -> !draft().equals(before));
    }

    /** Clicks into a field of the panel, and enters this text in place of what it holds. */
    void fillIn(String field, String text) {
        user.press(panel, field);
        retype(text);
        user.keys(KeyEvent.VK_ENTER);
    }

    void enterRedshift(int row, String text) {
        CatalogDraft before = draft();
        typeRedshift(row, text);
        user.keys(KeyEvent.VK_ENTER);
        user.waitUntil("the typed redshift", () -> !draft().equals(before));
    }

    void typeRedshift(int row, String text) {
        user.raise(panel);
        Widgets.onEventThread(() -> table().editCellAt(row, REDSHIFT_COLUMN)
                && table().getEditorComponent().requestFocusInWindow());
        retype(text);
    }

    private void retype(String text) {
        user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
        text.chars().map(KeyEvent::getExtendedKeyCodeForChar).forEach(user::keys);
    }

    CatalogDraft draft() {
        return PickSession.of(image).draft();
    }

    String read(String name) {
        return user.read(panel, name);
    }

    /** What the panel says once the analysis has caught up. */
    String result() {
        user.waitUntil("the live view", () -> !read("state").contains("updating"));
        return read("result");
    }

    /** With the details, which it opens without the mouse, as that may be in the middle of a drag. */
    String details() {
        AbstractButton details = (AbstractButton) user.find(panel, "details");
        result();
        Runnable toggle = () -> Widgets.onEventThread(() -> {
            details.doClick(0);
            return details;
        });
        toggle.run();
        String text = result();
        toggle.run();
        return text;
    }

    /** The FSQ center that the panel shows on the sky, in the image's FITS pixels as it was opened. */
    Point center(SkyMapping sky) {
        String text = details().replace('−', '-');
        Matcher position =
                Pattern.compile("(?im)^fsq.*?RA ([\\d.]+)°, Dec ([-+\\d.]+)°").matcher(text);
        assertThat(position.find()).as(text).isTrue();
        return sky.fromSky(
                new SkyPosition(Double.parseDouble(position.group(1)), Double.parseDouble(position.group(2))));
    }

    /** Drops one of the panel's menus, and clicks an item. */
    void choose(String menu, String label) {
        user.press(panel, menu + " ▾");
        JMenuItem item = user.waitFor(
                label,
                () -> Stream.of(MenuSelectionManager.defaultManager().getSelectedPath())
                        .flatMap(popup -> Stream.of(popup.getSubElements()))
                        .map(JMenuItem.class::cast)
                        .filter(entry -> entry.getText().equals(label) && entry.isShowing())
                        .findFirst());
        user.click(middleOf(item, new Rectangle(item.getSize())));
    }

    /** From the list of a window that several maps, plots or tables share. */
    void chooseNextIn(Window window) {
        user.press(window, "shown");
        user.keys(KeyEvent.VK_DOWN);
        user.keys(KeyEvent.VK_ENTER);
    }

    List<String> overlayNames() {
        return Stream.of(image.getOverlay().toArray()).map(roi -> roi.getName()).toList();
    }

    String cell(int row, int column) {
        result();
        return Widgets.onEventThread(() -> table().getValueAt(row, column).toString());
    }

    boolean isRenaming() {
        return Widgets.onEventThread(table()::isEditing);
    }

    java.awt.Point cellOnScreen(int row, int column) {
        return middleOf(table(), table().getCellRect(row, column, true));
    }

    void zoom(double magnification, Point middle) {
        IJ.run(
                image,
                "Set... ",
                Text.format("zoom=%s x=%.0f y=%.0f", 100 * magnification, middle.x(), image.getHeight() - middle.y()));
        ImageCanvas canvas = image.getCanvas();
        user.waitUntil("the zoom", () -> Math.abs(canvas.getMagnification() / magnification - 1) < 0.05);
        // The window manager resizes the window in its own time.
        List<java.awt.Point> places = new ArrayList<>();
        user.waitUntil("the window to rest", () -> {
            user.raise(image.getWindow());
            places.add(0, onScreen(middle));
            return places.size() > 3 && places.stream().limit(4).distinct().count() == 1;
        });
    }

    void discard() {
        image.changes = false;
        image.close();
    }

    java.awt.Point headerOnScreen(int column) {
        return middleOf(table().getTableHeader(), table().getTableHeader().getHeaderRect(column));
    }

    void openTab(String title) {
        int index = tabs().indexOfTab(title);
        user.raise(panel);
        user.click(middleOf(tabs(), tabs().getBoundsAt(index)));
        user.waitUntil("the tab", () -> tabs().getSelectedIndex() == index);
    }

    /** The one in the open tab. */
    JTable table() {
        return User.partsOf(tabs().getSelectedComponent())
                .filter(JTable.class::isInstance)
                .map(JTable.class::cast)
                .findFirst()
                .orElseThrow();
    }

    /** The picture and the panel stay where they are through these steps, and every window ends on the screen. */
    void checkThatNothingMoves(Runnable steps) {
        Supplier<List<Rectangle>> places = () -> List.of(
                image.getWindow().getBounds(), image.getCanvas().getSrcRect().getBounds(), panel.getBounds());
        List<Rectangle> before = places.get();
        steps.run();
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        user.waitUntil(
                "the windows to lie on the screen",
                () -> Stream.of(Window.getWindows())
                        .filter(window -> window.isShowing() && window != Recorder.getInstance())
                        .allMatch(window -> screen.contains(window.getBounds())));
        user.robot().waitForIdle();
        assertThat(places.get()).isEqualTo(before);
    }

    /** Presses OK in a command's dialog, which must leave the picture and the panel alone. */
    void confirm(Window dialog, String command) {
        checkThatNothingMoves(() -> {
            user.press(dialog, "OK");
            user.waitForEndOf(command);
        });
    }

    private JTabbedPane tabs() {
        return (JTabbedPane) user.find(panel, "tabs");
    }

    private static java.awt.Point middleOf(Component component, Rectangle part) {
        java.awt.Point place = component.getLocationOnScreen();
        place.translate((int) part.getCenterX(), (int) part.getCenterY());
        return place;
    }
}
