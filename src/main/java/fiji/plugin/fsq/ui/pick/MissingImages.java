package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.job.live.PickForecast;
import fiji.plugin.fsq.picking.Proposal;
import fiji.plugin.fsq.picture.place.Placement;
import fiji.plugin.fsq.ui.base.Widgets;
import java.awt.Dimension;
import java.awt.Image;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;

/** Cutouts of the selected system's images, and beside them the sources that could be its missing ones. */
final class MissingImages {
    /** All that the strip shows, so that it is built anew only if that changes. */
    private record Content(
            Map<String, Point> known,
            List<PickForecast.Place> places,
            Optional<List<Proposal>> found,
            Optional<List<Image>> expected,
            String status,
            double radiusPx) {}

    private static final int TEXT_LINES = 2;

    private MissingImages() {}

    static JComponent of(Controls controls) {
        JPanel strip = Controls.row();
        strip.setName("missing");
        JScrollPane scrolled = new JScrollPane(
                strip,
                ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);
        scrolled.setBorder(BorderFactory.createEmptyBorder());
        scrolled.getHorizontalScrollBar().setUnitIncrement(CutoutIcon.side() / 2);
        Widgets.useImageJFont(strip);
        scrolled.setPreferredSize(new Dimension(
                0,
                CutoutIcon.side()
                        + TEXT_LINES * strip.getFontMetrics(strip.getFont()).getHeight()
                        + Controls.GAP
                        + scrolled.getHorizontalScrollBar().getPreferredSize().height));
        controls.refill(strip, MissingImages::content, MissingImages::parts);
        return scrolled;
    }

    private static Content content(Picker picker) {
        Map<String, Point> known = new LinkedHashMap<>();
        picker.selected().ifPresent(selected -> {
            ImageSystem system = picker.draft().orElseThrow().system(selected.system());
            Placement placement = picker.placement().orElseThrow();
            for (int i = 0; i < system.images().size(); i++) {
                known.put(
                        system.labelOf(i), placement.toPixel(system.positions().get(i)));
            }
        });
        LiveStage<List<Proposal>> search = picker.searches().missing();
        return new Content(
                known,
                picker.view().forecast().places(),
                search.latest(),
                picker.searches().expected(),
                search.failure().orElse(search.isCurrent() ? "No source fits." : "Looking..."),
                picker.searches().cutoutRadiusPx());
    }

    private static List<JComponent> parts(Picker picker, Content content) {
        if (content.known.isEmpty()) {
            return List.of();
        }
        double radiusPx = content.radiusPx;
        List<JComponent> groups = new ArrayList<>();
        groups.add(group(
                "Known",
                content.known.entrySet().stream()
                        .<JComponent>map(image -> CutoutIcon.labeled(
                                new CutoutIcon(picker.image(), image.getValue(), radiusPx), image.getKey()))
                        .toList()));
        for (int place : inOrderOfPromise(content)) {
            List<JComponent> sources = content.found.stream()
                    .flatMap(List::stream)
                    .filter(proposal -> proposal.place() == place)
                    .<JComponent>map(proposal -> candidate(picker, proposal, radiusPx))
                    .toList();
            List<JComponent> tiles = new ArrayList<>(List.of(expectedAt(place, content)));
            String status = content.places.get(place).onPicture() ? content.status : "Outside the picture.";
            tiles.addAll(sources.isEmpty() ? List.of(new JLabel(status)) : sources);
            groups.add(group(title(content.places.get(place).image()), tiles));
        }
        return groups;
    }

    /** It is black until the source is reconstructed, so that the candidates do not move when it comes. */
    private static JLabel expectedAt(int place, Content content) {
        int side = CutoutIcon.side();
        Image drawn = content.expected
                .flatMap(all -> all.stream().skip(place).findFirst())
                .map(image -> image.getScaledInstance(side, side, Image.SCALE_SMOOTH))
                .orElseGet(() -> new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB));
        JLabel label = CutoutIcon.labeled(new ImageIcon(drawn), "expected");
        label.setToolTipText("The known images, drawn through the lens to this place.");
        return label;
    }

    /** The place with the best source goes first, since the strip may be wider than the panel. */
    private static List<Integer> inOrderOfPromise(Content content) {
        Stream<Integer> withSources = content.found.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Proposal::score).reversed())
                .map(Proposal::place);
        return Stream.concat(
                        withSources, IntStream.range(0, content.places.size()).boxed())
                .distinct()
                .toList();
    }

    /** With the share of the drawn lenses that make it. */
    private static String title(PredictedImage image) {
        return Text.format(
                "Missing: %.0f%% likely, %s",
                100 * image.probability(), image.magnification().text());
    }

    private static JButton candidate(Picker picker, Proposal proposal, double radiusPx) {
        JButton button = new CutoutIcon(picker.image(), proposal.pixels().get(0), radiusPx)
                .button(
                        Text.format("%+.1f%s", proposal.score(), proposal.convincing() ? " ✓" : ""),
                        () -> picker.perform(proposal.accept()));
        button.setName("candidate");
        button.setToolTipText(
                "Click to add this source to the system. The number is its score, and ✓ means convincing.");
        button.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseEntered(MouseEvent event) {
                picker.pointAt(proposal.pixels());
            }

            @Override
            public void mouseExited(MouseEvent event) {
                picker.pointAt(List.of());
            }
        });
        return button;
    }

    private static JComponent group(String title, List<JComponent> tiles) {
        JPanel row = Controls.row(tiles.toArray(JComponent[]::new));

        return Controls.headed(Controls.row(new JLabel(title)), row);
    }
}
