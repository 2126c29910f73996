package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.fit.HaloFitter;
import fiji.plugin.fsq.halo.measure.HaloSample;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.ModelOptions;
import fiji.plugin.fsq.halo.measure.Scatter;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cross-validates {@link Priors#UNSEEN_PEAK_SHIFT}: each fifth of the clusters is judged by the shift that the others call for. */
final class PeakCalibration {
    private static final int FOLDS = 5;
    private static final double STEP = 0.001;
    private static final int STEPS = 20;

    /** A halo's center in the drawn lenses, without and with the shift that ships. */
    private record Peak(int fold, Point center, Point truth, List<Point> formal, List<Point> shifted) {
        ErrorEllipses ellipses(double shift) {
            List<Point> draws = IntStream.range(0, formal.size())
                    .mapToObj(draw -> formal.get(draw)
                            .plus(shifted.get(draw).minus(formal.get(draw)).times(shift / Priors.UNSEEN_PEAK_SHIFT)))
                    .toList();
            return new Scatter(center, draws).ellipses().orElseThrow();
        }

        Check check(double shift) {
            return Check.place("center", ellipses(shift), truth, 1);
        }
    }

    private PeakCalibration() {}

    static void print(List<HaloCase> cases) {
        List<Peak> peaks = IntStream.range(0, cases.size())
                .parallel()
                .boxed()
                .flatMap(index -> peaks(cases.get(index), index % FOLDS))
                .toList();
        List<Check> heldOut = new ArrayList<>();
        List<String> shifts = new ArrayList<>();
        for (int fold = 0; fold < FOLDS; fold++) {
            int own = fold;
            double shift = leastHonestShift(
                    peaks.stream().filter(peak -> peak.fold != own).toList());
            shifts.add(Text.format("%.3f", shift));
            peaks.stream().filter(peak -> peak.fold == own).forEach(peak -> heldOut.add(peak.check(shift)));
        }
        List<Check> formal = peaks.stream().map(peak -> peak.check(0)).toList();
        System.out.println(Text.format(
                "%nOf %d centers, %.0f%% and %.0f%% lie inside their formal ellipses. All call for a shift of %.3f, and the folds for %s, with which %.0f%% and %.0f%% of those left out do.",
                peaks.size(),
                Score.percent(formal, Check::inside),
                Check.percentInside95(formal),
                leastHonestShift(peaks),
                shifts,
                Score.percent(heldOut, Check::inside),
                Check.percentInside95(heldOut)));
    }

    /** At which both ellipses hold the truth as often as they say. */
    private static double leastHonestShift(List<Peak> peaks) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> step * STEP)
                .filter(shift -> {
                    List<Check> checks =
                            peaks.stream().map(peak -> peak.check(shift)).toList();
                    return Score.percent(checks, Check::inside) >= 68 && Check.percentInside95(checks) >= 95;
                })
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Peak> peaks(HaloCase mock, int fold) {
        HaloFit fit = new HaloFitter(OptionalInt.empty(), true)
                .fit(mock.catalog(), mock.catalog().systems(), Progress.NONE)
                .orElseThrow();
        MassModel model = model(fit, false);
        List<HaloSample> formal = HaloSample.draw(model, DrawnLenses.COUNT, Double.POSITIVE_INFINITY);
        List<HaloSample> shifted = HaloSample.draw(model(fit, true), DrawnLenses.COUNT, Double.POSITIVE_INFINITY);
        return IntStream.range(0, model.halos().size()).mapToObj(halo -> {
            Point center = model.halos().get(halo).center();
            Point truth =
                    mock.peakOf(mock.nearestHalo(center), model.smoothing().ofCenter());
            return new Peak(fold, center, truth, centers(formal, halo), centers(shifted, halo));
        });
    }

    private static MassModel model(HaloFit fit, boolean calibrated) {
        return MassModel.of(
                fit,
                new ModelOptions(OptionalDouble.empty(), OptionalDouble.empty(), calibrated, 100, 1, Optional.empty()));
    }

    private static List<Point> centers(List<HaloSample> samples, int halo) {
        return samples.stream()
                .filter(sample -> sample.halo() == halo + 1)
                .flatMap(sample -> sample.center().stream())
                .toList();
    }
}
