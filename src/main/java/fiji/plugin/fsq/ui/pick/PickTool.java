package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Toolbar;
import ij.plugin.tool.PlugInTool;
import java.awt.Cursor;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/** The toolbar tool: a click adds an image, and a press on one selects it and can drag it. */
final class PickTool extends PlugInTool {
    private static final String SNAP = "fsq.pick.snap";

    /** In screen pixels, as are the next two. */
    private static final double GRAB = 6;

    private static final double DRAG_FROM = 3;
    private static final double BRACKETS = 14;

    /** An image under the pressed button, which keeps its offset from the cursor so that it does not jump. */
    private record Grip(Picker picker, ImageRef image, Point pressedAt, Point offset) {}

    private final PickPanel panel;
    private Optional<Grip> grip = Optional.empty();
    private boolean dragging;

    PickTool(PickPanel panel) {
        this.panel = panel;
    }

    static boolean isChosen() {
        return Toolbar.getPlugInTool() instanceof PickTool;
    }

    /** No macro sees this: a recorded click states its snap. */
    static boolean snaps() {
        return Prefs.get(SNAP, true);
    }

    static void setSnapping(boolean on) {
        Prefs.set(SNAP, on);
    }

    @Override
    public String getToolName() {
        return "Pick Quads Tool";
    }

    /** Four images around a center. */
    @Override
    public String getToolIcon() {
        return "C037V6044Vc544V7c44V0744Cd20L689aL6a98";
    }

    @Override
    public void showOptionsDialog() {
        panel.open();
    }

    @Override
    public void mousePressed(ImagePlus image, MouseEvent event) {
        event.consume();
        grip = Optional.empty();
        dragging = false;
        if (event.getButton() != MouseEvent.BUTTON1) {
            return;
        }
        panel.pickOn(image)
                .ifPresentOrElse(
                        picker -> press(picker, event),
                        () -> IJ.showStatus("Pick Quads works on an observation, not on a δ map or a plot."));
    }

    @Override
    public void mouseDragged(ImagePlus image, MouseEvent event) {
        event.consume();
        grip.ifPresent(held -> {
            dragging |= pixel(image, event).distanceTo(held.pressedAt) >= inPixels(image, DRAG_FROM);
            if (dragging) {
                held.picker.preview(held.image, dragged(held, event));
            }
        });
    }

    @Override
    public void mouseReleased(ImagePlus image, MouseEvent event) {
        event.consume();
        if (dragging) {
            grip.ifPresent(held -> new PickActions(held.picker).move(held.image, dragged(held, event)));
        }
        grip = Optional.empty();
    }

    @Override
    public void mouseMoved(ImagePlus image, MouseEvent event) {
        panel.picker()
                .filter(picker -> picker.image() == image && picker.mode() == ClickMode.IMAGES)
                .filter(picker ->
                        under(picker, pixel(image, event)).isPresent() || isPredicted(picker, pixel(image, event)))
                .ifPresent(unused -> image.getCanvas().setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR)));
    }

    private void press(Picker picker, MouseEvent event) {
        PickActions actions = new PickActions(picker);
        Point pixel = pixel(picker.image(), event);
        double snapPx = snaps() ? Centroid.DEFAULT_REACH_PX : 0;
        boolean deleting = event.isAltDown() || event.isControlDown() || event.isMetaDown();
        Optional<Map.Entry<ImageRef, Point>> under = under(picker, pixel);
        if (picker.mode() == ClickMode.MARK) {
            actions.mark(pixel, snapPx);
        } else if (picker.mode() == ClickMode.MEMBERS) {
            picker.members().toggle(pixel, inPixels(picker.image(), GRAB));
        } else if (picker.mode() == ClickMode.MAGNIFICATION) {
            picker.readings().probe(pixel);
        } else if (under.isPresent()) {
            ImageRef image = under.get().getKey();
            picker.select(Optional.of(image));
            if (deleting) {
                actions.deleteImage();
            } else {
                grip = Optional.of(
                        new Grip(picker, image, pixel, under.get().getValue().minus(pixel)));
            }
        } else if (!deleting) {
            actions.add(pixel, snapPx, event.isShiftDown() || isPredicted(picker, pixel));
        }
    }

    private static Optional<Map.Entry<ImageRef, Point>> under(Picker picker, Point pixel) {
        double reach = inPixels(picker.image(), GRAB);
        return picker.pixels().entrySet().stream()
                .filter(entry -> entry.getValue().distanceTo(pixel) <= reach)
                .min(Comparator.comparingDouble(entry -> entry.getValue().distanceTo(pixel)));
    }

    /** Whether a missing image of the selected system could lie here. */
    private static boolean isPredicted(Picker picker, Point pixel) {
        double reach = inPixels(picker.image(), BRACKETS);
        return picker.view().forecast().places().stream()
                .anyMatch(place ->
                        place.pixel().distanceTo(pixel) <= Math.max(reach, Math.min(3 * reach, 2 * place.errorPx())));
    }

    private static Point dragged(Grip held, MouseEvent event) {
        ImagePlus image = held.picker.image();
        Point free = pixel(image, event).plus(held.offset);
        return new Point(
                Math.max(1, Math.min(image.getWidth(), free.x())), Math.max(1, Math.min(image.getHeight(), free.y())));
    }

    /** Where the cursor is, in the image's FITS pixels. */
    static Point pixel(ImagePlus image, MouseEvent event) {
        return ScreenFrame.of(image).toFits(ScreenPoint.under(image.getCanvas(), event));
    }

    static double inPixels(ImagePlus image, double onScreen) {
        return onScreen * Prefs.getGuiScale() / image.getCanvas().getMagnification();
    }
}
