package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.option.Option;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What --help prints. Picocli lays it out, and is loaded for nothing else, since that takes a tenth of a second. */
final class Help {
    private static final int WIDTH = 110;
    private static final int DESCRIPTION_WIDTH = 75;

    private Help() {}

    static void ofAll(Collection<Subcommand> subcommands, PrintWriter out) {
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
        new CommandLine(root).usage(out);
    }

    static void of(Subcommand subcommand, PrintWriter out) {
        Subcommand.Usage usage = subcommand.usage();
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
        for (Subcommand.Task task : subcommand.tasks()) {
            ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                    .heading("%n" + task.heading() + ":%n")
                    .validate(false)
                    .exclusive(false);
            task.options().options().forEach(option -> group.addArg(spec(option)));
            spec.addArgGroup(group.build());
            loose.removeAll(task.options().options());
        }
        loose.forEach(option -> spec.addOption(spec(option)));
        new CommandLine(spec).usage(out);
    }

    private static OptionSpec spec(Option<?> option) {
        String help = option.helpWithChoices()
                + option.defaultText()
                        .filter(text -> !Arguments.isFlag(option))
                        .map(text -> " Default: " + text + ".")
                        .orElse("");
        return OptionSpec.builder(option.flag())
                .paramLabel("VALUE")
                .type(Arguments.isFlag(option) ? boolean.class : String.class)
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
