package fiji.plugin.fsq.option;

import fiji.plugin.fsq.base.UsageException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The options that a user gave, checked, and kept as typed so that they can be recorded and saved. */
public final class OptionValues {
    public static final OptionValues NONE = new OptionValues(Map.of());

    private final Map<String, String> given;

    private OptionValues(Map<String, String> given) {
        this.given = Collections.unmodifiableMap(given);
    }

    /** Sets an option, or unsets it if the text is blank. */
    public OptionValues with(Option<?> option, String text) {
        Map<String, String> changed = new LinkedHashMap<>(given);
        if (text.isBlank()) {
            changed.remove(option.name());
        } else {
            option.parse(text);
            changed.put(option.name(), text.strip());
        }
        return new OptionValues(changed);
    }

    /** Text by option name, without the defaults. */
    public Map<String, String> given() {
        return given;
    }

    public boolean isGiven(Option<?> option) {
        return given.containsKey(option.name());
    }

    /** The text that was given, or else the default's. */
    public Optional<String> text(Option<?> option) {
        return Optional.ofNullable(given.get(option.name())).or(option::defaultText);
    }

    public <T> Optional<T> find(Option<T> option) {
        return text(option).map(option::parse);
    }

    /** For an option that has a default, or that the user must give. */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow(() -> new UsageException(option.name() + " is missing. " + option.help()));
    }
}
