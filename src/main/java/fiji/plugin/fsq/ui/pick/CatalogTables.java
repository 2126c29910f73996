package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.ui.pick.PanelTable.Column;
import fiji.plugin.fsq.ui.pick.PanelTable.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;

/** The panel's lists of systems and of images. Choosing a row brings it into view. */
final class CatalogTables {
    private final Controls controls;
    private final PanelTable<Row> systems;
    private final PanelTable<Row> images;

    /** One image of a system; in the list of systems, its first. */
    private record Row(SystemResult result, int index, int image, Frame frame, Picker picker) {
        ImageSystem system() {
            return result.system();
        }

        ImageRef ref() {
            return new ImageRef(system().name(), image);
        }

        Point position() {
            return system().images().get(image).position();
        }

        /** What the halo fit makes of this image, in words; empty until it is known. */
        String predicted(Function<PredictedImage, String> words, String ifNotMade) {
            return picker.readings()
                    .prediction(system().name())
                    .map(found -> found.matchOf(image).map(words).orElse(ifNotMade))
                    .orElse("");
        }

        /** The largest miss of these images, had each been left out of the fit. */
        String leftOut(IntStream images) {
            Optional<Report> report = picker.view().modeledReport();
            OptionalDouble miss = images.mapToObj(place -> report.flatMap(Report::halos)
                            .map(model -> model.leftOut().missOf(system().name(), place))
                            .orElse(OptionalDouble.empty()))
                    .flatMapToDouble(OptionalDouble::stream)
                    .max();
            // One image alone says nothing of its source's redshift, and so nothing of where the other lies.
            if (miss.isEmpty()
                    || system().images().size() == 2 && system().redshift().isEmpty()) {
                return "";
            }
            // The frame of the analysis need not be that of the picks.
            OptionalDouble arcsec = report.get()
                    .catalog()
                    .frame()
                    .arcsecPerUnit(report.get().square().middle());
            return Text.format(arcsec.isPresent() ? "%.2f″" : "%.1f px", miss.getAsDouble() * arcsec.orElse(1));
        }
    }

    CatalogTables(Controls controls) {
        this.controls = controls;
        Column<Row> on = new Column<Row>(
                        "On", 3, Kind.SWITCH, row -> String.valueOf(row.system().enabled()))
                .editedBy((rows, text) -> controls.act(actions -> actions.setEnabled(
                        rows.stream().map(row -> row.system().name()).distinct().toList(),
                        Boolean.parseBoolean(text))));
        Column<Row> redshift = new Column<Row>(
                        "z",
                        16,
                        Kind.NUMBER,
                        row -> PanelText.redshift(
                                row.system(), row.picker.view().forecast()))
                .editedBy((rows, text) -> controls.act(
                        actions -> actions.setRedshift(rows.get(0).system().name(), text)));

        systems = new PanelTable<>(
                "systems",
                List.of(
                        on,
                        new Column<Row>(
                                        "System",
                                        7,
                                        Kind.NAME,
                                        row -> row.system().name())
                                .editedBy((rows, text) -> controls.act(actions ->
                                        actions.rename(rows.get(0).system().name(), text))),
                        new Column<>(
                                "Images",
                                6,
                                Kind.NUMBER,
                                row -> String.valueOf(row.system().images().size())),
                        redshift,
                        new Column<>(
                                "Left out",
                                7,
                                Kind.NUMBER,
                                row -> row.leftOut(
                                        IntStream.range(0, row.system().images().size()))),
                        new Column<>("Order, flags", 11, Kind.TEXT, row -> PanelText.remarks(row.result))),
                this::icon,
                row -> choose(row, row.system().positions()));
        images = imageTable();
    }

    JComponent systems() {
        return new JScrollPane(systems.component());
    }

    JComponent images() {
        return new JScrollPane(images.component());
    }

    void update() {
        List<Row> rows = controls.picker()
                .flatMap(current -> current.placement()
                        .map(placement -> rowsOf(current, placement.catalog().frame())))
                .orElse(List.of());
        Optional<ImageRef> selected = controls.picker().flatMap(Picker::selected);
        systems.update(
                rows.stream().filter(row -> row.image == 0).toList(),
                row -> selected.map(ImageRef::system)
                        .equals(Optional.of(row.system().name())));
        images.update(rows, row -> selected.equals(Optional.of(row.ref())));
    }

    private static List<Row> rowsOf(Picker picker, Frame frame) {
        List<SystemResult> results = picker.systems();
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < results.size(); index++) {
            ImageSystem system = results.get(index).system();
            for (int image = 0; image < system.images().size(); image++) {
                rows.add(new Row(results.get(index), index, image, frame, picker));
            }
        }
        return rows;
    }

    private Icon icon(Row row) {
        return new SystemIcon(row.index, systems.component().getRowHeight());
    }

    private void choose(Row row, List<Point> positions) {
        controls.act(actions -> {
            actions.picker().select(Optional.of(row.ref()));
            actions.reveal(positions);
        });
    }

    private PanelTable<Row> imageTable() {
        PanelTable<Row> table = new PanelTable<>(
                "images",
                List.of(
                        new Column<>("Image", 7, Kind.NAME, row -> row.system().labelOf(row.image)),
                        new Column<>("Left out", 8, Kind.NUMBER, row -> row.leftOut(IntStream.of(row.image))),
                        new Column<>(
                                "|μ|", 14, Kind.NUMBER, row -> row.predicted(CatalogTables::magnification, "not made")),
                        new Column<Row>(
                                        "Delay (days)",
                                        22,
                                        Kind.NUMBER,
                                        row -> DelayText.of(
                                                row.system(),
                                                row.image,
                                                row.picker
                                                        .readings()
                                                        .prediction(row.system().name())))
                                .editedBy((rows, text) -> controls.act(
                                        actions -> actions.setDelay(rows.get(0).ref(), text))),
                        new Column<>(
                                "Order",
                                6,
                                Kind.NUMBER,
                                row -> row.result
                                        .quad()
                                        .map(quad -> quad.ranks().get(row.image) + (quad.doubtful() ? "?" : ""))
                                        .orElse("")),
                        new Column<>("RA or x", 11, Kind.NUMBER, row -> PanelText.raOrX(row.frame, row.position())),
                        new Column<>("Dec or y", 11, Kind.NUMBER, row -> PanelText.decOrY(row.frame, row.position())),
                        new Column<Row>("Error", 8, Kind.NUMBER, CatalogTables::positionError)
                                .editedBy((rows, text) -> controls.act(actions ->
                                        actions.setPositionError(rows.get(0).ref(), text)))),
                this::icon,
                row -> choose(row, List.of(row.position())));
        table.component().setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        return table;
    }

    private static String magnification(PredictedImage image) {
        return image.magnification().paritySure() ? image.magnification().size().text() : "parity unsure";
    }

    private static String positionError(Row row) {
        OptionalDouble arcsec = row.system().images().get(row.image).errors().positionArcsec();
        return arcsec.isPresent() ? Text.significant(arcsec.getAsDouble(), 4) + "″" : "";
    }
}
