package fiji.plugin.fsq.ui.base;

import ij.Prefs;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/** Small parts that FSQ's windows share. */
public final class Widgets {
    private Widgets() {}

    public static JButton button(String label, Runnable action) {
        JButton button = new JButton(label);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Text that wraps and looks like a label. */
    public static JTextArea paragraph(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setBorder(BorderFactory.createEmptyBorder());
        return area;
    }

    /** Leaves the area alone if it has this text already. */
    public static void setText(JTextArea area, String text) {
        if (!text.equals(area.getText())) {
            area.setText(text);
            area.setCaretPosition(0);
        }
    }

    /** Gives all of a window one plain font, at the scale set in ImageJ's Appearance options. */
    public static void useImageJFont(Component component) {
        Font font = UIManager.getFont("Label.font");
        component.setFont(font.deriveFont(Font.PLAIN, (float) (font.getSize2D() * Prefs.getGuiScale())));
        if (component instanceof Container container) {
            Stream.of(container.getComponents()).forEach(Widgets::useImageJFont);
        }
    }

    /** Makes an image's window smaller, and keeps the same part of the image in it. */
    public static void shrink(ImageWindow window, double share) {
        ImageCanvas canvas = window.getCanvas();
        Rectangle part = canvas.getSrcRect();
        // To a whole number of screen pixels, or ImageJ cuts off a row and shows its zoom indicator.
        double zoom = Math.floor(share * canvas.getMagnification() * part.width) / part.width;
        canvas.setMagnification(zoom);
        canvas.setSize((int) Math.round(zoom * part.width), (int) (zoom * part.height));
        window.pack();
        window.repaint();
    }

    /** Waits for work that only the event thread may do. */
    public static void runOnEventThread(Runnable work) {
        onEventThread(() -> {
            work.run();
            return work;
        });
    }

    /** Waits for a value that only the event thread may compute. */
    public static <T> T onEventThread(Supplier<T> work) {
        if (EventQueue.isDispatchThread()) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        EventQueue.invokeLater(task);
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
