package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.ClusterPose;
import fiji.plugin.fsq.center.EllipseCalibration;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.halo.fit.HaloFitter;
import fiji.plugin.fsq.halo.posterior.MassModel;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** The halo fit on mock catalogs of one kind. */
record HaloScore(String name, List<Fitted> fits) {
    static final String HEADER = """
            | clusters | draws | main halo, px | in 68% | in 95% | beyond twice the 95% | merging, of mergers | of others |
            | --- | --: | --: | --: | --: | --: | --: | --: |""";

    record Fitted(HaloCase mock, MassModel fit) {}

    static HaloScore of(String name, List<HaloCase> cases) {
        return new HaloScore(
                name,
                cases.parallelStream()
                        .flatMap(mock -> new HaloFitter(OptionalInt.empty())
                                        .fit(mock.catalog(), mock.catalog().systems(), Progress.NONE)
                                        .map(fit -> new Fitted(mock, new MassModel(fit, true, 2)))
                                        .stream())
                        .toList());
    }

    /** Every halo that is reported is held against the nearest true one, so a false halo is a miss. */
    List<Trial> trials() {
        return fits.stream()
                .flatMap(one -> one.fit.halos().stream()
                        .map(halo -> new Trial(
                                one.mock.cluster(),
                                name,
                                new ClusterPose(halo.center(), 0, 1),
                                Optional.of(halo.errorBasis()),
                                new ClusterPose(one.mock.nearestHalo(halo.center()), 0, 1))))
                .toList();
    }

    /** From the true main halo to halo 1. */
    double medianDistance() {
        return Score.median(
                fits,
                one -> one.fit
                        .halos()
                        .get(0)
                        .center()
                        .distanceTo(one.mock.halos().get(0)));
    }

    /** NaN if there is no such cluster. */
    double percentCalledMerging(boolean ofMergers) {
        return Score.percent(
                fits.stream()
                        .filter(one -> one.mock.halos().size() > 1 == ofMergers)
                        .toList(),
                one -> one.fit.fit().hasSecondHalo());
    }

    String row(Function<Trial, EllipseCalibration> calibration) {
        Score score = new Score(trials(), calibration);
        return Text.format(
                        "| %s | %d | %.2f | %.0f%% | %.0f%% | %.1f%% | %.0f%% | %.0f%% |",
                        name,
                        fits.size(),
                        medianDistance(),
                        score.percentInside(ErrorEllipses::at68),
                        score.percentInside(ErrorEllipses::at95),
                        100 - score.percentInside(errors -> errors.at95().scaled(2)),
                        percentCalledMerging(true),
                        percentCalledMerging(false))
                .replace("NaN%", "");
    }
}
