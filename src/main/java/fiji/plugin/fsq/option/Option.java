package fiji.plugin.fsq.option;

import fiji.plugin.fsq.base.UsageException;
import java.util.Optional;

/**
 * One option of a command.
 *
 * @param name the macro key, in snake_case
 * @param label its few words in a dialog
 * @param help one sentence, which says what happens without the option if it has no default
 * @param defaultText the default as a user would type it
 */
public record Option<T>(String name, String label, String help, ValueType<T> type, Optional<String> defaultText) {
    public static <T> Option<T> of(String name, String label, String help, ValueType<T> type) {
        return new Option<>(name, label, help, type, Optional.empty());
    }

    /** One that is on or off. */
    public static Option<Boolean> flag(String name, String label, String help, boolean usual) {
        return of(name, label, help, ValueType.flag()).withDefault(String.valueOf(usual));
    }

    public Option<T> withDefault(String text) {
        return new Option<>(name, label, help, type, Optional.of(text));
    }

    /** Its spelling on the command line. */
    public String flag() {
        return "--" + name.replace('_', '-');
    }

    public T parse(String text) {
        try {
            return type.parser().apply(text.strip());
        } catch (IllegalArgumentException e) {
            throw new UsageException(name + " is \"" + text + "\", but must be " + type.expected() + ".");
        }
    }

    /** With the words that it takes, if those are few. */
    public String helpWithChoices() {
        boolean fewWords = type.kind() == ValueType.Kind.CHOICE
                || type.expected().startsWith("auto,")
                || type.expected().startsWith("all,");
        return fewWords ? help + " Give " + type.expected() + "." : help;
    }
}
