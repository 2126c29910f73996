package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The halo fit's centers and verdicts on mock catalogs of one kind. */
record HaloScore(String name, List<Fitted> fits) {
    static final String HEADER = """
            | clusters | draws | main halo, px | in 68% | in 95% | beyond twice the 95% | merging, of mergers | of others |
            | --- | --: | --: | --: | --: | --: | --: | --: |""";

    /** A reported center's ellipses, and the true peak. */
    record Peak(ErrorEllipses ellipses, Point truth) {}

    /** The distance is from the true main halo's peak to halo 1. */
    record Fitted(boolean merger, ClusterState state, double distance, List<Peak> peaks) {}

    static HaloScore of(String name, List<HaloCase> cases) {
        return of(name, cases, "calibrated");
    }

    static HaloScore of(String name, List<HaloCase> cases, String errors) {

        return new HaloScore(
                name,
                cases.parallelStream()
                        .flatMap(mock -> fitted(mock, mock.analyze(errors)).stream())
                        .toList());
    }

    /** Every halo that is reported is held against the nearest true one, so a false halo is a miss. */
    private static Optional<Fitted> fitted(HaloCase mock, Report report) {
        return report.halos()
                .map(model -> new Fitted(
                        mock.halos().size() > 1,
                        report.verdict().state(),
                        model.halos()
                                .get(0)
                                .center()
                                .distanceTo(mock.peakOf(
                                        mock.halos().get(0), model.smoothing().ofCenter())),
                        model.halos().stream()
                                .map(halo -> new Peak(
                                        halo.ellipses().orElseThrow(),
                                        mock.peakOf(
                                                mock.nearestHalo(halo.center()),
                                                model.smoothing().ofCenter())))
                                .toList()));
    }

    List<Peak> peaks() {
        return fits.stream().flatMap(one -> one.peaks.stream()).toList();
    }

    double medianDistance() {
        return Score.median(fits, Fitted::distance);
    }

    double percentInside(Function<ErrorEllipses, Ellipse> level) {
        return Score.percent(peaks(), peak -> level.apply(peak.ellipses).contains(peak.truth));
    }

    /** NaN if there is no such cluster. */
    double percentCalledMerging(boolean ofMergers) {
        return Score.percent(
                fits.stream().filter(one -> one.merger == ofMergers).toList(),
                one -> one.state.merging().orElse(false));
    }

    String row() {
        return Text.format(
                        "| %s | %d | %.2f | %.0f%% | %.0f%% | %.1f%% | %.0f%% | %.0f%% |",
                        name,
                        fits.size(),
                        medianDistance(),
                        percentInside(ErrorEllipses::at68),
                        percentInside(ErrorEllipses::at95),
                        100 - percentInside(errors -> errors.at95().scaled(2)),
                        percentCalledMerging(true),
                        percentCalledMerging(false))
                .replace("NaN%", "");
    }
}
