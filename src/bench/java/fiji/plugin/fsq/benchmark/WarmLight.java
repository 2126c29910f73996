package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Suggestion;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.photometry.ImageMatcher;
import fiji.plugin.fsq.photometry.MemberFinder;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;

/** The search of Webb's picture of SMACS0723, 2,798 × 2,856 pixels in color, inside a running JVM. */
public class WarmLight extends WarmWork {
    private final Fitted webb = Fitted.webb();
    private final Report report = webb.report();

    @Benchmark
    public List<MemberGalaxy> members() {
        return MemberFinder.on(webb.picture(), Progress.NONE).withListed();
    }

    /** With a model of its own for each call, since a model keeps what it has mapped. */
    @Benchmark
    public List<Suggestion> suggestions() {
        MassModel fresh = Analysis.runWithLiveHalos(
                        report.catalog(), report.settings(), Optional.empty(), report.halos(), Progress.NONE)
                .halos()
                .orElseThrow();
        return new ImageMatcher(MemberFinder.on(webb.picture(), Progress.NONE), fresh, Progress.NONE)
                .newSystems(List.of(), Progress.NONE);
    }
}
