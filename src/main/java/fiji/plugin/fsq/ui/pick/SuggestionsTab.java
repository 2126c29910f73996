package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picking.PictureSearch;
import fiji.plugin.fsq.picking.Proposal;
import fiji.plugin.fsq.ui.base.Widgets;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;

/** New systems that the picture and the model suggest, best first. None enters the catalog until it is accepted. */
final class SuggestionsTab {
    private SuggestionsTab() {}

    static JComponent of(Controls controls) {
        JComponent start = Controls.row(controls.button(
                "Suggest Systems",
                "Looks for sources that the model maps to one place, and that look alike.",
                Controls.HAS_HALOS,
                actions -> actions.picker().searches().suggest()));
        JPanel list = new JPanel(new GridLayout(0, 1, 0, Controls.GAP));
        list.setName("suggestions");
        controls.refill(list, picker -> picker.searches().suggestions(), SuggestionsTab::cards);
        JScrollPane scrolled = new JScrollPane(Controls.headed(list, new JPanel()));
        scrolled.getVerticalScrollBar().setUnitIncrement(CutoutIcon.side() / 2);
        return Controls.headed(
                Controls.stack(start, Controls.steady(controls.paragraph("suggested", SuggestionsTab::summary), 3)),
                scrolled);
    }

    private static String summary(Picker picker) {
        Optional<List<Proposal>> found = picker.searches().suggestions();
        if (found.isEmpty()) {
            return picker.searches()
                    .suggestionFailure()
                    .orElse("From a few systems, the model can find others on the picture. It does best with members.");
        }
        boolean convincing = found.get().stream().anyMatch(Proposal::convincing);
        return (convincing ? "" : PictureSearch.NOTHING_CONVINCING + " ")
                + (found.get().isEmpty() ? "" : PictureSearch.SCORE_MEANING);
    }

    private static List<JComponent> cards(Picker picker, Optional<List<Proposal>> found) {
        List<Proposal> proposals = found.orElse(List.of());
        List<JComponent> facts =
                proposals.stream().map(proposal -> facts(picker, proposal)).toList();
        facts.forEach(Widgets::useImageJFont);
        int width = facts.stream()
                .mapToInt(each -> each.getPreferredSize().width)
                .max()
                .orElse(0);
        List<JComponent> cards = new ArrayList<>();
        for (int i = 0; i < proposals.size(); i++) {
            // The buttons go first, where no number of images can push them out of sight.
            JPanel card = Controls.stack(cutouts(picker, proposals.get(i)));
            card.add(Controls.stack(facts.get(i), (JComponent) Box.createHorizontalStrut(width)), BorderLayout.WEST);
            cards.add(Controls.stack(card, new JSeparator()));
        }
        return cards;
    }

    private static JComponent cutouts(Picker picker, Proposal proposal) {
        JPanel cutouts = Controls.row();
        for (Point pixel : proposal.pixels()) {
            JButton cutout = new CutoutIcon(
                            picker.image(), pixel, picker.searches().cutoutRadiusPx())
                    .button("", () -> new PickActions(picker).pointAt(proposal.pixels()));
            cutout.setToolTipText("Shows these images on the picture.");
            cutouts.add(cutout);
        }
        return cutouts;
    }

    private static JComponent facts(Picker picker, Proposal proposal) {
        String redshift = proposal.redshift().map(PanelText::suggestedRedshift).orElse(" ");
        return Controls.stack(
                Controls.row(new JLabel(
                        Text.format("Score %.1f%s", proposal.score(), proposal.convincing() ? ", convincing" : ""))),
                Controls.row(new JLabel(redshift)),
                Controls.row(
                        Controls.compact(Widgets.button("Accept", () -> picker.perform(proposal.accept()))),
                        Controls.compact(
                                Widgets.button("Reject", () -> picker.searches().reject(proposal)))));
    }
}
