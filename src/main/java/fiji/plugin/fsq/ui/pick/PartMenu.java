package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.GivenPart.Kind;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickEdit;
import fiji.plugin.fsq.picking.PickOptions;
import fiji.plugin.fsq.picking.PickStep;
import fiji.plugin.fsq.picking.PickedParts;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.OptionDialog;
import ij.ImagePlus;
import ij.Menus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.awt.MenuItem;
import java.awt.PopupMenu;
import java.awt.event.ActionEvent;
import java.awt.event.MouseEvent;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a right click on the picture offers: a halo or a freed galaxy at that place, above ImageJ's own entries. */
record PartMenu(Picker picker, Point pixel) {
    /** In screen pixels: about the size of a part's symbol. */
    private static final double REACH = 12;

    private static final Option<OptionalDouble> HALO_ERROR =
            PickOptions.POSITION_ERROR.withDefault(Text.significant(GivenPart.USUAL_HALO_ERROR_ARCSEC, 3));

    /** Takes a press before the canvas has seen it. Inside a selection, ImageJ's menu for that stays. */
    static void offer(PopupMenu menu, Picker picker, MouseEvent press) {
        ImagePlus image = picker.image();
        ImageCanvas canvas = image.getCanvas();
        Roi selection = image.getRoi();
        if (picker.draft().isEmpty()
                || selection != null
                        && selection.contains(canvas.offScreenX(press.getX()), canvas.offScreenY(press.getY()))) {
            return;
        }
        canvas.disablePopupMenu(true);
        new PartMenu(picker, PickTool.pixel(image, press)).fill(menu);
        canvas.add(menu);
        EventQueue.invokeLater(() -> {
            canvas.disablePopupMenu(false);
            menu.show(canvas, press.getX(), press.getY());
        });
    }

    private void fill(PopupMenu menu) {
        menu.removeAll();
        Optional<GivenPart> halo = near(Kind.HALO);
        if (halo.isPresent()) {
            menu.add(item("Change This Halo...", () -> putHalo(placeOf(halo.get()), halo.get())));
            menu.add(item("Remove This Halo", () -> remove(halo.get())));
        } else {
            menu.add(item("Put a Halo Here...", () -> putHalo(pixel, GivenPart.at(Kind.HALO, pixel))));
        }
        Optional<GivenPart> galaxy = near(Kind.GALAXY);
        if (galaxy.isPresent()) {
            menu.add(item("Change This Galaxy...", () -> freeGalaxy(placeOf(galaxy.get()), 0, galaxy.get())));
            menu.add(item("Stop Freeing This Galaxy", () -> remove(galaxy.get())));
        } else {
            menu.add(item("Free This Galaxy...", () -> freeGalaxy(pixel, reachPx(), GivenPart.at(Kind.GALAXY, pixel))));
        }
        if (!picker.draft().orElseThrow().parts().isEmpty()) {
            menu.add(item("Remove All Your Halos and Galaxies", () -> picker.perform(PickStep.DELETE_PARTS)));
        }
        Optional.ofNullable(Menus.getPopupMenu()).ifPresent(usual -> {
            menu.setFont(usual.getFont());
            menu.addSeparator();
            IntStream.range(0, usual.getItemCount())
                    .mapToObj(usual::getItem)
                    .map(PartMenu::standIn)
                    .forEach(menu::add);
        });
    }

    private void putHalo(Point at, GivenPart old) {
        CommandForm form = CommandForm.of(OptionTable.of(HALO_ERROR))
                .introducedBy("The fit gets a halo at about this place, and goes on to look for others.");
        ask("Put a Halo Here", form, Map.of(HALO_ERROR.name(), text(old.errorArcsec())))
                .ifPresent(values ->
                        perform(PickStep.PUT_HALO, at, values.text(HALO_ERROR).orElseThrow()));
    }

    private void freeGalaxy(Point at, double snapPx, GivenPart old) {
        Option<OptionalDouble> redshift = PickOptions.GALAXY_REDSHIFT;
        Option<OptionalDouble> error = PickOptions.POSITION_ERROR;
        CommandForm form = CommandForm.of(OptionTable.of(redshift, error))
                .introducedBy(
                        "This galaxy's strength, size and shape are fitted. Its place is fitted only if it has an error.");
        Map<String, String> texts =
                Map.of(redshift.name(), text(old.redshift()), error.name(), text(old.errorArcsec()));
        ask("Free This Galaxy", form, texts)
                .ifPresent(values -> perform(
                        PickStep.FREE_GALAXY,
                        at,
                        PickOptions.coordinate(snapPx),
                        values.text(error).orElse(""),
                        values.text(redshift).orElse(""),
                        text(old.magnitude())));
    }

    private static Optional<OptionValues> ask(String title, CommandForm form, Map<String, String> texts) {
        return OptionDialog.ask(title, form.explainedIn("picking.md#correcting-the-model"), texts, "");
    }

    private void remove(GivenPart part) {
        perform(PickStep.DELETE_PART, placeOf(part), Text.key(part.kind()));
    }

    private void perform(PickStep step, Point at, String... more) {
        Stream<String> place = Stream.of(at.x(), at.y()).map(PickOptions::coordinate);
        picker.perform(new PickEdit(step, Stream.concat(place, Stream.of(more)).toList()));
    }

    private Optional<GivenPart> near(Kind kind) {
        return new PickedParts(picker.placement().orElseThrow()).near(pixel, reachPx(), kind::equals);
    }

    private Point placeOf(GivenPart part) {
        return picker.placement().orElseThrow().toPixel(part.position());
    }

    private double reachPx() {
        return Math.max(Centroid.DEFAULT_REACH_PX, PickTool.inPixels(picker.image(), REACH));
    }

    private static String text(OptionalDouble number) {
        return number.isPresent() ? Text.significant(number.getAsDouble(), 9) : "";
    }

    private static MenuItem item(String label, Runnable action) {
        MenuItem item = new MenuItem(label);
        item.addActionListener(event -> action.run());
        return item;
    }

    /** An entry can be in one menu only. */
    private static MenuItem standIn(MenuItem usual) {
        return item(
                usual.getLabel(),
                () -> usual.dispatchEvent(
                        new ActionEvent(usual, ActionEvent.ACTION_PERFORMED, usual.getActionCommand())));
    }
}
