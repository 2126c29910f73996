package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picking.PickStep;
import ij.IJ;
import ij.gui.ImageCanvas;
import java.awt.KeyEventDispatcher;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.MenuSelectionManager;
import javax.swing.text.JTextComponent;

/** The keys of the panel, and of the image's window while the tool is chosen. All other keys go on to ImageJ. */
record PickKeys(PickPanel panel) implements KeyEventDispatcher {

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        if (event.getID() != KeyEvent.KEY_PRESSED
                || panel.picker().flatMap(Picker::draft).isEmpty()) {
            return false;
        }
        Picker picker = panel.picker().orElseThrow();
        boolean onImage = PickTool.isChosen()
                && (event.getComponent() == picker.image().getCanvas()
                        || event.getComponent() == picker.image().getWindow());
        boolean typing = event.getComponent() instanceof JTextComponent text && text.isEditable();
        Optional<Runnable> action = Optional.empty();
        if (onImage || panel.holds(event.getComponent()) && !typing) {
            if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
                // ImageJ does not see this key, and a command that the panel started waits for it.
                IJ.setKeyDown(KeyEvent.VK_ESCAPE);
            }
            action = undoOrRedo(picker, event)
                    .or(() -> escape(picker, event))
                    .or(() -> onImage ? onImage(picker, event) : Optional.empty());
        }
        action.ifPresent(Runnable::run);
        return action.isPresent();
    }

    private static Optional<Runnable> undoOrRedo(Picker picker, KeyEvent event) {
        int key = event.getKeyCode();
        boolean command = event.isControlDown() || event.isMetaDown();
        if (key == KeyEvent.VK_Z || key == KeyEvent.VK_Y && command) {
            PickStep step = key == KeyEvent.VK_Y || event.isShiftDown() ? PickStep.REDO : PickStep.UNDO;
            return Optional.of(() -> picker.perform(step));
        }
        return Optional.empty();
    }

    /** Stops a search, or else ends a way of clicking, or else selects nothing. */
    private static Optional<Runnable> escape(Picker picker, KeyEvent event) {
        if (event.getKeyCode() != KeyEvent.VK_ESCAPE
                || MenuSelectionManager.defaultManager().getSelectedPath().length > 0) {
            return Optional.empty();
        }
        if (picker.headway().isPresent()) {
            return Optional.of(picker::stopSearches);
        }
        if (picker.mode() != ClickMode.IMAGES) {
            return Optional.of(() -> picker.setMode(ClickMode.IMAGES));
        }
        return picker.selected().map(image -> () -> picker.select(Optional.empty()));
    }

    private static Optional<Runnable> onImage(Picker picker, KeyEvent event) {
        PickActions actions = new PickActions(picker);
        return switch (event.getKeyCode()) {
            case KeyEvent.VK_ENTER -> Optional.of(actions::closeSystem);
            // Taken even with nothing selected: ImageJ would clear the pixels.
            case KeyEvent.VK_DELETE, KeyEvent.VK_BACK_SPACE -> Optional.of(actions::deleteImage);
            case KeyEvent.VK_LEFT -> nudge(picker, event, new Point(-1, 0));
            case KeyEvent.VK_RIGHT -> nudge(picker, event, new Point(1, 0));
            case KeyEvent.VK_UP -> nudge(picker, event, new Point(0, 1));
            case KeyEvent.VK_DOWN -> nudge(picker, event, new Point(0, -1));
            default -> Optional.empty();
        };
    }

    /** Only with Alt, as the bare arrows zoom in ImageJ. */
    private static Optional<Runnable> nudge(Picker picker, KeyEvent event, Point onScreen) {
        ImageCanvas canvas = picker.image().getCanvas();
        return event.isAltDown() && picker.selected().isPresent()
                ? Optional.of(() -> new PickActions(picker).nudge(onScreen.times(1 / canvas.getMagnification())))
                : Optional.empty();
    }
}
