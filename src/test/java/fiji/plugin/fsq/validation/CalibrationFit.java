package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.center.EllipseCalibration;
import fiji.plugin.fsq.center.EllipseCalibration.Scale;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fits a method's constants by quantile regression of the true center's log distance, in units of the ellipse. */
final class CalibrationFit {
    private static final int FOLDS = 5;
    private static final double[] SHIFTS =
            DoubleStream.iterate(0.1, shift -> shift * 1.25).limit(20).toArray();
    private static final double[] FEW =
            DoubleStream.iterate(0, few -> few + 0.25).limit(24).toArray();

    /** Each group weighs the same, however many draws it has. */
    private record Miss(int sources, double logRadii, double weight) {}

    private record Fitted(Scale scale, double loss) {}

    private CalibrationFit() {}

    static EllipseCalibration to(List<Trial> trials) {
        double shift = Arrays.stream(SHIFTS)
                .parallel()
                .mapToObj(candidate -> Map.entry(
                        candidate, scale(misses(trials, candidate), 0.68).loss()))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        List<Miss> misses = misses(trials, shift);
        return new EllipseCalibration(
                shift, scale(misses, 0.68).scale(), scale(misses, 0.95).scale());
    }

    /** Each cluster is judged by constants that were fitted to the other folds. */
    static Function<Trial, EllipseCalibration> heldOut(List<Trial> trials) {
        List<EllipseCalibration> byFold = IntStream.range(0, FOLDS)
                .mapToObj(fold -> to(trials.stream()
                        .filter(trial -> trial.cluster() % FOLDS != fold)
                        .toList()))
                .toList();
        return trial -> byFold.get(trial.cluster() % FOLDS);
    }

    private static List<Miss> misses(List<Trial> trials, double shift) {
        Map<String, Long> draws = trials.stream().collect(Collectors.groupingBy(Trial::group, Collectors.counting()));
        return trials.stream()
                .flatMap(trial -> trial.errorBasis().flatMap(basis -> basis.oneSigma(shift)).stream()
                        .map(ellipse -> new Miss(
                                trial.errorBasis().orElseThrow().sources(),
                                Math.log(ellipse.radiiTo(trial.truth().center())),
                                1.0 / draws.get(trial.group()))))
                .toList();
    }

    private static Fitted scale(List<Miss> misses, double level) {
        return Arrays.stream(FEW)
                .mapToObj(few -> scale(misses, level, few))
                .min(Comparator.comparingDouble(Fitted::loss))
                .orElseThrow();
    }

    private static Fitted scale(List<Miss> misses, double level, double few) {
        Scale widening = new Scale(1, few);
        List<Miss> sorted = misses.stream()
                .map(miss -> new Miss(
                        miss.sources(), miss.logRadii() - Math.log(widening.factor(miss.sources())), miss.weight()))
                .sorted(Comparator.comparingDouble(Miss::logRadii))
                .toList();
        double toCover = level * sorted.stream().mapToDouble(Miss::weight).sum();
        int inside = 0;
        for (double covered = sorted.get(0).weight();
                covered < toCover;
                covered += sorted.get(inside).weight()) {
            inside++;
        }
        double quantile = sorted.get(inside).logRadii();
        double loss = sorted.stream()
                .mapToDouble(miss ->
                        miss.weight() * (miss.logRadii() - quantile) * (miss.logRadii() > quantile ? level : level - 1))
                .sum();
        return new Fitted(new Scale(Math.exp(quantile), few), loss);
    }
}
