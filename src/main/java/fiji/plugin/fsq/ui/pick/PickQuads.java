package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.ImagePlus;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Plugins > FSQ > Pick Quads: chooses the tool and opens its panel. With no display it does nothing. */
public final class PickQuads implements PlugIn {
    @Override
    public void run(String argument) {
        // The steps record themselves, and replay without the tool.
        Recorder.disableCommandRecording();
        if (FailureReporter.canBeSeen()) {
            Widgets.onEventThread(() -> {
                PickPanel panel = PickPanel.instance();
                panel.chooseTool();
                panel.open();
                return panel;
            });
        }
    }

    /** Shows an image's picks in the panel, analyzed with these options, and with these layers switched on or off. */
    public static void showResult(ImagePlus image, OptionValues options, Map<Layer, Boolean> layers) {
        Widgets.onEventThread(() -> {
            PickPanel panel = PickPanel.instance();
            panel.pickOn(image).ifPresent(picker -> {
                panel.layers().override(layers);
                picker.setOptions(options);
            });
            return panel;
        });
    }

    /** Opens the panel on an image, and chooses the tool. */
    public static void openOn(ImagePlus image) {
        Widgets.onEventThread(() -> {
            PickPanel.instance().chooseTool();
            return PickPanel.instance().pickOn(image);
        });
    }

    /**
     * Slides the panel and its picture to the screen's left edge, to make room for other windows. The picture may shrink.
     * Gives their new bounds, and empty ones for the other pictures, which may be covered.
     */
    public static Map<Window, Rectangle> closeRanks() {
        return PickPanel.existing().map(PickPanel::closeRanks).orElse(Map.of());
    }

    /** Says in the panel what a command could not do. */
    public static void remark(String sentence) {
        EventQueue.invokeLater(
                () -> PickPanel.existing().flatMap(PickPanel::picker).ifPresent(picker -> picker.remark(sentence)));
    }

    /** Makes picks of the points of ImageJ's own tools. */
    public static void takeSelectedPoints(ImagePlus image) {
        Widgets.onEventThread(() -> PickPanel.instance().pickOn(image).map(picker -> {
            new PickActions(picker).takeSelectedPoints();
            return picker;
        }));
    }

    /** Those with which the panel analyzes this image; none if it is on another. */
    public static OptionValues optionsFor(ImagePlus image) {
        return read(image, picker -> Optional.of(picker.options())).orElse(OptionValues.NONE);
    }

    public static Optional<String> selectedOn(ImagePlus image) {
        return read(image, picker -> picker.selected().map(ImageRef::system));
    }

    private static <T> Optional<T> read(ImagePlus image, Function<Picker, Optional<T>> value) {
        return FailureReporter.canBeSeen()
                ? Widgets.onEventThread(() -> PickPanel.existing()
                        .flatMap(PickPanel::picker)
                        .filter(picker -> picker.image() == image)
                        .flatMap(value))
                : Optional.empty();
    }
}
