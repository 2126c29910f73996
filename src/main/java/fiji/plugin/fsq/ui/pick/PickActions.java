package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.finding.Advice;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickOptions;
import fiji.plugin.fsq.picking.PickStep;
import fiji.plugin.fsq.picking.SelectedPoints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What buttons, keys and the mouse ask for, turned into steps. Each does nothing where it does not apply. */
record PickActions(Picker picker) {

    /** Into the selected system if asked, or else where the draft puts it. */
    void add(Point pixel, double snapPx, boolean toSelected) {
        List<String> texts = new ArrayList<>(position(pixel, snapPx));
        Optional<String> system = toSelected ? picker.selected().map(ImageRef::system) : Optional.empty();
        system.ifPresent(texts::add);
        Optional<ImageRef> added = picker.draft()
                .map(draft -> system.map(draft::reopen).orElse(draft).next());
        if (picker.perform(PickStep.ADD_IMAGE, texts.toArray(String[]::new))) {
            picker.select(added);
        }
    }

    void setEnabled(List<String> systems, boolean enabled) {
        // A name with a comma cannot stand in a list.
        for (String names :
                systems.stream().anyMatch(name -> name.contains(",")) ? systems : List.of(String.join(",", systems))) {
            picker.perform(PickStep.SET_ENABLED, names, String.valueOf(enabled));
        }
    }

    void switchOffAsAdvised(List<String> systems) {
        setEnabled(systems, false);
        picker.offerUndo(() -> setEnabled(systems, true));
    }

    void useAsAdvised(Advice advice) {
        OptionValues before = picker.options();
        picker.setOptions(before.with(CenterOptions.ALL.named(advice.option()), advice.value()));
        picker.offerUndo(() -> picker.setOptions(before));
    }

    /** As it is typed: with ~, or with the model's interval left behind it, it is an estimate, and blank is none. */
    void setRedshift(String system, String typed) {
        String number = typed.replaceAll("[~\\[\\]]|\\(.*", "").strip();
        Measurement redshift = Measurement.of(number);
        picker.perform(
                PickStep.SET_REDSHIFT,
                system,
                redshift.value(),
                String.valueOf(!number.equals(typed.strip())),
                redshift.error());
    }

    /** The numbers may end in their unit. */
    void setDelay(ImageRef image, String typed) {
        Measurement delay = Measurement.of(typed.replaceAll("(?<=\\d)\\s*(days?|d)\\b", ""));
        picker.perform(PickStep.SET_DELAY, image.system(), number(image), delay.value(), delay.error());
    }

    void setPositionError(ImageRef image, String typed) {
        picker.perform(PickStep.SET_POSITION_ERROR, image.system(), number(image), arcsec(typed.replace("±", "")));
    }

    void setHubble(String typed) {
        overrule(CenterOptions.HUBBLE, PickStep.SET_COSMOLOGY, typed.isBlank() ? "none" : typed.strip());
    }

    void setOmegaMatter(String typed) {
        overrule(
                CenterOptions.OMEGA_M,
                PickStep.SET_COSMOLOGY,
                "",
                typed.isBlank() ? String.valueOf(StatedCosmology.USUAL.omegaMatter()) : typed.strip());
    }

    void setLensRedshift(String typed) {
        overrule(CenterOptions.LENS_REDSHIFT, PickStep.SET_LENS_REDSHIFT, typed.isBlank() ? "none" : typed.strip());
    }

    /** What is typed takes the place of an option that Find Center was given. */
    private void overrule(Option<?> option, PickStep step, String... texts) {
        if (picker.perform(step, texts) && picker.options().isGiven(option)) {
            picker.setOptions(picker.options().with(option, ""));
        }
    }

    void setPixelScale(String typed) {
        picker.perform(PickStep.SET_PIXEL_SCALE, arcsec(typed));
    }

    void setOption(Option<?> option, String typed) {
        try {
            picker.setOptions(picker.options().with(option, typed.strip()));
        } catch (UsageException refusal) {
            picker.remark(refusal.getMessage());
        }
    }

    /** Takes positions of the draft. */
    void reveal(List<Point> positions) {
        picker.placement()
                .ifPresent(placement -> CanvasAim.at(
                        picker.image(),
                        positions.stream().map(placement::toPixel).toList()));
    }

    /** Rings these FITS pixels, and brings them into view. */
    void pointAt(List<Point> pixels) {
        picker.pointAt(pixels);
        CanvasAim.at(picker.image(), pixels);
    }

    void mark(Point pixel, double snapPx) {
        picker.setMode(ClickMode.IMAGES);
        picker.perform(PickStep.SET_MARK, position(pixel, snapPx).toArray(String[]::new));
    }

    void move(ImageRef image, Point pixel) {
        picker.perform(
                PickStep.MOVE_IMAGE,
                image.system(),
                number(image),
                PickOptions.coordinate(pixel.x()),
                PickOptions.coordinate(pixel.y()));
    }

    void nudge(Point offsetPx) {
        picker.selected()
                .ifPresent(image -> move(image, picker.pixels().get(image).plus(offsetPx)));
    }

    void closeSystem() {
        if (picker.draft().flatMap(CatalogDraft::open).isPresent()) {
            picker.perform(PickStep.CLOSE_SYSTEM);
        }
    }

    void reopenSystem() {
        picker.selected().ifPresent(image -> picker.perform(PickStep.REOPEN_SYSTEM, image.system()));
    }

    void deleteImage() {
        picker.selected().ifPresent(image -> {
            picker.perform(PickStep.DELETE_IMAGE, image.system(), number(image));
            picker.select(Optional.empty());
        });
    }

    void deleteSystem() {
        picker.selected().ifPresent(image -> picker.perform(PickStep.DELETE_SYSTEM, image.system()));
    }

    void rename(String system, String name) {
        if (!name.equals(system) && picker.perform(PickStep.RENAME_SYSTEM, system, name)) {
            picker.select(Optional.of(new ImageRef(name.strip(), 0)));
        }
    }

    /** The selected image takes this place in arrival time, and the image that had it takes the other's. */
    void setRank(int rank) {
        List<Integer> ranks = new ArrayList<>(picker.selectedRanks());
        if (ranks.contains(rank)) {
            ImageRef image = picker.selected().orElseThrow();
            Collections.swap(ranks, image.index(), ranks.indexOf(rank));
            picker.perform(
                    PickStep.SET_ORDER,
                    image.system(),
                    ranks.stream().map(String::valueOf).collect(Collectors.joining(",")));
        }
    }

    void inferOrder() {
        picker.selected().ifPresent(image -> picker.perform(PickStep.SET_ORDER, image.system(), "infer"));
    }

    void takeSelectedPoints() {
        SelectedPoints points = SelectedPoints.of(picker.image());
        if (points.systems().isEmpty()) {
            picker.remark(
                    "There are no points to take. Make some with the Multi-point tool, or put them in the ROI Manager.");
        } else if (picker.perform(PickStep.ADD_SYSTEMS, PickOptions.points(points.systems()))) {
            picker.image().deleteRoi();
            points.warnings().forEach(picker::remark);
        }
    }

    private static List<String> position(Point pixel, double snapPx) {
        return Stream.of(pixel.x(), pixel.y(), snapPx)
                .map(PickOptions::coordinate)
                .toList();
    }

    /** It may end in its unit, and blank is none. */
    private static String arcsec(String typed) {
        return typed.isBlank()
                ? "none"
                : typed.replaceFirst("(″|\"|arcsec)\\s*$", "").strip();
    }

    private static String number(ImageRef image) {
        return Integer.toString(image.index() + 1);
    }
}
