package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.job.batch.JobOptions;
import fiji.plugin.fsq.job.feedback.FailedInputs;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import net.imagej.patcher.LegacyInjector;

/** {@code fsq macro}: ImageJ with the patches of Fiji's headless mode. No ImageJ class may load before them. */
final class MacroCommand implements Subcommand {
    @Override
    public Usage usage() {
        return new Usage(
                "macro",
                "Run an ImageJ macro with no display.",
                "FILE.ijm [ARG]",
                "The macro, and the text that its getArgument() returns.",
                OptionTable.of());
    }

    @Override
    public int run(List<String> arguments, OptionValues values, Console console) {
        if (arguments.isEmpty() || arguments.size() > 2) {
            throw new UsageException(
                    "macro takes a macro's file and at most one argument. Put several values in one pair of quotes.");
        }
        Path file = JobOptions.INPUT.parse(arguments.get(0));
        String macro = FileBytes.read(file, "a macro").text().stream()
                .map(TextLine::text)
                .collect(Collectors.joining("\n"));
        PluginsFolder.install();
        LegacyInjector.preinit();
        new WatchedMacro(file.toString(), macro).run(arguments.size() > 1 ? arguments.get(1) : "");
        return FailedInputs.any() ? FAILED : OK;
    }
}
