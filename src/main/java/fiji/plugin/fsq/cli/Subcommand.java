package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import java.util.List;

/** One word after {@code fsq}. */
interface Subcommand {
    int OK = 0;
    int FAILED = 1;
    int WRONG_USAGE = 2;

    /** @param arguments as the help names them; empty if it takes none */
    record Usage(String name, String summary, String arguments, String argumentsHelp, OptionTable options) {}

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
