package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.draw.ResultsWindow;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickStep;
import fiji.plugin.fsq.ui.base.HelpWindow;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.WindowManager;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.JToggleButton;

/** The panel's buttons, each enabled only while it can do something. */
final class PanelControls {
    private static final int MOST_RANKS = 5;
    private static final int GAP = 4;
    private static final Predicate<Picker> CAN_PICK = picker -> picker.draft().isPresent();
    private static final Predicate<Picker> HAS_SELECTION =
            picker -> picker.selected().isPresent();

    private static final Predicate<Picker> HAS_HALOS =
            picker -> picker.view().report().flatMap(Report::halos).isPresent();

    private final PickPanel panel;
    private final List<Runnable> updates = new ArrayList<>();

    PanelControls(PickPanel panel) {
        this.panel = panel;
    }

    void update() {
        updates.forEach(Runnable::run);
    }

    /** What goes under the list of systems. */
    JComponent editing() {
        JComponent systems = row(
                control(
                        new JButton("Close System"),
                        "Ends the system at fewer than four images (Enter).",
                        picker -> picker.draft().flatMap(CatalogDraft::open).isPresent(),
                        PickActions::closeSystem),
                control(
                        new JButton("Add Image"),
                        "The next click joins the selected system (Shift-click).",
                        HAS_SELECTION,
                        actions -> {
                            actions.reopenSystem();
                            panel.chooseTool();
                        }),
                marker());
        JComponent deletion = row(
                control(
                        new JButton("Delete Image"),
                        "Deletes the selected image (Delete, or Ctrl-click it).",
                        HAS_SELECTION,
                        PickActions::deleteImage),
                control(
                        new JButton("Delete System"),
                        "Deletes the selected system.",
                        HAS_SELECTION,
                        PickActions::deleteSystem),
                row(
                        step(
                                new JButton("Undo"),
                                "Ctrl+Z",
                                picker -> picker.session().canUndo(),
                                PickStep.UNDO),
                        step(
                                new JButton("Redo"),
                                "Ctrl+Y",
                                picker -> picker.session().canRedo(),
                                PickStep.REDO)));
        JPanel rows = new JPanel(new GridLayout(0, 1, 0, GAP));
        Stream.of(ranks(), systems, deletion).forEach(rows::add);
        return rows;
    }

    /** What goes under the result. */
    JComponent aboutResult(Runnable copy) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, GAP, 0));
        row.add(control(
                new JButton("Copy"),
                "Copies the verdict, the numbers and the warnings.",
                picker -> picker.view().report().isPresent(),
                actions -> copy.run()));
        row.add(new JLabel("Cluster's z"));
        row.add(lensRedshift());
        row.add(shownWhile(control(
                new JButton("Undo Advice"),
                "Takes back what a warning's button did.",
                picker -> picker.adviceUndo().isPresent(),
                actions -> actions.picker().adviceUndo().ifPresent(Runnable::run))));
        row.add(shownWhile(control(
                new JButton("Reset Options"),
                "Drops the options of the last Find Center.",
                picker -> !picker.options().given().isEmpty(),
                actions -> actions.picker().setOptions(OptionValues.NONE))));
        return row;
    }

    private JComponent shownWhile(JComponent enabled) {
        updates.add(() -> enabled.setVisible(enabled.isEnabled()));
        return enabled;
    }

    private JComponent lensRedshift() {
        JTextField field = new JTextField(5);
        field.setName("lens_redshift");
        field.setToolTipText("The cluster's redshift gives kpc and masses, and is saved with the clicks.");
        Supplier<String> known =
                () -> panel.picker().map(PanelText::lensRedshift).orElse("");
        Runnable commit = () -> panel.picker()
                .filter(any -> !field.getText().strip().equals(known.get()))
                .ifPresent(picker -> new PickActions(picker).setLensRedshift(field.getText()));
        field.addActionListener(event -> commit.run());
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                commit.run();
            }
        });
        updates.add(() -> {
            field.setEnabled(holds(CAN_PICK));
            if (!field.hasFocus()) {
                field.setText(known.get());
            }
        });
        return field;
    }

    /** What goes at the bottom. */
    JComponent commands() {
        JPopupMenu menu = new JPopupMenu();
        menu.add(command(new JMenuItem("Import Catalog..."), "Import Catalog...", picker -> true));
        menu.add(command(new JMenuItem("Align Picture..."), "Align Picture...", picker -> true));
        menu.add(control(
                new JMenuItem("Take Multi-point or ROI Manager Points"),
                "A counter is a system; with one counter, each run of four is.",
                CAN_PICK,
                PickActions::takeSelectedPoints));
        menu.addSeparator();
        menu.add(command(new JMenuItem("Show Mass..."), "Show Mass...", HAS_HALOS));
        menu.add(command(
                new JMenuItem("Back-Project System..."), "Back-Project System...", HAS_HALOS.and(HAS_SELECTION)));
        menu.add(control(
                new JMenuItem("Show Results Table"),
                "All columns of results.csv, for what the panel shows.",
                picker -> picker.view().report().isPresent(),
                actions -> actions.picker()
                        .view()
                        .report()
                        .ifPresent(report -> ResultsWindow.show(
                                "Results of " + report.catalog().fileName(), ResultTable.of(report)))));
        menu.add(command(new JMenuItem("Save Figure..."), "Save Figure...", picker -> true));
        menu.addSeparator();
        menu.add(step(
                new JMenuItem("Delete Marked Galaxy"),
                "Removes the point that the center is compared with.",
                picker -> picker.draft().flatMap(CatalogDraft::mark).isPresent(),
                PickStep.DELETE_MARK));
        menu.add(step(new JMenuItem("Delete All"), "Undo brings them back.", picker -> true, PickStep.DELETE_ALL));
        Widgets.useImageJFont(menu);
        JButton more = compact(new JButton("More ▾"));
        more.addActionListener(event -> menu.show(more, 0, more.getHeight()));
        Predicate<Picker> hasSystems = picker -> !picker.systems().isEmpty();
        return row(
                row(more, compact(Widgets.button("Help", () -> HelpWindow.showManual("picking.md")))),
                command(new JButton("Export..."), "Export Catalog...", hasSystems.or(CAN_PICK.negate())),
                command(new JButton("Find Center..."), "Find Center...", hasSystems));
    }

    private JComponent ranks() {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, GAP, 0));
        row.add(new JLabel("Selected image arrives"));
        IntStream.rangeClosed(1, MOST_RANKS).forEach(rank -> {
            JToggleButton button = control(
                    new JToggleButton(Integer.toString(rank)),
                    "Sets its arrival order: 1 and 2 are minima, 3 and 4 saddles, 5 is central.",
                    picker -> picker.selectedRanks().contains(rank),
                    actions -> actions.setRank(rank));
            button.setMargin(new Insets(2, 6, 2, 6));
            updates.add(() -> button.setSelected(holds(picker -> picker.selected()
                    .filter(image -> image.index() == picker.selectedRanks().indexOf(rank))
                    .isPresent())));
            row.add(button);
        });
        row.add(control(
                new JButton("Infer"),
                "Infers this system's order from its positions again.",
                picker -> picker.selected()
                        .flatMap(image -> picker.draft().map(draft -> draft.image(image)))
                        .filter(image -> image.order().isPresent())
                        .isPresent(),
                PickActions::inferOrder));
        return row;
    }

    private JComponent marker() {
        JToggleButton button = control(
                new JToggleButton("Mark Galaxy"),
                "The next click marks a point, such as the brightest galaxy, whose offset from the center is reported.",
                CAN_PICK,
                actions -> {
                    panel.chooseTool();
                    actions.picker().setMarking(!actions.picker().isMarking());
                });
        updates.add(() -> button.setSelected(holds(Picker::isMarking)));
        return button;
    }

    private AbstractButton command(AbstractButton button, String label, Predicate<Picker> applies) {
        return control(button, "Plugins > FSQ > " + label, applies, actions -> {
            WindowManager.setCurrentWindow(actions.picker().image().getWindow());
            IJ.doCommand(label);
        });
    }

    private AbstractButton step(AbstractButton button, String help, Predicate<Picker> applies, PickStep step) {
        return control(button, help, applies, actions -> actions.picker().perform(step));
    }

    private <T extends AbstractButton> T control(
            T button, String help, Predicate<Picker> applies, Consumer<PickActions> action) {
        button.setToolTipText(help);
        button.addActionListener(event -> panel.picker().map(PickActions::new).ifPresent(action));
        updates.add(() -> button.setEnabled(holds(applies)));
        return compact(button);
    }

    private boolean holds(Predicate<Picker> condition) {
        return panel.picker().filter(condition).isPresent();
    }

    private static <T extends AbstractButton> T compact(T button) {
        button.setMargin(new Insets(2, GAP, 2, GAP));
        return button;
    }

    private static JComponent row(JComponent... parts) {
        JPanel row = new JPanel(new GridLayout(1, 0, GAP, 0));
        Stream.of(parts).forEach(row::add);
        return row;
    }
}
