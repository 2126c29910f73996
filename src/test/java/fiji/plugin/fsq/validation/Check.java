package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Interval;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One stated number against the truth.
 *
 * @param inside95 empty where only a 68% interval is stated
 */
record Check(String name, double error, boolean inside, Optional<Boolean> inside95) {
    static final String HEADER = """
            | quantity | cases | median error | 90th percentile | in 68% | in 95% |
            | --- | --: | --: | --: | --: | --: |""";

    static Check relative(String name, Interval stated, double truth) {
        return new Check(name, Math.abs(stated.value() / truth - 1), stated.holds(truth), Optional.empty());
    }

    static Check drawn(String name, DoubleStream draws, double truth) {
        double[] values = draws.toArray();
        Check at68 = relative(name, Interval.of(values), truth);
        return new Check(
                name,
                at68.error,
                at68.inside,
                Optional.of(StatUtils.percentile(values, 2.5) <= truth && truth <= StatUtils.percentile(values, 97.5)));
    }

    /** In arcsec. */
    static Check place(String name, ErrorEllipses stated, Point truth, double arcsecPerUnit) {
        return new Check(
                name + ", ″",
                stated.at68().center().distanceTo(truth) * arcsecPerUnit,
                stated.at68().contains(truth),
                Optional.of(stated.at95().contains(truth)));
    }

    static Map<String, List<Check>> byName(Stream<Check> checks) {
        return checks.collect(Collectors.groupingBy(Check::name, TreeMap::new, Collectors.toList()));
    }

    static double percentInside95(List<Check> checks) {
        return Score.percent(checks, check -> check.inside95.orElseThrow());
    }

    static String row(String prefix, List<Check> checks) {
        Check first = checks.get(0);
        double[] errors = checks.stream().mapToDouble(Check::error).toArray();
        DoubleFunction<String> shown =
                error -> first.name.endsWith("″") ? Text.format("%.2f", error) : Text.format("%.1f%%", 100 * error);
        return Text.format(
                "| %s | %d | %s | %s | %.0f%% | %s |",
                prefix + first.name,
                checks.size(),
                shown.apply(StatUtils.percentile(errors, 50)),
                shown.apply(StatUtils.percentile(errors, 90)),
                Score.percent(checks, Check::inside),
                first.inside95.isPresent() ? Text.format("%.0f%%", percentInside95(checks)) : "");
    }
}
