package fiji.plugin.fsq.picking;

import java.util.List;

/**
 * A step with the texts of its options. It is worked out on any thread, and is then quick to perform and to record.
 *
 * @param warnings what the user should hear with it, in whole sentences
 */
public record PickEdit(PickStep step, List<String> texts, List<String> warnings) {
    public PickEdit {
        texts = List.copyOf(texts);
        warnings = List.copyOf(warnings);
    }

    public PickEdit(PickStep step, List<String> texts) {
        this(step, texts, List.of());
    }
}
