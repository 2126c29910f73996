package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.SystemPrediction;
import fiji.plugin.fsq.ui.pick.PanelTable.Column;
import fiji.plugin.fsq.ui.pick.PanelTable.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JScrollPane;

/** The panel's lists of systems and of images. Choosing a row brings it into view. */
final class CatalogTables {
    private final Controls controls;
    private final PanelTable<Row> systems;
    private final PanelTable<Row> images;

    /** One image of a system; in the list of systems, its first. */
    private record Row(SystemResult result, int index, int image, Frame frame, Optional<SystemPrediction> prediction) {
        ImageSystem system() {
            return result.system();
        }

        ImageRef ref() {
            return new ImageRef(system().name(), image);
        }

        Point position() {
            return system().images().get(image).position();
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
                        "z", 6, Kind.NUMBER, row -> PanelText.redshift(row.system(), row.prediction))
                .editedBy((rows, text) -> controls.act(
                        actions -> actions.setRedshift(rows.get(0).system().name(), text)));
        Column<Row> flags = new Column<>("Flags", 8, Kind.TEXT, row -> PanelText.flags(row.result));
        systems = new PanelTable<>(
                "systems",
                List.of(
                        on,
                        new Column<Row>(
                                        "System",
                                        8,
                                        Kind.NAME,
                                        row -> row.system().name())
                                .editedBy((rows, text) -> controls.act(actions ->
                                        actions.rename(rows.get(0).system().name(), text))),
                        new Column<>(
                                "Images",
                                6,
                                Kind.NUMBER,
                                row -> String.valueOf(row.system().images().size())),
                        new Column<>("Order", 8, Kind.TEXT, row -> PanelText.order(row.result)),
                        redshift,
                        new Column<>("Miss", 6, Kind.NUMBER, row -> miss(row, SystemPrediction::worstMiss)),
                        flags),
                this::icon,
                row -> choose(row, row.system().positions()));
        images = imageTable(on, redshift, flags);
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
            Optional<SystemPrediction> prediction = Optional.ofNullable(
                            picker.view().forecast().systems().get(system.name()))
                    .filter(found ->
                            found.system().images().size() == system.images().size());
            for (int image = 0; image < system.images().size(); image++) {
                rows.add(new Row(results.get(index), index, image, frame, prediction));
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

    /** The predictions are in the frame of the analysis, which need not be that of the picks. */
    private String miss(Row row, ToDoubleFunction<SystemPrediction> measure) {
        return row.prediction
                .flatMap(found -> controls.picker()
                        .flatMap(current -> current.view().report())
                        .map(report -> {
                            double miss = measure.applyAsDouble(found);
                            OptionalDouble arcsec = report.catalog().frame().arcsecPerUnit(found.source());
                            return Double.isInfinite(miss)
                                    ? "none"
                                    : Text.format(arcsec.isPresent() ? "%.2f″" : "%.1f px", miss * arcsec.orElse(1));
                        }))
                .orElse("");
    }

    private PanelTable<Row> imageTable(Column<Row> on, Column<Row> redshift, Column<Row> flags) {
        return new PanelTable<>(
                "images",
                List.of(
                        on,
                        new Column<>("Image", 8, Kind.NAME, row -> row.system().labelOf(row.image)),
                        new Column<>("RA or x", 11, Kind.NUMBER, row -> PanelText.raOrX(row.frame, row.position())),
                        new Column<>("Dec or y", 11, Kind.NUMBER, row -> PanelText.decOrY(row.frame, row.position())),
                        redshift,
                        new Column<>(
                                "Order",
                                5,
                                Kind.NUMBER,
                                row -> row.result
                                        .quad()
                                        .map(quad -> quad.ranks().get(row.image) + (quad.doubtful() ? "?" : ""))
                                        .orElse("")),
                        new Column<>(
                                "Miss",
                                5,
                                Kind.NUMBER,
                                row -> miss(
                                        row, found -> found.missOf(row.image).orElse(Double.POSITIVE_INFINITY))),
                        flags),
                this::icon,
                row -> choose(row, List.of(row.position())));
    }
}
