package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.ImagePlus;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Plugins > FSQ > Pick Quads: chooses the tool and opens its panel. With no display it does nothing. */
public final class PickQuads implements PlugIn {
    @Override
    public void run(String argument) {
        // The steps record themselves, and replay without the tool.
        Recorder.disableCommandRecording();
        if (FailureReporter.canBeSeen()) {
            Widgets.runOnEventThread(() -> PickPanel.instance().open());
        }
    }

    /** Shows an image's picks in the panel, analyzed with these options, and with these layers switched on or off. */
    public static void showResult(ImagePlus image, OptionValues options, Map<Layer, Boolean> layers) {
        act(image, picker -> {
            PickPanel.instance().layers().override(layers);
            picker.setOptions(options);
        });
    }

    /** Opens the panel on an image, and chooses the tool. */
    public static void openOn(ImagePlus image) {
        Widgets.runOnEventThread(() -> {
            PickPanel.instance().chooseTool();
            PickPanel.instance().pickOn(image);
        });
    }

    /** Lays a picture that a command has just opened so that the panel will have room beside it. */
    public static void leaveRoomBeside(ImagePlus opened) {
        Widgets.runOnEventThread(() ->
                PanelPlace.leaveRoom(opened.getWindow(), PickPanel.instance().width()));
    }

    /** As if it were typed into the panel. */
    public static void setPixelScale(ImagePlus image, String text) {
        act(image, picker -> new PickActions(picker).setPixelScale(text));
    }

    /** Says in the panel what a command could not do. */
    public static void remark(String sentence) {
        EventQueue.invokeLater(
                () -> PickPanel.existing().flatMap(PickPanel::picker).ifPresent(picker -> picker.remark(sentence)));
    }

    /** Makes picks of the points of ImageJ's own tools. */
    public static void takeSelectedPoints(ImagePlus image) {
        act(image, picker -> new PickActions(picker).takeSelectedPoints());
    }

    private static void act(ImagePlus image, Consumer<Picker> action) {
        Widgets.runOnEventThread(() -> PickPanel.instance().pickOn(image).ifPresent(action));
    }

    /** Those with which the panel analyzes this image; none if it is on another. */
    public static OptionValues optionsFor(ImagePlus image) {
        return read(image, picker -> Optional.of(picker.options())).orElse(OptionValues.NONE);
    }

    public static Optional<String> selectedOn(ImagePlus image) {
        return read(image, picker -> picker.selected().map(ImageRef::system));
    }

    /** The names of those that the panel shows for this image. */
    public static List<String> systemsOn(ImagePlus image) {
        return read(image, Picker::draft).stream()
                .flatMap(draft -> draft.catalog().systems().stream())
                .map(ImageSystem::name)
                .toList();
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
