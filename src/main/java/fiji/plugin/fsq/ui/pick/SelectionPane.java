package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.ui.base.Widgets;
import java.util.function.Predicate;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/** Under the lists: what can be done with the selected image and its system. Its height never changes, so no row moves. */
final class SelectionPane {
    private static final int MOST_RANKS = 5;

    private SelectionPane() {}

    static JComponent of(Controls controls) {
        return Controls.stack(steady(ranks(controls)), steady(edits(controls)), MissingImages.of(controls));
    }

    /** A row that is as high as a button even while it shows none. */
    private static JComponent steady(JComponent row) {
        JButton model = Controls.compact(new JButton("0"));
        Widgets.useImageJFont(model);
        row.add(Box.createVerticalStrut(model.getPreferredSize().height));
        return row;
    }

    private static JComponent edits(Controls controls) {
        Predicate<Picker> isOpen =
                picker -> picker.draft().flatMap(CatalogDraft::open).isPresent();
        return Controls.row(
                controls.shownWhileEnabled(controls.button(
                        "Close System",
                        "Ends the system at fewer than four images (Enter).",
                        isOpen,
                        PickActions::closeSystem)),
                controls.shownWhileEnabled(controls.button(
                        "Add Image",
                        "The next click joins the selected system (Shift-click).",
                        Controls.HAS_SELECTION.and(isOpen.negate()),
                        actions -> {
                            actions.reopenSystem();
                            controls.chooseTool();
                        })),
                controls.shownWhileEnabled(controls.button(
                        "Delete Image",
                        "Deletes the selected image (Delete, or Ctrl-click it).",
                        Controls.HAS_SELECTION,
                        PickActions::deleteImage)),
                controls.shownWhileEnabled(controls.button(
                        "Delete System",
                        "Deletes the selected system.",
                        Controls.HAS_SELECTION,
                        PickActions::deleteSystem)));
    }

    private static JComponent ranks(Controls controls) {
        JLabel title = new JLabel();
        title.putClientProperty("html.disable", true);
        controls.onUpdate(
                () -> title.setText(controls.picker().map(SelectionPane::title).orElse("")));
        JPanel row = Controls.row(title);
        for (int rank = 1; rank <= MOST_RANKS; rank++) {
            row.add(controls.shownWhileEnabled(rank(controls, rank)));
        }
        row.add(controls.shownWhileEnabled(controls.button(
                "Infer",
                "Infers this system's order from its positions again.",
                picker -> picker.selected()
                        .flatMap(image -> picker.draft().map(draft -> draft.image(image)))
                        .filter(image -> image.order().isPresent())
                        .isPresent(),
                PickActions::inferOrder)));

        return row;
    }

    private static String title(Picker picker) {
        return picker.selected()
                .map(image -> "Image "
                        + picker.draft().orElseThrow().system(image.system()).labelOf(image.index())
                        + (picker.selectedRanks().isEmpty() ? "" : " arrives as number"))
                .orElse(
                        picker.systems().isEmpty()
                                ? ""
                                : "Select an image to edit it, and to look for its counter-images.");
    }

    private static JToggleButton rank(Controls controls, int rank) {
        JToggleButton button = controls.control(
                new JToggleButton(Integer.toString(rank)),
                "Sets its arrival order: 1 and 2 are minima, 3 and 4 saddles, 5 is central.",
                picker -> picker.selectedRanks().contains(rank),
                actions -> actions.setRank(rank));
        controls.onUpdate(() -> button.setSelected(controls.holds(picker -> picker.selected()
                .filter(image -> image.index() == picker.selectedRanks().indexOf(rank))
                .isPresent())));
        return button;
    }
}
