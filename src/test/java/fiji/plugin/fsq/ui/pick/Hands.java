package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.testing.User;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import java.awt.Rectangle;
import java.awt.Window;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JTable;

/** A user who picks on one image, with the panel open. Places are FITS pixels, converted here by the FITS convention. */
record Hands(User user, ImagePlus image, Window panel) {
    static Hands on(User user, ImagePlus image) {
        user.raise(image.getWindow());
        user.choose("Pick Quads");
        user.waitForEndOf("Pick Quads");
        return new Hands(user, image, user.window("Pick Quads"));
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

    /** The center that the panel shows, in catalog units. */
    Point center() {
        String text = result().replace('−', '-');
        Matcher position = Pattern.compile("x = ([-\\d.]+).*?y = ([-\\d.]+)").matcher(text);
        assertThat(position.find()).as(text).isTrue();
        return new Point(Double.parseDouble(position.group(1)), Double.parseDouble(position.group(2)));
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
        Rectangle cell = table().getCellRect(row, column, true);
        java.awt.Point place = table().getLocationOnScreen();
        place.translate((int) cell.getCenterX(), (int) cell.getCenterY());
        return place;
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

    private JTable table() {
        return (JTable) user.find(panel, "systems");
    }
}
