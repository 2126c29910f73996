package fiji.plugin.fsq.script;

import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.table.ModelTable;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.job.batch.Batch;
import fiji.plugin.fsq.job.batch.JobOptions;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.job.feedback.RunningMacro;
import fiji.plugin.fsq.job.feedback.StatusBarProgress;
import fiji.plugin.fsq.picking.PictureSources;
import fiji.plugin.fsq.source.SourceResult;
import ij.IJ;
import ij.macro.ExtensionDescriptor;
import ij.macro.Functions;
import ij.macro.Interpreter;
import ij.macro.MacroExtension;
import ij.plugin.PlugIn;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@code Ext} functions, which find a center and read it back without a window or the Results table. */
public final class MacroFunctions implements PlugIn, MacroExtension {
    private static final String TITLE = "FSQ Macro Extensions";
    private static final Pattern ROW = Pattern.compile("([a-z_]+) ?([1-9]\\d{0,8})?");
    private static final String HALOS = "halos";

    private final Map<String, Table> tables = new HashMap<>();
    private Optional<Batch.Item> latest = Optional.empty();

    @Override
    public void run(String argument) {
        if (Interpreter.getInstance() == null) {
            IJ.showMessage(TITLE, """
                    A macro that runs this command can then call:

                    status = Ext.findCenter(catalog, options);
                    Ext.getNumber(row, column, value);
                    text = Ext.getText(row, column);
                    Ext.getCount(table, count);
                    A row is a method, or a table's name and a number, as in "halo 2".""");
        } else {
            Functions.registerExtensions(this);
        }
    }

    @Override
    public ExtensionDescriptor[] getExtensionFunctions() {
        return new ExtensionDescriptor[] {
            ExtensionDescriptor.newDescriptor("findCenter", this, ARG_STRING, ARG_STRING | ARG_OPTIONAL),
            ExtensionDescriptor.newDescriptor("getNumber", this, ARG_STRING, ARG_STRING, ARG_NUMBER | ARG_OUTPUT),
            ExtensionDescriptor.newDescriptor("getText", this, ARG_STRING, ARG_STRING),
            ExtensionDescriptor.newDescriptor("getCount", this, ARG_STRING, ARG_NUMBER | ARG_OUTPUT)
        };
    }

    /** A function with an output argument returns null, since ImageJ would print any text. */
    @Override
    public String handleExtension(String name, Object[] arguments) {
        String first = (String) arguments[0];
        try {
            if (name.equals("getCount")) {
                ((Double[]) arguments[1])[0] = (double) table(first).rows().size();
                return null;
            }
            String second = Objects.requireNonNullElse((String) arguments[1], "");
            if (name.equals("findCenter")) {
                return findCenter(first, second);
            }
            Cell cell = cell(first, second);
            if (name.equals("getNumber")) {
                ((Double[]) arguments[2])[0] = number(cell, second);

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
        tables.clear();
        StatusBarProgress progress = new StatusBarProgress();
        Batch.run(
                List.of(JobOptions.INPUT.parse(catalog)),
                JobOptions.OF_A_RUN.parse(RunningMacro.parse(options)),
                progress,
                item -> {
                    if (latest.isPresent()) {
                        throw new FsqException(
                                catalog + " holds several clusters. Choose one with the option cluster.");
                    }
                    latest = Optional.of(item);
                });
        progress.end();
        return result().rows().cell(0, "status").text();
    }

    /** A row is named by its method, or by its table and its number from 1. One beyond the table's end is empty. */
    private Cell cell(String row, String column) {
        Table results = result().rows();
        if ("verdict".equals(column)) {
            return Cell.of(result().report()
                    .map(found -> String.join("\n", found.verdictText().lines()))
                    .orElse(""));
        }
        String name = row.toLowerCase(Locale.ROOT);
        Matcher numbered = ROW.matcher(name);
        if (Stream.of(Method.values()).map(Text::key).anyMatch(name::equals) || !numbered.matches()) {
            int index = IntStream.range(0, results.rows().size())
                    .filter(each -> results.cell(each, "method").text().equals(name))
                    .findFirst()
                    .orElseThrow(() ->
                            new FsqException("The method \"" + row + "\" was not run. Add it to the option method."));
            return results.cell(index, column);
        }
        Table table = table(numbered.group(1));
        if (numbered.group(2) == null && table.rows().size() > 1) {
            throw new FsqException(
                    "The table " + row + " has several rows. Give the number of one, as in \"" + row + " 1\".");
        }
        int index = Integer.parseInt(Objects.requireNonNullElse(numbered.group(2), "1")) - 1;
        return index < table.rows().size() ? table.cell(index, column) : Cell.EMPTY;
    }

    /** By its file's name, in the singular too. It is made when it is first asked for. */
    private Table table(String name) {
        Table none = new Table(result().rows().columns(), List.of());
        Map<String, Function<Report, Table>> known = new LinkedHashMap<>(Map.of(HALOS, HaloTable::of));
        Stream.of(ModelTable.values()).forEach(table -> known.put(Text.key(table), table::of));
        known.put("sources", this::sources);
        String key = known.keySet().stream()
                .filter(each -> each.equalsIgnoreCase(name) || each.equalsIgnoreCase(name + "s"))
                .findFirst()
                .orElseThrow(() -> new FsqException("There is no method or table \"" + name + "\". The tables are "
                        + String.join(", ", known.keySet()) + "."));
        return tables.computeIfAbsent(
                key, first -> result().report().map(known.get(key)).orElse(none));
    }

    private Table sources(Report found) {
        StatusBarProgress progress = new StatusBarProgress();
        Table table = SourceResult.LAYOUT.table(
                result().picture().stream().flatMap(shown -> PictureSources.wanted(shown.image(), found, progress)));
        progress.end();
        return table;
    }

    private Batch.Item result() {
        return latest.orElseThrow(() -> new FsqException("There is no result yet. Call Ext.findCenter first."));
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
