package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.job.batch.LegacyProgram;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** {@code fsq legacy}. */
final class LegacyCommand implements Subcommand {
    private static final Option<Integer> NUMBER = Option.of(
            "number",
            "Number",
            "The data set: a mock's number, or 1000 (Ares), 1001 (Abell 1689) or 1002 (RX J1347).",
            ValueType.whole(0, 999_999));

    private static final Option<Boolean> GRID = Option.flag(
            "grid", "Grid", "Also write x, y and δ at every node to centerData/, with y running fastest.", false);

    private static final Option<Boolean> POINTS =
            Option.flag("points", "Points", "Also write each quad's θ12, θ23 and θ34 to otherData/.", false);

    @Override
    public Usage usage() {
        return new Usage(
                "legacy",
                "Stand in for the program of the method's authors, in a folder laid out as theirs.",
                "[NUMBER]",
                NUMBER.help()
                        + " It gains a row in three files of otherData/, if it has none. After the number, minData.csv has δ, x, y,"
                        + " the subsets' scatter, the Einstein radius and the mean θ12. slopeData.csv has tan θ, tan(θ + σ),"
                        + " tan(θ − σ), the square's half-width and σ, for the major axis θ ± σ. subsetData.csv has x and y of"
                        + " each subset's center.",
                OptionTable.of(GRID, POINTS));
    }

    @Override
    public int run(List<String> arguments, OptionValues values, Console console) {
        if (arguments.size() > 1) {
            throw new UsageException("legacy takes one number, but got " + arguments.size() + ".");
        }
        LegacyProgram legacy = new LegacyProgram(
                Path.of(""), NUMBER.parse(arguments.isEmpty() ? ask(console) : arguments.get(0)), console);
        legacy.writeSummaries();
        if (values.get(POINTS)) {
            legacy.writePoints();
        }
        if (values.get(GRID)) {
            legacy.writeGrid(console);
        }
        console.print(new ReportText(legacy.report()).inFull(true));
        return OK;
    }

    private static String ask(Console console) {
        console.print(NUMBER.help() + " Which one?");
        try {
            return Objects.requireNonNullElse(
                    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine(), "");
        } catch (IOException e) {
            throw new FsqException("The number cannot be read: " + SafeFile.reason(e) + ".", e);
        }
    }
}
