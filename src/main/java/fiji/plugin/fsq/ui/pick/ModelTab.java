package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.job.live.ModelSummary;
import fiji.plugin.fsq.job.live.ModelSummary.HaloMass;
import fiji.plugin.fsq.ui.pick.PanelTable.Column;
import fiji.plugin.fsq.ui.pick.PanelTable.Kind;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** What the mass model says beyond the centers. */
final class ModelTab {
    private static final double MASS_UNIT = 1e13;
    private static final int MAGNIFICATION_LINES = 5;

    private ModelTab() {}

    static JComponent of(Controls controls) {
        JTextArea radius = controls.paragraph(
                "einstein_radius",
                picker -> picker.readings()
                        .summary()
                        .map(ModelSummary::einsteinRadius)
                        .orElse(""));
        radius.setRows(2);
        JComponent probe = Controls.ends(
                Controls.row(controls.mode(
                        "Magnification at a Click",
                        "A click on the picture gives the magnification there, and the number of images.",
                        Controls.HAS_HALOS,
                        ClickMode.MAGNIFICATION)),
                Controls.row(
                        new JLabel("Source's z"),
                        controls.field(
                                "source_redshift",
                                "The magnification, the Einstein radius, the mass layer and the curves are for this redshift.",
                                ModelTab::sourceRedshift,
                                (actions, typed) -> actions.setOption(CenterOptions.SOURCE_REDSHIFT, typed))));
        JTextArea magnification = controls.paragraph(
                "magnification", picker -> picker.readings().magnification().orElse(""));
        magnification.setRows(MAGNIFICATION_LINES);
        JComponent commands = Controls.row(
                controls.command(new JButton("Show Mass..."), "Show Mass...", Controls.HAS_HALOS),
                controls.command(new JButton("Back-Project System..."), "Back-Project System...", Controls.HAS_HALOS));
        return Controls.stack(halos(controls), radius, probe, magnification, commands);
    }

    private static String sourceRedshift(Picker picker) {
        return picker.options()
                .text(CenterOptions.SOURCE_REDSHIFT)
                .or(() -> picker.readings().summary().map(summary -> Text.significant(summary.sourceRedshift(), 4)))
                .orElse("");
    }

    private static JComponent halos(Controls controls) {
        PanelTable<HaloMass> table = new PanelTable<>(
                "halos",
                List.of(
                        new Column<>("Halo", 4, Kind.TEXT, row -> "H" + row.number()),
                        new Column<>(
                                "Axis ratio",
                                7,
                                Kind.NUMBER,
                                row -> Text.format("%.2f", row.halo().shape().axisRatio())),
                        new Column<>(
                                "Strength",
                                7,
                                Kind.NUMBER,
                                row -> Text.format("%.0f%%", 100 * row.halo().share())),
                        new Column<>(
                                "Mass in 100 kpc (10¹³ M☉)",
                                20,
                                Kind.NUMBER,
                                row -> row.mass()
                                        .map(mass -> mass.interval()
                                                .times(1 / MASS_UNIT)
                                                .text())
                                        .orElse(""))),
                row -> null,
                row -> controls.act(actions -> actions.picker()
                        .view()
                        .report()
                        .ifPresent(report ->
                                actions.pointAt(report.catalog(), row.halo().center()))));
        controls.onUpdate(() -> table.update(controls.picker()
                .flatMap(picker -> picker.readings().summary())
                .map(ModelSummary::halos)
                .orElse(List.of())));
        return new JScrollPane(table.component());
    }
}
