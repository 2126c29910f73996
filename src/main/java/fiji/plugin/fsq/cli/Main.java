package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.base.Version;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns the command line into a subcommand and its option values, and every failure into a message and an exit code. */
public final class Main {
    private static final int HELP_WIDTH = 110;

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
        // Converters that no option needs, and that picocli would load by reflection.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(new Main(Console.ofSystem()).run(arguments));
    }

    int run(String... arguments) {
        CommandLine parser = parser(List.of(arguments));
        try {
            ParseResult parsed = parser.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return Subcommand.OK;
            }
            if (!parsed.hasSubcommand()) {
                parser.usage(console.err());
                return Subcommand.WRONG_USAGE;
            }
            return run(parsed.subcommand());
        } catch (ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            return fail(explain(e) + " See " + command + " --help.", Subcommand.WRONG_USAGE);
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

    private int run(ParseResult parsed) {
        Subcommand subcommand = subcommands.get(parsed.commandSpec().name());
        OptionValues values = OptionValues.NONE;
        for (Option<?> option : subcommand.usage().options().options()) {
            if (parsed.hasMatchedOption(option.flag())) {
                values = values.with(
                        option,
                        isFlag(option)
                                ? parsed.matchedOptionValue(option.flag(), true).toString()
                                : parsed.matchedOptionValue(option.flag(), ""));
            }
        }
        List<String> positional = parsed.matchedPositionalsSet().stream()
                .flatMap(spec -> spec.stringValues().stream())
                .toList();
        return subcommand.run(positional, values, console);
    }

    /** Describing a subcommand to picocli takes time, so a run of one leaves the others out, and the help's headings too. */
    private CommandLine parser(List<String> arguments) {
        String firstWord = arguments.isEmpty() ? "" : arguments.get(0);
        boolean forHelp = arguments.contains("--help") || arguments.contains("-h");
        CommandSpec root = withHelp(
                        "fsq", "Finds the center of a lensing galaxy cluster with the Fundamental Surface of Quads.")
                .version("FSQ for Fiji " + Version.number())
                .addOption(OptionSpec.builder("--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        root.usageMessage().footer("%nExit codes: 0 all went well; 1 some input failed; 2 wrong usage.");
        subcommands.keySet().stream()
                .filter(name -> name.equals(firstWord) || !subcommands.containsKey(firstWord))
                .forEach(name -> root.addSubcommand(name, spec(subcommands.get(name), forHelp)));
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setOut(console.out())
                .setErr(console.err());
    }

    private static CommandSpec spec(Subcommand subcommand, boolean forHelp) {
        Subcommand.Usage usage = subcommand.usage();
        CommandSpec spec = withHelp(usage.name(), usage.summary());
        if (!usage.arguments().isEmpty()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel(usage.arguments())
                    .hideParamSyntax(true)
                    .arity(usage.arity())
                    .type(String[].class)
                    .description(usage.argumentsHelp())
                    .build());
        }
        List<Option<?>> loose = new ArrayList<>(usage.options().options());
        for (Subcommand.Task task : forHelp ? subcommand.tasks() : List.<Subcommand.Task>of()) {
            ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                    .heading("%n" + task.heading() + ":%n")
                    .validate(false)
                    .exclusive(false);
            task.options().options().forEach(option -> group.addArg(spec(option)));
            spec.addArgGroup(group.build());
            loose.removeAll(task.options().options());
        }
        loose.forEach(option -> spec.addOption(spec(option)));
        return spec;
    }

    private static OptionSpec spec(Option<?> option) {
        String help = option.helpWithChoices()
                + option.defaultText()
                        .filter(text -> !isFlag(option))
                        .map(text -> " Default: " + text + ".")
                        .orElse("");
        return OptionSpec.builder(option.flag())
                .paramLabel("VALUE")
                .type(isFlag(option) ? boolean.class : String.class)
                .description(help.replace("%", "%%"))
                .build();
    }

    private static CommandSpec withHelp(String name, String summary) {
        CommandSpec spec = CommandSpec.create()
                .name(name)
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        spec.usageMessage()
                .description(summary)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(26);
        return spec;
    }

    private static boolean isFlag(Option<?> option) {
        return option.type().kind() == ValueType.Kind.FLAG;
    }

    private String explain(ParameterException mistake) {
        Subcommand subcommand = subcommands.get(mistake.getCommandLine().getCommandName());
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
            if (subcommand == null) {
                return "Unknown command \"" + word + "\". The commands are " + String.join(", ", subcommands.keySet())
                        + ".";
            }
            if (word.startsWith("-")) {
                return "Unknown option " + word + "."
                        + subcommand
                                .usage()
                                .options()
                                .nearest(word.replaceFirst("^-+", ""))
                                .map(near -> " Did you mean " + near.flag() + "?")
                                .orElse("");
            }
        }
        return mistake.getMessage() + ".";
    }

    private int fail(String message, int exitCode) {
        console.log("fsq: " + message);
        return exitCode;
    }
}
