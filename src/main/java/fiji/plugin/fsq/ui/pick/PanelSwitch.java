package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.draw.Layer;
import ij.Prefs;
import java.util.EnumSet;
import java.util.Set;

/** The panel's check boxes, which ImageJ's preferences remember. No macro sees them: a recorded click states its snap. */
enum PanelSwitch {
    SNAP("Snap", "Moves a click to the centroid of the source under it. A drag never snaps."),
    MAP("δ map", "Shades the places where the quads allow the center to be."),
    WITT("Witt's hyperbolae", "For an elliptical potential, the center lies on each quad's hyperbola.");

    private final String label;
    private final String help;

    PanelSwitch(String label, String help) {
        this.label = label;
        this.help = help;
    }

    String label() {
        return label;
    }

    String help() {
        return help;
    }

    boolean isOn() {
        return Prefs.get(key(), true);
    }

    void set(boolean on) {
        Prefs.set(key(), on);
    }

    static Set<Layer> layers() {
        Set<Layer> layers = EnumSet.noneOf(Layer.class);
        if (MAP.isOn()) {
            layers.add(Layer.MAP);
        }
        if (WITT.isOn()) {
            layers.add(Layer.WITT);
        }
        return layers;
    }

    private String key() {
        return "fsq.pick." + Text.key(this);
    }
}
