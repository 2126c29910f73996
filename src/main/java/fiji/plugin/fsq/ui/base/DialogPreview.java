package fiji.plugin.fsq.ui.base;

import java.awt.EventQueue;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Timer;

/** Text that follows a dialog's fields. It is computed off the event thread, one state of the fields at a time. */
final class DialogPreview {
    private static final int POLL_MILLIS = 100;

    private final JTextArea area = Widgets.paragraph("");
    private final Supplier<Map<String, String>> fields;
    private final Function<Map<String, String>, String> describe;
    private final Timer timer = new Timer(POLL_MILLIS, event -> follow());
    private Map<String, String> described = Map.of();
    private CompletableFuture<String> running = CompletableFuture.completedFuture("");
    private boolean busy;

    DialogPreview(Supplier<Map<String, String>> fields, Function<Map<String, String>, String> describe) {
        this.fields = fields;
        this.describe = describe;
    }

    JComponent start() {
        area.setName("preview");
        area.setRows(11);
        area.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        timer.start();
        return new JScrollPane(area);
    }

    void stop() {
        timer.stop();
    }

    /** Stops, and waits for the work under way, which must not come after what the command does next. */
    void finish() {
        stop();
        running.join();
    }

    private void follow() {
        Map<String, String> texts = fields.get();
        if (busy || texts.equals(described)) {
            return;
        }
        busy = true;
        described = texts;
        running = CompletableFuture.supplyAsync(() -> describe.apply(texts))
                .exceptionally(failure -> failure.getCause().getMessage());
        running.thenAcceptAsync(this::show, EventQueue::invokeLater);
    }

    private void show(String text) {
        busy = false;
        area.setText(text);
        area.setCaretPosition(0);
    }
}
