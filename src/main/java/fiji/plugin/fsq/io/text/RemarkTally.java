package fiji.plugin.fsq.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Counts the lines or systems that one remark is about, and keeps the first few to name them. */
public final class RemarkTally {
    private static final int SHOWN = 5;

    private final String noun;
    private final List<String> first = new ArrayList<>();
    private int count;

    public RemarkTally(String noun) {
        this.noun = noun;
    }

    public void add(int lineNumber) {
        add(Integer.toString(lineNumber));
    }

    public void add(String name) {
        if (count++ < SHOWN) {
            first.add(name);
        }
    }

    public int count() {
        return count;
    }

    /** Hands over the remark, with "lines 4, 9 and 3 more" in place of its %s, if anything was counted. */
    public void report(Consumer<String> listener, String remark) {
        if (count > 0) {
            listener.accept(in(remark));
        }
    }

    public String in(String remark) {
        String more = count > SHOWN ? " and " + (count - SHOWN) + " more" : "";
        return remark.replace("%s", noun + (count == 1 ? " " : "s ") + String.join(", ", first) + more);
    }
}
