package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.halo.model.Distances;
import java.util.List;

/** One kind of data of one system. Its rows are linear in the lens, so all terms share the noise that unknown mass makes. */
public interface Term {
    List<Row> rows();

    /** What the rows should read. */
    double[] observed(Distances distances);

    /** The term's own noise, for a term whose rows begin at this one. */
    List<Nuisance> noise(Distances distances, int firstRow);
}
