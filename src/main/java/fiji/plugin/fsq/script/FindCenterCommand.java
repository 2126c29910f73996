package fiji.plugin.fsq.script;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.table.ModelTable;
import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.ResultsWindow;
import fiji.plugin.fsq.job.batch.CenterJob;
import fiji.plugin.fsq.job.batch.JobOptions;
import fiji.plugin.fsq.job.batch.OutputFolder;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import ij.measure.ResultsTable;
import java.io.File;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.ItemIO;
import org.scijava.app.StatusService;
import org.scijava.command.Command;
import org.scijava.command.ContextCommand;
import org.scijava.event.EventHandler;
import org.scijava.module.Module;
import org.scijava.module.event.ModuleCanceledEvent;
import org.scijava.module.event.ModuleStartedEvent;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Find Center for ImageJ2 scripts. An input that is left out has its option's default. The outputs are the headline
 * method's cells of the results table, and null where a cell is empty. If no center is found, the command is canceled
 * with the reason, which {@code message} holds too.
 *
 * <p>It shows nothing, so it stays out of the menus and the search bar.
 */
@Api
@Plugin(type = Command.class, name = "fsq.findCenter", label = "FSQ Find Center", headless = true, visible = false)
public final class FindCenterCommand extends ContextCommand {
    @Parameter(required = false)
    private StatusService statusBar;

    @Parameter(persist = false)
    private File catalog;

    @Parameter(required = false, persist = false)
    private String method;

    @Parameter(required = false, persist = false)
    private String errors;

    @Parameter(required = false, persist = false)
    private String order;

    @Parameter(required = false, persist = false)
    private String exclude;

    // SciJava turns a number that is left out into 0.
    @Parameter(required = false, persist = false, description = "0 takes it from the images' spread")
    private double radius;

    @Parameter(required = false, persist = false, description = "0 takes it from the radius")
    private double step;

    @Parameter(required = false, persist = false, description = "Any other options, as a macro writes them")
    private String options;

    @Parameter(type = ItemIO.OUTPUT)
    private String status;

    @Parameter(type = ItemIO.OUTPUT)
    private String message;

    @Parameter(type = ItemIO.OUTPUT)
    private String unit;

    @Parameter(type = ItemIO.OUTPUT)
    private Double x;

    @Parameter(type = ItemIO.OUTPUT)
    private Double y;

    @Parameter(type = ItemIO.OUTPUT)
    private Double raDeg;

    @Parameter(type = ItemIO.OUTPUT)
    private Double decDeg;

    @Parameter(type = ItemIO.OUTPUT)
    private Double deltaRad;

    @Parameter(type = ItemIO.OUTPUT)
    private Double a68;

    @Parameter(type = ItemIO.OUTPUT)
    private Double b68;

    @Parameter(type = ItemIO.OUTPUT)
    private Double thetaQDeg;

    @Parameter(type = ItemIO.OUTPUT, description = "Every column of the results, with a row for each method")
    private ResultsTable results;

    @Parameter(type = ItemIO.OUTPUT, description = "Every column of halos.csv, with a row for each halo")
    private ResultsTable halos;

    @Parameter(type = ItemIO.OUTPUT, description = "fit.csv: what the halo fit used, and how well it predicts")
    private ResultsTable fit;

    @Parameter(type = ItemIO.OUTPUT, description = "components.csv: a row for each fitted part")
    private ResultsTable components;

    @Parameter(type = ItemIO.OUTPUT, description = "predicted.csv: a row for each image that the model makes")
    private ResultsTable predicted;

    @Parameter(type = ItemIO.OUTPUT, description = "targets.csv: a row for each of the option targets")
    private ResultsTable targets;

    @Parameter(type = ItemIO.OUTPUT, description = "How many halos there are, and which center to quote")
    private String verdict;

    @Parameter(
            type = ItemIO.OUTPUT,
            description = "Delta in radians; pixel (i, j) lies at (mapX, mapY) + mapStep (i, j)")
    private Img<FloatType> deltaMap;

    @Parameter(type = ItemIO.OUTPUT)
    private Double mapX;

    @Parameter(type = ItemIO.OUTPUT)
    private Double mapY;

    @Parameter(type = ItemIO.OUTPUT)
    private Double mapStep;

    @Override
    public void run() {
        // SciJava starts these at 0, which would read as a result.
        mapX = null;
        mapY = null;
        mapStep = null;
        try {
            CenterJob job = CenterJob.of(values(), this::showProgress);
            Report report = job.analyze(catalog.toPath(), catalog.getName(), this::showProgress);
            job.values()
                    .find(JobOptions.OUT)
                    .ifPresent(out ->
                            OutputFolder.write(out, catalog.getPath(), report, job.picture(), this::showProgress));
            keep(
                    ResultTable.of(report),
                    Math.max(0, report.headline().map(report.rows()::indexOf).orElse(0)));
            halos = converted(HaloTable.of(report));
            fit = converted(ModelTable.FIT.of(report));
            components = converted(ModelTable.COMPONENTS.of(report));
            predicted = converted(ModelTable.PREDICTED.of(report));
            targets = converted(ModelTable.TARGETS.of(report));
            verdict = String.join("\n", report.verdictText().lines());
            report.deltaMap(this::showProgress).ifPresent(this::keep);
        } catch (FsqException e) {
            keep(ResultTable.ofFailure(catalog.getName(), Settings.defaults(), e.getMessage()), 0);
        }
        if (x == null) {
            // SciJava shows any reason that it finds now in a dialog, which would halt a script at each bad catalog.
            cancel("");
        }
    }

    /** SciJava would ask in a dialog for the inputs that may be left out, and try to show each output. */
    @EventHandler
    private void keepQuiet(ModuleStartedEvent event) {
        Module module = event.getModule();
        if (module.getDelegateObject() == this) {
            module.getOutputs().keySet().forEach(module::resolveOutput);
            if (module.isInputResolved("catalog")) {
                module.getInputs().keySet().forEach(module::resolveInput);
            }
        }
    }

    /** From here on, only the script asks for the reason. */
    @EventHandler
    private void giveReason(ModuleCanceledEvent event) {
        if (event.getModule().getDelegateObject() == this && message != null) {
            cancel(message);
        }
    }

    public String status() {
        return status;
    }

    public String message() {
        return message;
    }

    public String unit() {
        return unit;
    }

    public Double x() {
        return x;
    }

    public Double y() {
        return y;
    }

    public Double raDeg() {
        return raDeg;
    }

    public Double decDeg() {
        return decDeg;
    }

    public Double deltaRad() {
        return deltaRad;
    }

    public Double a68() {
        return a68;
    }

    public Double b68() {
        return b68;
    }

    public Double thetaQDeg() {
        return thetaQDeg;
    }

    public ResultsTable results() {
        return results;
    }

    public ResultsTable halos() {
        return halos;
    }

    public ResultsTable fit() {
        return fit;
    }

    public ResultsTable components() {
        return components;
    }

    public ResultsTable predicted() {
        return predicted;
    }

    public ResultsTable targets() {
        return targets;
    }

    public String verdict() {
        return verdict;
    }

    public Img<FloatType> deltaMap() {
        return deltaMap;
    }

    public Double mapX() {
        return mapX;
    }

    public Double mapY() {
        return mapY;
    }

    public Double mapStep() {
        return mapStep;
    }

    private OptionValues values() {
        Map<String, String> texts = MacroOptions.parse(Objects.toString(options, ""));
        put(texts, CenterOptions.METHOD, method);
        put(texts, CenterOptions.ERRORS, errors);
        put(texts, CenterOptions.ORDER, order);
        put(texts, CenterOptions.EXCLUDE, exclude);
        put(texts, CenterOptions.RADIUS, radius == 0 ? "" : Double.toString(radius));
        put(texts, CenterOptions.STEP, step == 0 ? "" : Double.toString(step));
        return CenterOptions.ALL
                .and(OptionTable.of(JobOptions.OUT, JobOptions.IMAGE))
                .and(JobOptions.PICTURE)
                .parse(texts);
    }

    private static void put(Map<String, String> texts, Option<?> option, String text) {
        if (text != null && !text.isBlank() && texts.put(option.name(), text) != null) {
            throw new UsageException(option.name() + " is given both as an input and in options. Keep one of the two.");
        }
    }

    private void keep(Table table, int row) {
        Function<String, Double> number =
                column -> table.cell(row, column) instanceof Cell.Numeric cell ? cell.value() : null;
        status = table.cell(row, "status").text();
        message = table.cell(row, "message").text();
        unit = table.cell(row, "unit").text();
        x = number.apply("x");
        y = number.apply("y");
        raDeg = number.apply("ra_deg");
        decDeg = number.apply("dec_deg");
        deltaRad = number.apply("delta_rad");
        a68 = number.apply("a68");
        b68 = number.apply("b68");
        thetaQDeg = number.apply("theta_q_deg");
        results = converted(table);
    }

    private static ResultsTable converted(Table table) {
        ResultsTable rows = new ResultsTable();
        ResultsWindow.append(table, rows);
        return rows;
    }

    private void keep(DeltaMap map) {
        deltaMap = map.image();
        mapX = map.grid().node(0, 0).x();
        mapY = map.grid().node(0, 0).y();
        mapStep = map.grid().step();
    }

    private void showProgress(String stage, double fraction) {
        if (isCanceled()) {
            throw new FsqException("Find Center was canceled.");
        }
        if (statusBar != null) {
            statusBar.showStatus((int) (100 * fraction), 100, stage);
        }
    }
}
