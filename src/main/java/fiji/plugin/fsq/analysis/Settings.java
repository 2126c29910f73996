package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.center.ErrorModel;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.option.OptionValues;
import java.util.List;

/** The options of one analysis, by the names that macros use. Immutable. */
public record Settings(OptionValues values) {
    @Api
    public static Settings defaults() {
        return new Settings(OptionValues.NONE);
    }

    /** For example, {@code with("subset_size", "8")}. An unknown name or a wrong value is an error. */
    @Api
    public Settings with(String name, String text) {
        return new Settings(values.with(CenterOptions.ALL.named(name), text));
    }

    /** Those that get a row of the results. */
    public List<Method> methods() {
        return values.get(CenterOptions.METHOD).rows();
    }

    public boolean fitsHalos() {
        return values.get(CenterOptions.METHOD).fitsHalos();
    }

    /** The halo fit is too costly to resample, and is calibrated then. */
    public ErrorModel errorsOf(Method method) {
        ErrorModel asked = values.get(CenterOptions.ERRORS);
        return !method.assumesOneCenter() && asked != ErrorModel.FORMAL ? ErrorModel.CALIBRATED : asked;
    }

    /** The options overrule what a catalog states. */
    public StatedCosmology cosmologyOver(StatedCosmology stated) {
        return values.find(CenterOptions.HUBBLE)
                .map(stated::holdingHubbleAt)
                .orElse(stated)
                .withOmegaMatter(values.find(CenterOptions.OMEGA_M).orElse(stated.omegaMatter()));
    }

    public boolean saves(OutputKind output) {
        return values.get(CenterOptions.SAVE).contains(output);
    }
}
