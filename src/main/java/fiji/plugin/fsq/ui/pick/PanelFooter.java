package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.draw.ResultsWindow;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickStep;
import fiji.plugin.fsq.ui.base.HelpWindow;
import fiji.plugin.fsq.ui.base.NewWindows;
import fiji.plugin.fsq.ui.base.Widgets;
import java.util.function.Predicate;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/** The bottom of the panel: which picture it is about, Undo, and the menus that lead on. */
final class PanelFooter {
    private PanelFooter() {}

    static JComponent of(Controls controls) {
        JComponent reset = controls.shownWhileEnabled(controls.button(
                "Reset Options",
                "Drops the options of the last Find Center.",
                picker -> !picker.options().given().isEmpty(),
                actions -> actions.picker().setOptions(OptionValues.NONE)));
        JComponent history = Controls.row(
                controls.step(
                        new JButton("Undo"),
                        "Ctrl+Z",
                        picker -> picker.session().canUndo(),
                        PickStep.UNDO),
                controls.step(
                        new JButton("Redo"),
                        "Ctrl+Y",
                        picker -> picker.session().canRedo(),
                        PickStep.REDO));
        JButton help = Controls.compact(Widgets.button("Help", () -> HelpWindow.showManual("picking.md")));
        return Controls.stack(
                ProgressRow.inPlaceOf(
                        Controls.ends(Controls.steady(controls.paragraph("state", PanelText::state), 2), reset),
                        controls),
                Controls.ends(history, Controls.row(help, more(controls), export(controls))));
    }

    private static JButton more(Controls controls) {
        JCheckBoxMenuItem snap = new JCheckBoxMenuItem("Snap Clicks to Sources", PickTool.snaps());
        snap.setToolTipText("Moves a click to the centroid of a source within 5 pixels. A drag never snaps.");
        snap.addItemListener(event -> PickTool.setSnapping(snap.isSelected()));
        return Controls.menu(
                "More",
                item(controls, "Import Catalog...", Controls.ALWAYS),
                item(controls, "Align Picture...", Controls.ALWAYS),
                controls.control(
                        new JMenuItem("Take Multi-point or ROI Manager Points"),
                        "A counter is a system; with one counter, each run of four is.",
                        Controls.CAN_PICK,
                        PickActions::takeSelectedPoints),
                new JPopupMenu.Separator(),
                snap,
                controls.step(
                        new JMenuItem("Delete Marked Galaxy"),
                        "Removes the point that the center is compared with.",
                        picker -> picker.draft().flatMap(CatalogDraft::mark).isPresent(),
                        PickStep.DELETE_MARK),
                controls.step(
                        new JMenuItem("Delete All"), "Undo brings them back.", Controls.ALWAYS, PickStep.DELETE_ALL));
    }

    private static JButton export(Controls controls) {
        return Controls.menu(
                "Export",
                controls.command(
                        new JMenuItem("Catalog..."),
                        "Export Catalog...",
                        Controls.HAS_SYSTEMS.or(Controls.CAN_PICK.negate())),
                controls.command(new JMenuItem("Figure..."), "Save Figure...", Controls.ALWAYS),
                controls.command(new JMenuItem("Lenstool Folder..."), "Export Lenstool Folder...", Controls.HAS_HALOS),
                controls.command(
                        new JMenuItem("Tables and Maps, by Find Center..."), "Find Center...", Controls.HAS_SYSTEMS),
                controls.control(
                        new JMenuItem("Show Results Table"),
                        "All columns of results.csv, and of halos.csv if the halo fit is quoted.",
                        Controls.HAS_REPORT,
                        actions -> actions.picker().view().report().ifPresent(PanelFooter::showTable)));
    }

    private static void showTable(Report report) {
        NewWindows windows = new NewWindows();
        ResultsWindow.show("Results of " + report.catalog().fileName(), ResultTable.of(report));
        if (report.verdict().quotesHalos()) {
            ResultsWindow.show("Halos", HaloTable.of(report));
        }
        windows.arrangeAll();
    }

    private static AbstractButton item(Controls controls, String label, Predicate<Picker> applies) {
        return controls.command(new JMenuItem(label), label, applies);
    }
}
