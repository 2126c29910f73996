package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Magnification;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.ui.pick.PanelTable.Column;
import fiji.plugin.fsq.ui.pick.PanelTable.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
            return new ImageRef(name(), image);
        }

        Point position() {
            return system().images().get(image).position();
        }

        String name() {
            return system().name();
        }

        int count() {
            return system().images().size();
        }

        PickActions actions() {
            return new PickActions(picker);
        }

        String redshift() {
            return PanelText.redshift(system(), picker.view().forecast());
        }

        String rank() {
            return result.quad()
                    .map(quad -> quad.ranks().get(image) + (quad.doubtful() ? "?" : ""))
                    .orElse("");
        }

        String coordinate(ToDoubleFunction<SkyPosition> onSky, ToDoubleFunction<Point> inFrame) {
            return frame.sky()
                    .map(sky -> Text.format("%.6f", onSky.applyAsDouble(sky.toSky(position()))))
                    .orElse(Text.format("%.2f", inFrame.applyAsDouble(position())));
        }

        String error() {
            OptionalDouble arcsec = system().images().get(image).errors().positionArcsec();
            return arcsec.isPresent() ? Text.significant(arcsec.getAsDouble(), 4) + "″" : "";
        }

        String delay() {
            return DelayText.of(system(), image, picker.readings().prediction(name()));
        }

        /** Empty until the halo fit has predicted it. */
        String magnification() {
            return picker.readings()
                    .prediction(name())
                    .map(found -> found.matchOf(image)
                            .map(PredictedImage::magnification)
                            .map(Magnification::sizeText)
                            .orElse("not made"))
                    .orElse("");
        }

        /** The largest miss of these images, had each been left out of the fit. */
        String leftOut(IntStream images) {
            Optional<Report> report = picker.view().modeledReport();
            OptionalDouble miss = images.mapToObj(place -> report.flatMap(Report::halos)
                            .map(model -> model.leftOut().missOf(name(), place))
                            .orElse(OptionalDouble.empty()))
                    .flatMapToDouble(OptionalDouble::stream)
                    .max();
            // One image alone says nothing of its source's redshift, and so nothing of where the other lies.
            if (miss.isEmpty() || count() == 2 && system().redshift().isEmpty()) {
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
        systems = new PanelTable<>(
                "systems",
                systemColumns(),
                this::icon,
                row -> choose(row, row.system().positions()));
        images = new PanelTable<>("images", imageColumns(), this::icon, row -> choose(row, List.of(row.position())));
        images.component().setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    }

    private List<Column<Row>> systemColumns() {
        return List.of(
                new Column<Row>(
                                "On",
                                3,
                                Kind.SWITCH,
                                row -> String.valueOf(row.system().enabled()))
                        .editedBy(this::switchOnOrOff),
                edited(
                        "System",
                        7,
                        Kind.NAME,
                        Row::name,
                        (row, text) -> row.actions().rename(row.name(), text)),
                new Column<>("Images", 6, Kind.NUMBER, row -> String.valueOf(row.count())),
                edited(
                        "z",
                        16,
                        Kind.NUMBER,
                        Row::redshift,
                        (row, text) -> row.actions().setRedshift(row.name(), text)),
                new Column<>("Left out", 7, Kind.NUMBER, row -> row.leftOut(IntStream.range(0, row.count()))),
                new Column<>("Order, flags", 11, Kind.TEXT, row -> PanelText.remarks(row.result)));
    }

    private static List<Column<Row>> imageColumns() {
        return List.of(
                new Column<>("Image", 9, Kind.NAME, row -> row.system().labelOf(row.image)),
                new Column<>("Left out", 8, Kind.NUMBER, row -> row.leftOut(IntStream.of(row.image))),
                new Column<>("|μ|", 14, Kind.NUMBER, Row::magnification),
                edited(
                        "Delay (days)",
                        22,
                        Kind.NUMBER,
                        Row::delay,
                        (row, text) -> row.actions().setDelay(row.ref(), text)),
                new Column<>("Order", 6, Kind.NUMBER, Row::rank),
                new Column<>("RA or x", 11, Kind.NUMBER, row -> row.coordinate(SkyPosition::raDeg, Point::x)),
                new Column<>("Dec or y", 11, Kind.NUMBER, row -> row.coordinate(SkyPosition::decDeg, Point::y)),
                edited(
                        "Error",
                        8,
                        Kind.NUMBER,
                        Row::error,
                        (row, text) -> row.actions().setPositionError(row.ref(), text)));
    }

    private static Column<Row> edited(
            String title, int width, Kind kind, Function<Row, String> text, BiConsumer<Row, String> edit) {
        return new Column<>(title, width, kind, text).editedBy((rows, typed) -> edit.accept(rows.get(0), typed));
    }

    private void switchOnOrOff(List<Row> rows, String on) {
        controls.act(actions -> actions.setEnabled(rows.stream().map(Row::name).toList(), Boolean.parseBoolean(on)));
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
                row -> selected.filter(ref -> ref.system().equals(row.name())).isPresent());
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
}
