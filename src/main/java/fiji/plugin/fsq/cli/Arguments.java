package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The words after a subcommand. An option is {@code --name value} or {@code --name=value}, and none follows a bare {@code --}. */
record Arguments(List<String> positional, OptionValues values) {
    static Arguments parse(List<String> words, Subcommand.Usage usage) {
        List<String> positional = new ArrayList<>();
        OptionValues values = OptionValues.NONE;
        Set<String> seen = new HashSet<>();
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.remove();
            if ("--".equals(word)) {
                positional.addAll(rest);
                rest.clear();
            } else if (isOption(word)) {
                Option<?> option = named(word, usage).orElseThrow(() -> unknown(word, usage));
                if (!seen.add(option.name())) {
                    throw mistake(option.flag() + " is given twice.", usage);
                }
                values = values.with(
                        option,
                        word.contains("=") ? word.substring(word.indexOf('=') + 1) : value(option, rest, usage));
            } else {
                positional.add(word);
            }
        }
        if (usage.arguments().isEmpty() && !positional.isEmpty()) {
            throw mistake(usage.name() + " takes only options, but got \"" + positional.get(0) + "\".", usage);
        }
        return new Arguments(positional, values);
    }

    static boolean isFlag(Option<?> option) {
        return option.type().kind() == ValueType.Kind.FLAG;
    }

    /** A negative number is none. */
    private static boolean isOption(String word) {
        return word.matches("(?s)-[^0-9.].*");
    }

    private static Optional<Option<?>> named(String word, Subcommand.Usage usage) {
        String flag = word.split("=", 2)[0];
        return usage.options().options().stream()
                .filter(option -> option.flag().equals(flag))
                .findFirst();
    }

    private static String value(Option<?> option, Deque<String> rest, Subcommand.Usage usage) {
        if (isFlag(option)) {
            return "true";
        }
        if (rest.isEmpty() || rest.element().startsWith("--")) {
            throw mistake(option.flag() + " needs a value.", usage);
        }
        return rest.remove();
    }

    private static UsageException unknown(String word, Subcommand.Usage usage) {
        String flag = word.split("=", 2)[0];
        return mistake(
                "Unknown option " + flag + "."
                        + usage.options()
                                .nearest(flag.replaceFirst("^-+", ""))
                                .map(near -> " Did you mean " + near.flag() + "?")
                                .orElse(""),
                usage);
    }

    private static UsageException mistake(String problem, Subcommand.Usage usage) {
        return new UsageException(problem + " See fsq " + usage.name() + " --help.");
    }
}
