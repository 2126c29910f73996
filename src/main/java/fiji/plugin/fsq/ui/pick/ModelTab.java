package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.job.live.ModelSummary;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;

/** What the mass model says beyond the centers. */
final class ModelTab {
    private ModelTab() {}

    static JComponent of(Controls controls) {
        JTextArea masses = controls.paragraph(
                "masses",
                picker -> picker.readings().summary().map(ModelSummary::text).orElse(""));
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
                                Controls.CAN_PICK,
                                ModelTab::sourceRedshift,
                                (actions, typed) -> actions.setOption(CenterOptions.SOURCE_REDSHIFT, typed))));
        JTextArea magnification = controls.paragraph(
                "magnification", picker -> picker.readings().magnification().orElse(""));
        JComponent commands = Controls.row(
                controls.command(new JButton("Show Mass..."), "Show Mass...", Controls.HAS_HALOS),
                controls.command(new JButton("Back-Project System..."), "Back-Project System...", Controls.HAS_HALOS));
        return Controls.stack(masses, probe, Controls.steady(magnification, 5), cosmology(controls), commands);
    }

    private static JComponent cosmology(Controls controls) {
        return Controls.row(
                new JLabel("H0"),
                controls.field(
                        "hubble",
                        "In km/s/Mpc. If it is empty, kpc and masses are for 70 or a .par file's value, and measured delays give their own H0.",
                        Controls.CAN_PICK,
                        picker -> stated(picker)
                                .filter(StatedCosmology::holdsHubble)
                                .map(held -> Text.significant(held.hubble(), 6))
                                .orElse(""),
                        PickActions::setHubble),
                new JLabel("  Ωm"),
                controls.field(
                        "omega_m",
                        "The density of matter, in a flat universe.",
                        Controls.CAN_PICK,
                        picker -> stated(picker)
                                .map(flat -> Text.significant(flat.omegaMatter(), 6))
                                .orElse(""),
                        PickActions::setOmegaMatter),
                new JLabel("  Right-click the picture to add mass."));
    }

    private static Optional<StatedCosmology> stated(Picker picker) {
        return picker.draft()
                .map(draft -> new Settings(picker.options())
                        .cosmologyOver(draft.catalog().cluster().cosmology()));
    }

    private static String sourceRedshift(Picker picker) {
        return picker.options()
                .text(CenterOptions.SOURCE_REDSHIFT)
                .or(() -> picker.readings().summary().map(summary -> Text.significant(summary.sourceRedshift(), 4)))
                .orElse("");
    }
}
