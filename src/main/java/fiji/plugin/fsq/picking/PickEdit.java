package fiji.plugin.fsq.picking;

import java.util.List;

/** A step with the texts of its options. It is worked out on any thread, and is then quick to perform and to record. */
public record PickEdit(PickStep step, List<String> texts) {
    public PickEdit {
        texts = List.copyOf(texts);
    }
}
