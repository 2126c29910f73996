package fiji.plugin.fsq.script;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.job.batch.Batch;
import fiji.plugin.fsq.job.batch.JobOptions;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.job.feedback.RunningMacro;
import fiji.plugin.fsq.job.feedback.StatusBarProgress;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.picture.PictureOptions;
import ij.IJ;
import ij.macro.ExtensionDescriptor;
import ij.macro.Functions;
import ij.macro.Interpreter;
import ij.macro.MacroExtension;
import ij.plugin.PlugIn;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The {@code Ext} functions, which find a center and read it back without a window or the Results table. */
public final class MacroFunctions implements PlugIn, MacroExtension {
    private static final String TITLE = "FSQ Macro Extensions";
    private static final Pattern HALO = Pattern.compile("(?i)halo ?([1-9])");
    private static final OptionTable OPTIONS = CenterOptions.ALL
            .and(OptionTable.of(JobOptions.OUT, JobOptions.IMAGE))
            .and(PictureOptions.ALL);

    private Optional<Table> latest = Optional.empty();
    private Optional<Report> report = Optional.empty();

    @Override
    public void run(String argument) {
        if (Interpreter.getInstance() == null) {
            IJ.showMessage(TITLE, """
                    A macro that runs this command can then call:

                    status = Ext.findCenter(catalog, options);
                    Ext.getNumber(method, column, value);
                    text = Ext.getText(method, column);""");
        } else {
            Functions.registerExtensions(this);
        }
    }

    @Override
    public ExtensionDescriptor[] getExtensionFunctions() {
        return new ExtensionDescriptor[] {
            ExtensionDescriptor.newDescriptor("findCenter", this, ARG_STRING, ARG_STRING | ARG_OPTIONAL),
            ExtensionDescriptor.newDescriptor("getNumber", this, ARG_STRING, ARG_STRING, ARG_NUMBER | ARG_OUTPUT),
            ExtensionDescriptor.newDescriptor("getText", this, ARG_STRING, ARG_STRING)
        };
    }

    @Override
    public String handleExtension(String name, Object[] arguments) {
        String first = (String) arguments[0];
        String second = Objects.requireNonNullElse((String) arguments[1], "");
        try {
            if (name.equals("findCenter")) {
                return findCenter(first, second);
            }
            Cell cell = cell(first, second);
            if (name.equals("getNumber")) {
                ((Double[]) arguments[2])[0] = number(cell, second);
                // ImageJ would print any text that a statement returns.
                return null;
            }
            return cell.text();
        } catch (FsqException e) {
            FailureReporter.stopMacro("Ext." + name, e.getMessage());
        } catch (CancellationException e) {
            Interpreter.abort();
        }
        return "";
    }

    /** A bad file does not end the macro: it gives the status "error", and the message says why. */
    private String findCenter(String catalog, String options) {
        latest = Optional.empty();
        StatusBarProgress progress = new StatusBarProgress();
        Batch.run(
                List.of(JobOptions.INPUT.parse(catalog)),
                OPTIONS.parse(RunningMacro.parse(options)),
                progress,
                item -> {
                    if (latest.isPresent()) {
                        throw new FsqException(
                                catalog + " holds several clusters. Choose one with the option cluster.");
                    }
                    latest = Optional.of(item.rows());
                    report = item.report();
                });
        progress.end();
        return latest.orElseThrow().cell(0, "status").text();
    }

    private Cell cell(String method, String column) {
        Table rows = latest.orElseThrow(() -> new FsqException("There is no result yet. Call Ext.findCenter first."));
        Matcher halo = HALO.matcher(method);
        if (halo.matches()) {
            Table halos = report.map(HaloTable::of).orElse(new Table(HaloTable.columns(), List.of()));
            int index = Integer.parseInt(halo.group(1)) - 1;
            return index < halos.rows().size() ? halos.cell(index, column) : Cell.EMPTY;
        }
        if ("verdict".equals(column)) {
            return Cell.of(
                    report.map(found -> String.join("\n", found.verdictText().lines()))
                            .orElse(""));
        }
        int row = IntStream.range(0, rows.rows().size())
                .filter(index -> rows.cell(index, "method").text().equalsIgnoreCase(method))
                .findFirst()
                .orElseThrow(() ->
                        new FsqException("The method \"" + method + "\" was not run. Add it to the option method."));
        return rows.cell(row, column);
    }

    private static double number(Cell cell, String column) {
        if (cell instanceof Cell.Numeric numeric) {
            return numeric.value();
        }
        if (!cell.equals(Cell.EMPTY)) {
            throw new FsqException("The column " + column + " holds text. Use Ext.getText.");
        }
        return Double.NaN;
    }
}
