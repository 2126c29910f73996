package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ReportOverlay;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/** Check boxes that say which layers are drawn: a few in sight, and all in a menu. */
final class LayerBoxes {
    private final Controls controls;
    private final LayerChoice choice;
    private final Map<AbstractButton, List<Layer>> boxes = new LinkedHashMap<>();

    LayerBoxes(Controls controls, LayerChoice choice) {
        this.controls = controls;
        this.choice = choice;
    }

    JComponent layOut() {
        controls.onUpdate(this::update);
        JComponent inSight = Controls.row(
                box(
                        new JCheckBox("FSQ's δ map and ellipse"),
                        "The shading shows where the quads allow the center to be.",
                        Layer.MAP,
                        Layer.CENTER,
                        Layer.ELLIPSES),
                box(new JCheckBox("Mass"), "The halo fit's convergence.", Layer.MASS),
                box(new JCheckBox("Curves"), "Critical curves in blue, and caustics.", Layer.CURVES));
        JButton all = Controls.menu(
                "Layers",
                item("Images", "The systems' symbols and labels.", Layer.SYSTEMS),
                item("Predicted Images", "Every image that the model makes and the catalog lacks.", Layer.PREDICTED),
                item("Members", "The cluster's galaxies, sized by their strength.", Layer.MEMBERS),
                item("Halos", "In green, with their errors.", Layer.HALOS),
                new JPopupMenu.Separator(),
                item(
                        "FSQ Center",
                        "A +. Other single centers join it if Find Center names their methods.",
                        Layer.CENTER),
                item("Its Ellipses", "Its errors, at 68% and 95%.", Layer.ELLIPSES),
                item("Major Axis", "The major axis of a single halo.", Layer.AXIS),
                item("δ Map", "Shades the places where the quads allow the center to be.", Layer.MAP),
                item("δ Contours", "Lines of equal δ.", Layer.CONTOURS),
                item("Witt's Hyperbolae", "An elliptical potential has its center on each quad's.", Layer.WITT),
                new JPopupMenu.Separator(),
                controls.control(
                        new JMenuItem("Reset Layers"),
                        "Shows the FSQ, and the halos if they are the answer.",
                        Controls.ALWAYS,
                        actions -> {
                            choice.forget();
                            redraw(actions.picker());
                        }));
        return Controls.ends(inSight, Controls.row(all));
    }

    /** A box of several layers tells of its first. While a layer is on its way, its box says so already. */
    void update() {
        Optional<Picker> picker = controls.picker();
        Optional<Report> report = picker.flatMap(current -> current.view().report());
        Set<Layer> drawn =
                picker.map(current -> ReportOverlay.layersOn(current.image())).orElse(Set.of());
        Set<Layer> coming = controls.holds(current -> !current.view().isCurrent()) ? choice.wanted(report) : drawn;
        boxes.forEach((box, layers) -> {
            box.setEnabled(report.filter(layers.get(0)::appliesTo).isPresent());
            box.setSelected((box.isEnabled() ? coming : drawn).contains(layers.get(0)));
        });
    }

    private AbstractButton item(String label, String help, Layer layer) {
        return box(new JCheckBoxMenuItem(label), help, layer);
    }

    private AbstractButton box(AbstractButton box, String help, Layer... layers) {
        box.setToolTipText(help);
        box.addActionListener(event -> {
            Stream.of(layers).forEach(layer -> choice.choose(layer, box.isSelected()));
            controls.picker().ifPresent(LayerBoxes::redraw);
        });
        boxes.put(box, List.of(layers));
        return box;
    }

    private static void redraw(Picker picker) {
        picker.image().setHideOverlay(false);
        picker.refresh();
    }
}
