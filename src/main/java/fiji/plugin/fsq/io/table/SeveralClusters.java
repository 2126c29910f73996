package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import java.util.List;

/** A table holds several clusters, and the option {@code cluster} chooses none. */
public final class SeveralClusters extends FsqException {
    private static final long serialVersionUID = 1L;

    private final String[] names;

    SeveralClusters(String source, List<String> names) {
        super(source + ": this table holds " + names.size() + " clusters: " + Text.someOf(names, 12)
                + ". Choose one, as in cluster=" + names.get(0) + ", or run the file as a batch.");
        this.names = names.toArray(String[]::new);
    }

    public List<String> names() {
        return List.of(names);
    }
}
