package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.center.Method;
import java.util.Optional;
import java.util.Set;

/** What a figure is about. In lower case, the name of its file. */
public enum FigureSubject {
    /** The answer on the picture. */
    OVERLAY,
    /** The δ map, with the single centers. */
    DELTA,
    /** The halo fit's convergence and curves, on the picture if there is one. */
    MASS;

    /** The figure that shows the answer where there is no picture. One quad's δ map shows no center. */
    public static FigureSubject withoutPicture(Report report) {
        return report.verdict().quotesHalos()
                        || report.halos().isPresent() && report.quads().size() < 2
                ? MASS
                : DELTA;
    }

    Set<Layer> layers(Report report) {
        return switch (this) {
            case OVERLAY -> Layer.usualFor(report);
            case DELTA -> Layer.ofDeltaMap(report);
            case MASS -> Layer.ofModel();
        };
    }

    /** The method whose center it enlarges and whose warnings it counts. */
    Optional<MethodResult> result(Report report) {
        return switch (this) {
            case OVERLAY -> report.verdict().quoted();
            case DELTA -> report.headline();
            case MASS -> report.result(Method.HALOS);
        };
    }
}
