package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.io.catalog.CatalogFormat;
import fiji.plugin.fsq.job.batch.JobOptions;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import ij.Prefs;
import ij.io.OpenDialog;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A command's options, and how its dialog shows them. A macro sees only the options. */
public final class CommandForm {
    private final OptionTable common;
    private final OptionTable options;
    private final Map<String, String> presets = new HashMap<>();
    private final Map<String, List<String>> suggestions = new HashMap<>();
    private final Set<String> filesToSave = new HashSet<>();
    private final Map<String, Range> ranges = new HashMap<>();
    private Optional<Trial> trial = Optional.empty();
    private String introduction = "";
    private String manualLink = "";
    private Optional<Function<OptionValues, String>> preview = Optional.empty();

    /** The ends of a logarithmic slider. */
    record Range(double least, double most) {}

    /** What shows values at once, and the values to go back to. */
    record Trial(Consumer<OptionValues> show, OptionValues before) {}

    private CommandForm(OptionTable common, OptionTable options) {
        this.common = common;
        this.options = options;
    }

    public static CommandForm of(OptionTable options) {
        return new CommandForm(options, options);
    }

    /** Those of all the options that are not common ones lie behind "More options". */
    public static CommandForm of(OptionTable common, OptionTable all) {
        return new CommandForm(
                common,
                new OptionTable(Stream.concat(common.options().stream(), all.options().stream())
                        .distinct()
                        .toList()));
    }

    /** A sentence or two above the fields. */
    public CommandForm introducedBy(String text) {
        introduction = text;
        return this;
    }

    /** The page or section of the manual that Help leads on to, such as "pictures.md#aligning". */
    public CommandForm explainedIn(String link) {
        manualLink = link;
        return this;
    }

    /** Opens a field with this text, which may be empty, and not with what was typed last time. */
    public CommandForm preset(Option<?> option, String text) {
        presets.put(option.name(), text);
        return this;
    }

    /** Opens these fields at their defaults, because what suited one file would quietly change the next. */
    public CommandForm forgetting(OptionTable forgotten) {
        forgotten.options().forEach(option -> preset(option, ""));
        return this;
    }

    /** Offers these texts in a list; others can still be typed. */
    public CommandForm suggesting(Option<?> option, List<String> texts) {
        suggestions.put(option.name(), List.copyOf(texts));
        return this;
    }

    /** Browses for a file to write, not for one to read, and proposes one in ImageJ's folder, named after the title. */
    public CommandForm saving(Option<Path> option, String title, String ending) {
        filesToSave.add(option.name());
        String folder = Objects.requireNonNullElse(OpenDialog.getDefaultDirectory(), "");
        return preset(option, folder + title.replaceAll("[^\\p{L}\\p{N}_-]+", "_") + ending);
    }

    /** Text under the fields that follows them. It is computed off the event thread, and may throw an {@link FsqException}. */
    public CommandForm previewing(Function<OptionValues, String> text) {
        preview = Optional.of(text);
        return this;
    }

    /** Gives a number's field a slider. */
    public CommandForm sliding(Option<Double> option, double least, double most) {
        ranges.put(option.name(), new Range(least, most));
        return this;
    }

    /** Shows the fields' values as they change, off the event thread, and the earlier ones again if the dialog is canceled. */
    public CommandForm tryingOut(Consumer<OptionValues> show, OptionValues before) {
        trial = Optional.of(new Trial(show, before));
        return this;
    }

    /** The presets, and else what was last typed, which ImageJ's preferences keep. Macros never see that. */
    Map<String, String> recall(String label) {
        Map<String, String> texts = new HashMap<>(presets);
        options.options().forEach(option -> texts.putIfAbsent(option.name(), Prefs.get(key(label, option), "")));
        return texts;
    }

    void remember(String label, OptionValues values) {
        for (Option<?> option : options.options()) {
            if (presetOf(option).isEmpty()) {
                Prefs.set(key(label, option), values.given().get(option.name()));
            }
        }
    }

    private static String key(String label, Option<?> option) {
        return "fsq." + label.replaceAll("\\W", "") + "." + option.name();
    }

    Optional<Trial> trial() {
        return trial;
    }

    Optional<Range> rangeOf(Option<?> option) {
        return Optional.ofNullable(ranges.get(option.name()));
    }

    OptionTable options() {
        return options;
    }

    OptionTable common() {
        return common;
    }

    String introduction() {
        return introduction;
    }

    String manualLink() {
        return manualLink;
    }

    Optional<Function<OptionValues, String>> preview() {
        return preview;
    }

    Optional<String> presetOf(Option<?> option) {
        return Optional.ofNullable(presets.get(option.name()));
    }

    List<String> suggestionsFor(Option<?> option) {
        return suggestions.getOrDefault(
                option.name(), option == CenterOptions.FORMAT ? CatalogFormat.choices() : List.of());
    }

    boolean saves(Option<?> option) {
        return filesToSave.contains(option.name());
    }

    /** Whatever was changed, and the common options that take a value, which teaches their keys but would overrule a settings file. */
    Map<String, String> worthRecording(OptionValues values) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Option<?> option : options.options()) {
            values.text(option)
                    .filter(text -> !isDefault(option, text)
                            || common.options().contains(option)
                                    && !values.isGiven(JobOptions.SETTINGS)
                                    && option.type().kind() != ValueType.Kind.FLAG)
                    .ifPresent(text -> texts.put(option.name(), text));
        }
        return texts;
    }

    static boolean isDefault(Option<?> option, String text) {
        return text.isBlank() || text.equals(option.defaultText().orElse(""));
    }
}
