package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.SystemPrediction;
import fiji.plugin.fsq.job.live.PickForecast;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.ui.pick.PanelTable.Column;
import fiji.plugin.fsq.ui.pick.PanelTable.Kind;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;

/** The panel's lists of systems, of images and of halos. Choosing a row brings it into view. */
final class CatalogTabs {
    private final Supplier<Optional<Picker>> picker;
    private final JTabbedPane tabs = new JTabbedPane();
    private final PanelTable<Row> systems;
    private final PanelTable<Row> images;
    private final PanelTable<HaloRow> halos;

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

    private record HaloRow(Table table, int index) {
        String text(String column, String format, double factor) {
            return table.cell(index, column) instanceof Cell.Numeric number
                    ? Text.format(format, factor * number.value())
                    : "";
        }

        String textOr(String column, String format, String otherColumn, String otherFormat) {
            return text(column, format, 1).isEmpty() ? text(otherColumn, otherFormat, 1) : text(column, format, 1);
        }
    }

    CatalogTabs(Supplier<Optional<Picker>> picker) {
        this.picker = picker;
        Column<Row> on = new Column<Row>(
                        "On", 3, Kind.SWITCH, row -> String.valueOf(row.system().enabled()))
                .editedBy((rows, text) -> act(actions -> actions.setEnabled(
                        rows.stream().map(row -> row.system().name()).distinct().toList(),
                        Boolean.parseBoolean(text))));
        Column<Row> redshift = new Column<Row>(
                        "z", 6, Kind.NUMBER, row -> PanelText.redshift(row.system(), row.prediction))
                .editedBy((rows, text) ->
                        act(actions -> actions.setRedshift(rows.get(0).system().name(), text)));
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
                                .editedBy((rows, text) -> act(actions ->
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
        halos = haloTable();
        String help =
                "Double-click a name or z to change it: ~ makes z an estimate, and one in brackets is the model's. A switch acts on all selected rows.";
        tabs.addTab("Systems", null, new JScrollPane(systems.component()), help);
        tabs.addTab(
                "Images", null, new JScrollPane(images.component()), "Miss is the distance from the model's image.");
        tabs.addTab(
                "Halos",
                null,
                new JScrollPane(halos.component()),
                "The mass is in solar masses, and needs the cluster's redshift.");
        tabs.setName("tabs");
    }

    JComponent component() {
        return tabs;
    }

    void sizeRows(int height, int shown) {
        for (JTable table : List.of(systems.component(), images.component(), halos.component())) {
            table.setRowHeight(height);
            table.setPreferredScrollableViewportSize(new Dimension(0, shown * height));
        }
    }

    void update() {
        List<Row> rows = picker.get()
                .flatMap(current -> current.placement()
                        .map(placement -> rowsOf(current, placement.catalog().frame())))
                .orElse(List.of());
        Optional<ImageRef> selected = picker.get().flatMap(Picker::selected);
        systems.update(
                rows.stream().filter(row -> row.image == 0).toList(),
                row -> selected.map(ImageRef::system)
                        .equals(Optional.of(row.system().name())));
        images.update(rows, row -> selected.equals(Optional.of(row.ref())));
        Table found = picker.get()
                .map(current -> current.view().forecast())
                .orElse(PickForecast.NONE)
                .halos();
        halos.update(
                IntStream.range(0, found.rows().size())
                        .mapToObj(index -> new HaloRow(found, index))
                        .toList(),
                row -> halos.component().isRowSelected(halos.component().convertRowIndexToView(row.index)));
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
        act(actions -> {
            actions.picker().select(Optional.of(row.ref()));
            actions.reveal(positions);
        });
    }

    private void act(Consumer<PickActions> action) {
        picker.get().map(PickActions::new).ifPresent(action);
    }

    private static String coordinate(Row row, ToDoubleFunction<SkyPosition> onSky, ToDoubleFunction<Point> inPlane) {
        return row.frame
                .sky()
                .map(sky -> Text.format("%.6f", onSky.applyAsDouble(sky.toSky(row.position()))))
                .orElse(Text.format("%.2f", inPlane.applyAsDouble(row.position())));
    }

    /** The predictions are in the frame of the analysis, which need not be that of the picks. */
    private String miss(Row row, ToDoubleFunction<SystemPrediction> measure) {
        return row.prediction
                .flatMap(found -> picker.get()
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

    private PanelTable<HaloRow> haloTable() {
        return new PanelTable<>(
                "halos",
                List.of(
                        new Column<>("Halo", 4, Kind.TEXT, row -> "H" + (row.index + 1)),
                        new Column<>("RA or x", 10, Kind.NUMBER, row -> row.textOr("ra_deg", "%.6f", "x", "%.2f")),
                        new Column<>("Dec or y", 10, Kind.NUMBER, row -> row.textOr("dec_deg", "%.6f", "y", "%.2f")),
                        new Column<>(
                                "± 68%", 6, Kind.NUMBER, row -> row.textOr("a68_arcsec", "%.2f″", "a68", "%.1f px")),
                        new Column<>("b/a", 4, Kind.NUMBER, row -> row.text("axis_ratio", "%.2f", 1)),
                        new Column<>("Strength", 7, Kind.NUMBER, row -> row.text("strength_share", "%.0f%%", 100)),
                        new Column<>(
                                "M, 100 kpc", 9, Kind.NUMBER, row -> row.text("mass_100kpc_msun", "%.2fe13", 1e-13))),
                row -> null,
                row -> act(actions -> actions.revealHalo(row.index)));
    }

    private PanelTable<Row> imageTable(Column<Row> on, Column<Row> redshift, Column<Row> flags) {
        return new PanelTable<>(
                "images",
                List.of(
                        on,
                        new Column<>("Image", 8, Kind.NAME, row -> row.system().labelOf(row.image)),
                        new Column<>("RA or x", 11, Kind.NUMBER, row -> coordinate(row, SkyPosition::raDeg, Point::x)),
                        new Column<>(
                                "Dec or y", 11, Kind.NUMBER, row -> coordinate(row, SkyPosition::decDeg, Point::y)),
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
