package fiji.plugin.fsq.script;

import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.table.ModelTable;
import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.ResultsWindow;
import ij.measure.ResultsTable;
import java.util.function.Function;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.ItemIO;
import org.scijava.command.ContextCommand;
import org.scijava.plugin.Parameter;

/**
 * What {@link FindCenterCommand} gives. The single numbers are the cells of the first method that found a center, and
 * those named quoted are of the center that the verdict says to quote. Each is null where its cell is empty.
 */
@Api
public abstract class FindCenterOutputs extends ContextCommand {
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

    @Parameter(
            type = ItemIO.OUTPUT,
            description = "The method whose center the verdict says to quote; empty if none is safe")
    private String quotedMethod;

    @Parameter(type = ItemIO.OUTPUT)
    private Double quotedX;

    @Parameter(type = ItemIO.OUTPUT)
    private Double quotedY;

    @Parameter(type = ItemIO.OUTPUT)
    private Double quotedRaDeg;

    @Parameter(type = ItemIO.OUTPUT)
    private Double quotedDecDeg;

    @Parameter(type = ItemIO.OUTPUT)
    private Double quotedA68;

    @Parameter(type = ItemIO.OUTPUT)
    private Double quotedB68;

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

    FindCenterOutputs() {}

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

    public String quotedMethod() {
        return quotedMethod;
    }

    public Double quotedX() {
        return quotedX;
    }

    public Double quotedY() {
        return quotedY;
    }

    public Double quotedRaDeg() {
        return quotedRaDeg;
    }

    public Double quotedDecDeg() {
        return quotedDecDeg;
    }

    public Double quotedA68() {
        return quotedA68;
    }

    public Double quotedB68() {
        return quotedB68;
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

    final void forget() {
        // SciJava starts these at 0, which would read as a result.
        mapX = null;
        mapY = null;
        mapStep = null;
        keepQuoted("", column -> null);
    }

    final void keep(Report report, Progress progress) {
        Table ofMethods = ResultTable.of(report);
        Table ofHalos = HaloTable.of(report);
        keep(
                ofMethods,
                Math.max(0, report.headline().map(report.rows()::indexOf).orElse(0)));
        report.verdict()
                .safe()
                .ifPresent(quoted -> keepQuoted(
                        Text.key(quoted.method()),
                        quoted.method().assumesOneCenter()
                                ? numbersIn(ofMethods, report.rows().indexOf(quoted))
                                : numbersIn(ofHalos, 0)));
        halos = ResultsWindow.converted(ofHalos);
        fit = ResultsWindow.converted(ModelTable.FIT.of(report));
        components = ResultsWindow.converted(ModelTable.COMPONENTS.of(report));
        predicted = ResultsWindow.converted(ModelTable.PREDICTED.of(report));
        targets = ResultsWindow.converted(ModelTable.TARGETS.of(report));
        verdict = String.join("\n", report.verdictText().lines());
        report.deltaMap(progress).ifPresent(this::keep);
    }

    private static Function<String, Double> numbersIn(Table table, int row) {
        return column -> table.cell(row, column) instanceof Cell.Numeric cell ? cell.value() : null;
    }

    private void keepQuoted(String name, Function<String, Double> number) {
        quotedMethod = name;
        quotedX = number.apply("x");
        quotedY = number.apply("y");
        quotedRaDeg = number.apply("ra_deg");
        quotedDecDeg = number.apply("dec_deg");
        quotedA68 = number.apply("a68");
        quotedB68 = number.apply("b68");
    }

    final void keep(Table table, int row) {
        Function<String, Double> number = numbersIn(table, row);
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
        results = ResultsWindow.converted(table);
    }

    private void keep(DeltaMap map) {
        deltaMap = map.image();
        mapX = map.grid().node(0, 0).x();
        mapY = map.grid().node(0, 0).y();
        mapStep = map.grid().step();
    }
}
