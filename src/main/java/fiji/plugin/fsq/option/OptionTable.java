package fiji.plugin.fsq.option;

import fiji.plugin.fsq.base.UsageException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The options that one command takes, in the order in which they are shown. */
public record OptionTable(List<Option<?>> options) {
    public OptionTable {
        options = List.copyOf(options);
        if (options.stream().map(Option::name).distinct().count() < options.size()) {
            throw new IllegalArgumentException("Two options share a name.");
        }
    }

    public static OptionTable of(Option<?>... options) {
        return new OptionTable(List.of(options));
    }

    public OptionTable and(Option<?>... more) {
        return and(of(more));
    }

    public OptionTable and(OptionTable more) {
        return new OptionTable(
                Stream.concat(options.stream(), more.options.stream()).toList());
    }

    /** Checks every name and value. Blank text counts as not given. */
    public OptionValues parse(Map<String, String> texts) {
        OptionValues values = OptionValues.NONE;
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            values = values.with(named(entry.getKey()), entry.getValue());
        }
        return values;
    }

    /** Finds an option in any letter case; the error for an unknown name suggests the nearest. */
    public Option<?> named(String name) {
        Option<?> nearest = nearest(name)
                .orElseThrow(() -> new UsageException("This command takes no options, but got \"" + name + "\"."));
        if (!nearest.name().equals(key(name))) {
            throw new UsageException("Unknown option \"" + name + "\". Did you mean \"" + nearest.name() + "\"?");
        }
        return nearest;
    }

    public Optional<Option<?>> nearest(String name) {
        return options.stream().min(Comparator.comparingInt(option -> editDistance(option.name(), key(name))));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace('-', '_');
    }

    private static int editDistance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
