package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.option.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The value of the option {@code method}.
 *
 * @param rows the methods that each get a row of the results
 * @param fitsHalos whether the halo fit runs, with or without a row
 */
public record MethodChoice(List<Method> rows, boolean fitsHalos) {
    private static final ValueType<List<Method>> LIST = ValueType.choices(Method.class);
    static final ValueType<MethodChoice> TYPE = ValueType.of("auto, " + LIST.expected(), MethodChoice::parse);

    public MethodChoice {
        rows = List.copyOf(rows);
    }

    /** Those with a row, and then the halo fit if it runs without one. */
    List<Method> running() {
        return fitsHalos && !rows.contains(Method.HALOS)
                ? Stream.concat(rows.stream(), Stream.of(Method.HALOS)).toList()
                : rows;
    }

    /** Macros read rows by number, so the halo fit takes one only where it is named. */
    private static MethodChoice parse(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "auto" -> new MethodChoice(List.of(Method.FSQ, Method.POTENTIAL), true);
            case "all" -> new MethodChoice(Method.SINGLE_CENTER, true);
            default -> {
                List<Method> named = LIST.parser().apply(text);
                yield new MethodChoice(named, named.contains(Method.HALOS));
            }
        };
    }
}
