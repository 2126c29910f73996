package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.catalog.CatalogFormat;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Stands in for the program of the method's authors: its folder layout, its square and its five CSV files, which have no
 * header. As that does, it negates the x of RX J1347. Unlike that, it draws the subsets independently, so that fewer than 300
 * quads will do, and leaves the central image out of the Einstein radius.
 */
public final class LegacyProgram {
    private static final double RADIUS = 250;

    /** Their catalog of one number, and the middle of the square that they search. */
    private record DataSet(String name, String file, CatalogFormat format, String around) {
        static DataSet numbered(int number) {
            String digits = Text.format("%02d", number);
            return switch (number) {
                case 1000 -> cluster("Ares", CatalogFormat.ARES, "-15,-30");
                case 1001 -> cluster("A1689", CatalogFormat.A1689, "0,0");
                case 1002 -> cluster("RXJ1347", CatalogFormat.RXJ1347, "0,0");
                default -> new DataSet(digits, "sersic/makegalKLsersic.ims" + digits, CatalogFormat.IMS, "250,250");
            };
        }

        private static DataSet cluster(String name, CatalogFormat format, String around) {
            return new DataSet(name, "otherData/images_quads_" + name + ".dat", format, around);
        }
    }

    private final Path folder;
    private final int number;
    private final DataSet data;
    private final Report report;

    /** Analyzes the data set of this number, in a folder laid out as theirs. */
    public LegacyProgram(Path folder, int number, Progress progress) {
        this.folder = folder;
        this.number = number;
        data = DataSet.numbered(number);
        Settings settings = Settings.defaults()
                .with("method", "fsq")
                .with("order", "given")
                .with("format", Text.key(data.format))
                .with("radius", Double.toString(RADIUS))
                .with("step", "0.5")
                .with("around", data.around);
        Catalog catalog = CatalogReader.read(folder.resolve(data.file), settings);
        if (data.format == CatalogFormat.RXJ1347) {
            catalog = catalog.inFrame(catalog.frame(), point -> new Point(-point.x(), point.y()));
        }
        report = Analysis.run(catalog, settings, progress);
        if (report.headline().isEmpty()) {
            throw FsqException.at(catalog.source(), 0, report.results().get(0).message());
        }
    }

    public Report report() {
        return report;
    }

    /** minData, slopeData and subsetData each gain a row, unless they have one for this number. */
    public void writeSummaries() {
        Estimate estimate = report.estimate(Method.FSQ).orElseThrow();
        double axis = estimate.axisRad().orElseThrow();
        double sigma = estimate.axisErrorRad().orElse(Double.NaN);
        addRow(
                "minData.csv",
                DoubleStream.of(
                        estimate.deltaRad().orElseThrow(),
                        estimate.center().x(),
                        estimate.center().y(),
                        estimate.subsetScatter().orElse(Double.NaN),
                        estimate.einsteinRadius(),
                        estimate.meanTheta12Rad().orElseThrow()));
        addRow(
                "slopeData.csv",
                DoubleStream.of(Math.tan(axis), Math.tan(axis + sigma), Math.tan(axis - sigma), RADIUS, sigma));
        addRow(
                "subsetData.csv",
                estimate.subsetCenters().stream().flatMapToDouble(center -> DoubleStream.of(center.x(), center.y())));
    }

    public void writePoints() {
        SafeFile.writeText(
                folder.resolve(Text.format("otherData/FSQPoints%02d.csv", number)),
                report.systems().stream()
                        .flatMap(system -> system.angles().stream())
                        .map(angles -> line(DoubleStream.of(angles.theta12(), angles.theta23(), angles.theta34())))
                        .collect(Collectors.joining()));
    }

    public void writeGrid(Progress progress) {
        DeltaMap map = report.deltaMap(progress).orElseThrow();
        Grid grid = map.grid();
        List<String> ys = IntStream.range(0, grid.size())
                .mapToObj(row -> Cell.of(grid.node(0, row).y()).text())
                .toList();
        SafeFile.write(folder.resolve("centerData/centerData" + data.name + ".csv"), scratch -> {
            try (Writer csv = Files.newBufferedWriter(scratch)) {
                for (int column = 0; column < grid.size(); column++) {
                    String x = Cell.of(grid.node(column, 0).x()).text();
                    for (int row = 0; row < grid.size(); row++) {
                        csv.write(x + "," + ys.get(row) + "," + map.at(column, row) + "\n");
                    }
                }
            }
        });
    }

    private void addRow(String name, DoubleStream values) {
        Path file = folder.resolve("otherData").resolve(name);
        Pattern ours = Pattern.compile("(?m)^\\h*0*" + number + "(\\.0*)?\\h*(,|$)");
        String earlier = earlierText(file);
        if (!ours.matcher(earlier).find()) {
            String text = earlier
                    + (earlier.isEmpty() || earlier.endsWith("\n") ? "" : "\n")
                    + line(DoubleStream.concat(DoubleStream.of(number), values));
            SafeFile.write(file, scratch -> Files.writeString(scratch, text, StandardCharsets.ISO_8859_1));
        }
    }

    /** Latin-1 keeps whatever bytes are there. */
    private static String earlierText(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
        } catch (IOException e) {
            throw SafeFile.unwritable(file, e);
        }
    }

    private static String line(DoubleStream values) {
        return CsvWriter.line(values.mapToObj(Cell::of).toList());
    }
}
