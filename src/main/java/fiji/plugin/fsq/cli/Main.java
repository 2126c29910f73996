package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.base.Version;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Turns the command line into a subcommand and its option values, and every failure into a message and an exit code. */
public final class Main {
    private static final Set<String> HELP = Set.of("--help", "-h");

    private final Map<String, Subcommand> subcommands = new LinkedHashMap<>();
    private final Console console;

    Main(Console console) {
        this.console = console;
        Stream.of(new CenterCommand(), new SimulateCommand(), new MacroCommand(), new GuiCommand(), new LegacyCommand())
                .forEach(subcommand -> subcommands.put(subcommand.usage().name(), subcommand));
    }

    public static void main(String[] arguments) {
        if (arguments.length == 0 || !arguments[0].equals(GuiCommand.NAME)) {
            System.setProperty("java.awt.headless", "true");
        }
        System.exit(new Main(Console.ofSystem()).run(arguments));
    }

    int run(String... arguments) {
        try {
            return dispatch(List.of(arguments));
        } catch (UsageException e) {
            return fail(e.getMessage(), Subcommand.WRONG_USAGE);
        } catch (FsqException e) {
            return fail(e.getMessage(), Subcommand.FAILED);
        } catch (CancellationException stoppedByTheUser) {
            return Subcommand.FAILED;
        } catch (OutOfMemoryError e) {
            return fail("There is not enough memory. Give Java more, as with JAVA_OPTS=-Xmx4g.", Subcommand.FAILED);
        }
    }

    private int dispatch(List<String> words) {
        if (words.isEmpty()) {
            console.log(Syntax.helpOnAll(subcommands.values()));
            return Subcommand.WRONG_USAGE;
        }
        String first = words.get(0);
        Subcommand subcommand = subcommands.get(first);
        if (HELP.contains(first)) {
            console.print(Syntax.helpOnAll(subcommands.values()));
        } else if ("--version".equals(first)) {
            console.print("FSQ for Fiji " + Version.number());
        } else if (subcommand == null) {
            throw new UsageException("Unknown command \"" + first + "\". The commands are "
                    + String.join(", ", subcommands.keySet()) + ". See fsq --help.");
        } else if (words.stream().takeWhile(word -> !"--".equals(word)).anyMatch(HELP::contains)) {
            console.print(Syntax.helpOn(subcommand));
        } else {
            Syntax.Words arguments = Syntax.parse(subcommand.usage(), words.subList(1, words.size()));
            return subcommand.run(arguments.positional(), arguments.values(), console);
        }
        return Subcommand.OK;
    }

    private int fail(String message, int exitCode) {
        console.log("fsq: " + message);
        return exitCode;
    }
}
