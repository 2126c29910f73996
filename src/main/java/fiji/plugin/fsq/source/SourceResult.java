package fiji.plugin.fsq.source;

import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.halo.measure.Interval;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * What became of one system's reconstruction: a row of sources.csv.
 *
 * @param message what was found, or why there is no source
 */
public record SourceResult(String system, Optional<Reconstruction> source, String message) {
    public static final TableLayout<SourceResult> LAYOUT = new TableLayout<SourceResult>()
            .text("system", SourceResult::system)
            .number("half_light_arcsec", row -> row.halfLight(Reconstruction::arcsecPerUnit), Interval::value)
            .bounds(
                    "half_light_low_arcsec",
                    "half_light_high_arcsec",
                    row -> row.halfLight(Reconstruction::arcsecPerUnit))
            .number("half_light_kpc", row -> row.halfLight(Reconstruction::kpcPerUnit), Interval::value)
            .bounds("half_light_low_kpc", "half_light_high_kpc", row -> row.halfLight(Reconstruction::kpcPerUnit))
            .number("axis_ratio", SourceResult::axisRatio, Interval::value)
            .bounds("axis_ratio_low", "axis_ratio_high", SourceResult::axisRatio)
            .number("magnification", SourceResult::magnification, Interval::value)
            .bounds("magnification_low", "magnification_high", SourceResult::magnification)
            .text(
                    "resolved",
                    row -> row.size()
                            .map(size -> size.resolved() ? "yes" : "no")
                            .orElse(""))
            .number(
                    "z",
                    SourceResult::source,
                    source -> source.system().redshift().orElse(Double.NaN))
            .number("images", SourceResult::source, source -> source.images().size())
            .number(
                    "psf_arcsec",
                    SourceResult::source,
                    source -> source.psfArcsec().orElse(Double.NaN))
            .text("message", SourceResult::message);

    public static SourceResult of(Reconstruction source) {
        return new SourceResult(source.system().name(), Optional.of(source), SourceText.of(source));
    }

    private Optional<SourceSize> size() {
        return source.flatMap(Reconstruction::size);
    }

    /** An unresolved source has only its high end. */
    private Optional<Interval> halfLight(Function<Reconstruction, OptionalDouble> scale) {
        return size().map(size -> size.resolved()
                        ? size.halfLight()
                        : new Interval(Double.NaN, Double.NaN, size.halfLight().high()))
                .map(radius -> radius.times(scale.apply(source.orElseThrow()).orElse(Double.NaN)));
    }

    private Optional<Interval> axisRatio() {
        return size().filter(SourceSize::resolved).map(SourceSize::axisRatio);
    }

    private Optional<Interval> magnification() {
        return size().map(SourceSize::magnification);
    }
}
