package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import java.util.List;

/** One word after {@code fsq}. */
interface Subcommand {
    int OK = 0;
    int FAILED = 1;
    int WRONG_USAGE = 2;

    /** @param arity how many arguments there may be, such as "0..1" or "1..*" */
    record Usage(
            String name, String summary, String arguments, String arity, String argumentsHelp, OptionTable options) {}

    /** Options that the help lists under one heading. */
    record Task(String heading, OptionTable options) {}

    Usage usage();

    /** The options that belong to none come first. */
    default List<Task> tasks() {
        return List.of();
    }

    /** Returns the exit code. */
    int run(List<String> arguments, OptionValues values, Console console);
}
