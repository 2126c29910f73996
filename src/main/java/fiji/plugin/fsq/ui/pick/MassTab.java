package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.job.live.PickForecast;
import fiji.plugin.fsq.ui.pick.PanelTable.Column;
import fiji.plugin.fsq.ui.pick.PanelTable.Kind;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollPane;

/** What the mass model says beyond the centers. */
final class MassTab {
    private MassTab() {}

    /** One halo; the index counts from 0. */
    private record Row(int index, PickForecast.HaloMass measured) {}

    static JComponent of(Controls controls) {
        PanelTable<Row> table = new PanelTable<>(
                "halos",
                List.of(
                        new Column<>("Halo", 4, Kind.TEXT, row -> "H" + (row.index + 1)),
                        new Column<>(
                                "Axis ratio",
                                7,
                                Kind.NUMBER,
                                row -> Text.format(
                                        "%.2f", row.measured.halo().shape().axisRatio())),
                        new Column<>(
                                "Strength",
                                7,
                                Kind.NUMBER,
                                row -> Text.format(
                                        "%.0f%%", 100 * row.measured.halo().share())),
                        new Column<>(
                                "Mass in 100 kpc (10¹³ M☉)",
                                20,
                                Kind.NUMBER,
                                row -> row.measured
                                        .mass()
                                        .map(mass ->
                                                Text.format("%.2f ± %.2f", mass.mass() / 1e13, mass.error() / 1e13))
                                        .orElse(""))),
                row -> null,
                row -> controls.act(actions -> actions.picker()
                        .view()
                        .report()
                        .ifPresent(report -> actions.pointAt(
                                report.catalog(), row.measured.halo().center()))));
        controls.onUpdate(() -> {
            List<PickForecast.HaloMass> halos = controls.picker()
                    .map(picker -> picker.view().forecast().halos())
                    .orElse(List.of());
            table.update(IntStream.range(0, halos.size())
                    .mapToObj(index -> new Row(index, halos.get(index)))
                    .toList());
        });
        return Controls.stack(
                new JScrollPane(table.component()),
                Controls.row(
                        controls.command(new JButton("Show Mass..."), "Show Mass...", Controls.HAS_HALOS),
                        controls.command(
                                new JButton("Back-Project System..."), "Back-Project System...", Controls.HAS_HALOS)));
    }
}
