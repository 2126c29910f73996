package fiji.plugin.fsq.option;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How an option's text becomes a value.
 *
 * @param expected completes the sentence "It must be …"
 * @param parser throws {@link IllegalArgumentException} for text that is no such value
 */
public record ValueType<T>(Kind kind, String expected, List<String> choices, Function<String, T> parser) {
    /** Which control a dialog shows. */
    public enum Kind {
        TEXT,
        FLAG,
        CHOICE,
        FILE,
        FOLDER
    }

    public ValueType {
        choices = List.copyOf(choices);
    }

    public static <T> ValueType<T> of(String expected, Function<String, T> parser) {
        return new ValueType<>(Kind.TEXT, expected, List.of(), parser);
    }

    public static ValueType<String> text() {
        return of("text", Function.identity());
    }

    public static ValueType<Boolean> flag() {
        return new ValueType<>(Kind.FLAG, "true or false", List.of(), text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new IllegalArgumentException();
        });
    }

    public static ValueType<Path> file() {
        return new ValueType<>(Kind.FILE, "a file's path", List.of(), ValueType::path);
    }

    public static ValueType<Path> folder() {
        return new ValueType<>(Kind.FOLDER, "a folder's path", List.of(), ValueType::path);
    }

    public static ValueType<Double> number() {
        return of("a number", ValueType::finite);
    }

    public static ValueType<Double> number(double least, double most) {
        return number().where(
                        "a number from " + Text.significant(least, 9) + " to " + Text.significant(most, 9),
                        value -> value >= least && value <= most);
    }

    public static ValueType<Double> positive() {
        return number().where("a number above 0", value -> value > 0);
    }

    public static ValueType<Integer> whole(int least, int most) {
        return of("", text -> (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, integral(text))))
                .where("a whole number from " + least + " to " + most, value -> value >= least && value <= most);
    }

    public static ValueType<Long> seed() {
        return of("a whole number", ValueType::integral);
    }

    public static ValueType<Point> point() {
        return of("two numbers, as x,y", text -> {
            String[] parts = text.split(",", -1);
            if (parts.length != 2) {
                throw new IllegalArgumentException();
            }
            return new Point(finite(parts[0]), finite(parts[1]));
        });
    }

    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        List<String> keys =
                Arrays.stream(type.getEnumConstants()).map(Text::key).toList();
        return new ValueType<>(
                Kind.CHOICE,
                "one of " + String.join(", ", keys),
                keys,
                text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT)));
    }

    /** A comma list of constants in the order given, or "all". */
    public static <E extends Enum<E>> ValueType<List<E>> choices(Class<E> type) {
        ValueType<E> one = choice(type);
        return of("all, or a comma list of " + String.join(", ", one.choices), text -> {
            if (text.equalsIgnoreCase("all")) {
                return List.of(type.getEnumConstants());
            }
            return Arrays.stream(text.split(",", -1))
                    .map(String::strip)
                    .map(one.parser)
                    .distinct()
                    .toList();
        });
    }

    /** The same type, or the word auto for no value. */
    public ValueType<Optional<T>> orAuto(String nowExpected) {
        boolean listed = kind == Kind.CHOICE;
        return new ValueType<>(
                listed ? kind : Kind.TEXT,
                nowExpected,
                listed ? Stream.concat(Stream.of("auto"), choices.stream()).toList() : choices,
                text -> text.equalsIgnoreCase("auto") ? Optional.empty() : Optional.of(parser.apply(text)));
    }

    /** The same type, narrowed to the values that pass a test. */
    public ValueType<T> where(String nowExpected, Predicate<T> allowed) {
        return new ValueType<>(kind, nowExpected, choices, parser.andThen(value -> {
            if (!allowed.test(value)) {
                throw new IllegalArgumentException();
            }
            return value;
        }));
    }

    /** A macro's variable arrives as "12.0". */
    private static long integral(String text) {
        return Long.parseLong(text.replaceFirst("\\.0*$", ""));
    }

    private static double finite(String text) {
        // BigDecimal, unlike Double, refuses "NaN", "0x1p3" and "5d".
        double value = new BigDecimal(text.strip().replace('−', '-')).doubleValue();
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException();
        }
        return value;
    }

    /** Windows copies a path with quotation marks around it. */
    private static Path path(String text) {
        return Path.of(text.replaceFirst("^\"(.+)\"$", "$1"));
    }
}
