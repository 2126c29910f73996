package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The options as picocli knows them, from which it reads the command line and lays out the help. */
final class Syntax {
    private static final int WIDTH = 110;
    private static final int DESCRIPTION_WIDTH = 75;

    /** The words after a subcommand. */
    record Words(List<String> positional, OptionValues values) {}

    private Syntax() {}

    static Words parse(Subcommand.Usage usage, List<String> words) {
        try {
            // Within a group, picocli would let an option be given twice.
            ParseResult parsed = of(usage, List.of()).parseArgs(words.toArray(String[]::new));
            OptionValues values = OptionValues.NONE;
            for (Option<?> option : usage.options().options()) {
                if (parsed.hasMatchedOption(option.flag())) {
                    List<String> typed = parsed.matchedOption(option.flag()).originalStringValues();
                    values = values.with(option, typed.get(0));
                }
            }
            return new Words(List.of(parsed.matchedPositionalValue(0, new String[0])), values);
        } catch (ParameterException e) {
            String problem = e instanceof UnmatchedArgumentException unmatched
                    ? unknown(unmatched.getUnmatched().get(0), usage)
                    : e.getMessage() + ".";
            throw new UsageException(problem + " See fsq " + usage.name() + " --help.");
        }
    }

    private static String unknown(String word, Subcommand.Usage usage) {
        if (!word.startsWith("-")) {
            return usage.name() + " takes only options, but got \"" + word + "\".";
        }
        String flag = word.split("=", 2)[0];
        return "Unknown option " + flag + "."
                + usage.options()
                        .nearest(flag.replaceFirst("^-+", ""))
                        .map(near -> " Did you mean " + near.flag() + "?")
                        .orElse("");
    }

    static String helpOnAll(Collection<Subcommand> subcommands) {
        CommandSpec root = withHelp(
                        "fsq", "Finds the center of a lensing galaxy cluster with the Fundamental Surface of Quads.")
                .addOption(OptionSpec.builder("--version")
                        .description("Show the version.")
                        .build());
        root.usageMessage().footer("%nExit codes: 0 all went well; 1 some input failed; 2 wrong usage.");
        for (Subcommand subcommand : subcommands) {
            root.addSubcommand(
                    subcommand.usage().name(),
                    withHelp(subcommand.usage().name(), subcommand.usage().summary()));
        }
        return new CommandLine(root).getUsageMessage().stripTrailing();
    }

    static String helpOn(Subcommand subcommand) {
        return of(subcommand.usage(), subcommand.tasks()).getUsageMessage().stripTrailing();
    }

    private static CommandLine of(Subcommand.Usage usage, List<Subcommand.Task> tasks) {
        CommandSpec spec = withHelp("fsq " + usage.name(), usage.summary());
        if (!usage.arguments().isEmpty()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel(usage.arguments())
                    .hideParamSyntax(true)
                    .arity("0..*")
                    .type(String[].class)
                    .description(usage.argumentsHelp())
                    .build());
        }
        List<Option<?>> loose = new ArrayList<>(usage.options().options());
        for (Subcommand.Task task : tasks) {
            ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                    .heading("%n" + task.heading() + ":%n")
                    .validate(false)
                    .exclusive(false);
            task.options().options().forEach(option -> group.addArg(spec(option)));
            spec.addArgGroup(group.build());
            loose.removeAll(task.options().options());
        }
        loose.forEach(option -> spec.addOption(spec(option)));
        return new CommandLine(spec).setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(false);
    }

    private static OptionSpec spec(Option<?> option) {
        boolean isFlag = option.type().kind() == ValueType.Kind.FLAG;
        String help = option.helpWithChoices()
                + option.defaultText()
                        .filter(text -> !isFlag)
                        .map(text -> " Default: " + text + ".")
                        .orElse("");
        return OptionSpec.builder(option.flag())
                .paramLabel("VALUE")
                .type(isFlag ? boolean.class : String.class)
                // The option itself judges its text, as in --verbose=no.
                .converters(text -> isFlag ? option.parse(text) : text)
                // Picocli would also break a line inside an example such as 1.a@x,y.
                .description(
                        Text.wrapped(help, DESCRIPTION_WIDTH).replace("%", "%%").split("\n"))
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
                .width(WIDTH)
                .longOptionsMaxWidth(26);
        return spec;
    }
}
