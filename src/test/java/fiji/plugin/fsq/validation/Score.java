package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.EllipseCalibration;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Ellipse;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** Accuracy and coverage over some trials. A trial without an ellipse counts as a miss. */
record Score(List<Trial> trials, Function<Trial, EllipseCalibration> calibration) {
    static final String HEADER = """
            | clusters | method | quads | draws | in 68% | in 95% | √(a68·b68), px | distance, px | angle, ° | axis ratio |
            | --- | --- | --: | --: | --: | --: | --: | --: | --: | --: |""";

    String row(String population, Method method) {
        return Text.format(
                "| %s | %s | %s | %d | %.0f%% | %.0f%% | %.2f | %.2f | %.2f | %.3f |",
                population,
                Text.key(method),
                trials.get(0).group(),
                trials.size(),
                percentInside(ErrorEllipses::at68),
                percentInside(ErrorEllipses::at95),
                median(
                        trials,
                        trial -> ellipses(trial)
                                .map(errors -> errors.at68().meanRadius())
                                .orElse(Double.POSITIVE_INFINITY)),
                median(trials, Trial::distance),
                median(trials, Trial::axisErrorDeg),
                median(trials, Trial::axisRatioError));
    }

    static <T> double median(List<T> items, ToDoubleFunction<T> measure) {
        return StatUtils.percentile(items.stream().mapToDouble(measure).toArray(), 50);
    }

    static <T> double percent(List<T> items, Predicate<T> test) {
        return 100.0 * items.stream().filter(test).count() / items.size();
    }

    double percentInside(Function<ErrorEllipses, Ellipse> level) {
        return percent(
                trials,
                trial -> ellipses(trial)
                        .map(level)
                        .filter(ellipse -> ellipse.contains(trial.truth().center()))
                        .isPresent());
    }

    Optional<ErrorEllipses> ellipses(Trial trial) {
        return trial.errorBasis().flatMap(calibration.apply(trial)::ellipses);
    }
}
