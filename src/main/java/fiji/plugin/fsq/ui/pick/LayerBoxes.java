package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ReportOverlay;
import ij.Prefs;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A check box for each layer, which says whether it is drawn; and the one for snap. */
final class LayerBoxes {
    private static final String SNAP = "fsq.pick.snap";

    private final PickPanel panel;
    private final JPanel grid = new JPanel(new GridLayout(0, 4));
    private final Map<Layer, JCheckBox> boxes = new EnumMap<>(Layer.class);

    LayerBoxes(PickPanel panel) {
        this.panel = panel;
        add(Layer.SYSTEMS, "Images", "The systems' symbols and labels.");
        add(Layer.CENTER, "Centers", "+ is the FSQ center, and × the potential fit's.");
        add(Layer.ELLIPSES, "Ellipses", "Those centers' errors.");
        add(Layer.AXIS, "Axis", "The major axis of a single halo.");
        add(Layer.MAP, "δ map", "Shades the places where the quads allow the center to be.");
        add(Layer.CONTOURS, "δ contours", "Lines of equal δ.");
        add(Layer.WITT, "Hyperbolae", "For an elliptical potential, the center lies on each quad's hyperbola (Witt).");
        add(Layer.HALOS, "Halos", "In green, with their errors.");
        add(Layer.MASS, "Mass", "The halo fit's convergence.");
        add(Layer.CURVES, "Curves", "Critical curves in blue, and caustics.");
        add(Layer.PREDICTED, "Predicted", "Every image that the model makes and the catalog lacks.");
        JCheckBox snap =
                box("Snap clicks", "Moves a click to the centroid of the source under it. A drag never snaps.");
        snap.setSelected(snaps());
        snap.addItemListener(event -> Prefs.set(SNAP, snap.isSelected()));
    }

    /** No macro sees this: a recorded click states its snap. */
    static boolean snaps() {
        return Prefs.get(SNAP, true);
    }

    JComponent component() {
        return grid;
    }

    /** While a layer is on its way, its box says so already. */
    void update() {
        Optional<Picker> picker = panel.picker();
        Optional<Report> report = picker.flatMap(current -> current.view().report());
        Set<Layer> drawn =
                picker.map(current -> ReportOverlay.layersOn(current.image())).orElse(Set.of());
        Set<Layer> coming = picker.filter(current -> !current.view().isCurrent())
                .map(any -> panel.layers().wanted(report))
                .orElse(drawn);
        boxes.forEach((layer, box) -> {
            box.setEnabled(report.filter(layer::appliesTo).isPresent());
            box.setSelected(box.isEnabled() ? coming.contains(layer) : drawn.contains(layer));
        });
    }

    private void add(Layer layer, String label, String help) {
        JCheckBox box = box(label, help);
        box.addActionListener(event -> {
            panel.layers().choose(layer, box.isSelected());
            panel.picker().ifPresent(current -> {
                current.image().setHideOverlay(false);
                current.refresh();
            });
        });
        boxes.put(layer, box);
    }

    private JCheckBox box(String label, String help) {
        JCheckBox box = new JCheckBox(label);
        box.setToolTipText(help);
        box.setMargin(new Insets(0, 0, 0, 0));
        grid.add(box);
        return box;
    }
}
