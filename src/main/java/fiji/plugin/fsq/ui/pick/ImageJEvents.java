package fiji.plugin.fsq.ui.pick;

import ij.IJ;
import ij.IJEventListener;
import ij.ImageListenerAdapter;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.PopupMenu;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.util.Optional;
import javax.swing.Timer;

/** Tells the open panel what happens around it: images that come to the front, change or close, tools, keys, and right clicks. */
final class ImageJEvents extends ImageListenerAdapter implements IJEventListener, PropertyChangeListener {
    private static final String ACTIVE_WINDOW = "activeWindow";
    private static final int SIZE_CHECK_MILLIS = 300;

    private final PickPanel panel;
    private final PickKeys keys;
    private final PopupMenu partMenu = new PopupMenu();
    /** ImageJ tells a tool of no right click. */
    private final AWTEventListener rightClicks = this::noticeRightClick;

    private final Timer sizeCheck = new Timer(SIZE_CHECK_MILLIS, tick -> noticeNewSize());

    ImageJEvents(PickPanel panel) {
        this.panel = panel;
        keys = new PickKeys(panel);
    }

    void startListening() {
        ImagePlus.addImageListener(this);
        IJ.addEventListener(this);
        focus().addPropertyChangeListener(ACTIVE_WINDOW, this);
        focus().addKeyEventDispatcher(keys);
        Toolkit.getDefaultToolkit().addAWTEventListener(rightClicks, AWTEvent.MOUSE_EVENT_MASK);
        sizeCheck.start();
    }

    void stopListening() {
        ImagePlus.removeImageListener(this);
        IJ.removeEventListener(this);
        focus().removePropertyChangeListener(ACTIVE_WINDOW, this);
        focus().removeKeyEventDispatcher(keys);
        Toolkit.getDefaultToolkit().removeAWTEventListener(rightClicks);
        sizeCheck.stop();
    }

    @Override
    public void propertyChange(PropertyChangeEvent event) {
        if (event.getNewValue() instanceof ImageWindow window && window.getImagePlus() != null) {
            panel.pickOn(window.getImagePlus());
        }
    }

    @Override
    public void imageUpdated(ImagePlus image) {
        pickerOn(image).ifPresent(Picker::refreshIfChanged);
    }

    /** Later, so that the image has heard of it first. */
    @Override
    public void imageSaved(ImagePlus image) {
        EventQueue.invokeLater(panel::update);
    }

    @Override
    public void imageClosed(ImagePlus image) {
        pickerOn(image).ifPresent(unused -> panel.release());
    }

    @Override
    public void eventOccurred(int event) {
        if (event == TOOL_CHANGED) {
            EventQueue.invokeLater(panel::update);
        }
    }

    /** ImageJ does not always tell its listeners when Undo takes back a crop, and never of Set Scale. */
    private void noticeNewSize() {
        panel.picker().filter(Picker::hasNewSizeOrScale).ifPresent(Picker::refreshIfChanged);
        panel.updateBoxes();
    }

    private void noticeRightClick(AWTEvent event) {
        if (event instanceof MouseEvent press
                && press.getID() == MouseEvent.MOUSE_PRESSED
                && (press.isPopupTrigger() || press.getButton() == MouseEvent.BUTTON3)
                && press.getSource() instanceof ImageCanvas canvas
                && PickTool.isChosen()) {
            panel.pickOn(canvas.getImage()).ifPresent(picker -> PartMenu.offer(partMenu, picker, press));
        }
    }

    private Optional<Picker> pickerOn(ImagePlus image) {
        return panel.picker().filter(picker -> picker.image() == image);
    }

    private static KeyboardFocusManager focus() {
        return KeyboardFocusManager.getCurrentKeyboardFocusManager();
    }
}
