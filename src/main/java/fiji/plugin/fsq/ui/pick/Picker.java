package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickEdit;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickStep;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import fiji.plugin.fsq.ui.base.MacroRecorder;
import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Picking on one image: what is selected, what is shown, and the steps that the mouse, the keys and the panel take. */
final class Picker {
    private final PickSession session;
    private final LiveView view;
    private final Runnable onChange;
    private final MemberEdits members = new MemberEdits(this);
    private Searches searches = new Searches(this);
    private Readings readings = new Readings(this);
    private Optional<CatalogDraft> draft = Optional.empty();
    private Optional<String> obstacle = Optional.empty();
    private Optional<String> remark = Optional.empty();
    private Optional<ImageRef> selected = Optional.empty();
    private List<Point> places = List.of();
    private List<Point> pointedAt = List.of();
    private OptionValues options = OptionValues.NONE;
    private Optional<Runnable> adviceUndo = Optional.empty();
    private ScreenFrame sizeWhenRead;
    private Frame pixelsWhenRead = Frame.PIXELS;
    private ClickMode mode = ClickMode.IMAGES;
    private boolean ended;

    Picker(ImagePlus image, LayerChoice layers, Runnable onChange) {
        session = PickSession.of(image);
        view = new LiveView(image, layers, this::showState);
        this.onChange = onChange;
        sizeWhenRead = ScreenFrame.of(image);
    }

    void start() {
        session.watch(Optional.of(() -> EventQueue.invokeLater(this::refreshIfChanged)));
        refresh();
    }

    /** The overlay stays as it is, so that it can be saved as a figure. */
    void end() {
        ended = true;
        session.watch(Optional.empty());
        view.stop();
        dropWorkOnPixels();
        SelectionRings.show(image(), List.of(), 0);
    }

    ImagePlus image() {
        return session.image();
    }

    PickSession session() {
        return session;
    }

    LiveView view() {
        return view;
    }

    MemberEdits members() {
        return members;
    }

    Searches searches() {
        return searches;
    }

    Readings readings() {
        return readings;
    }

    /** Sets going what this tab shows, and stops what it does not. */
    void workFor(PanelTab tab) {
        searches.follow(tab);
        readings.follow(tab);
    }

    /** Whether the panel has yet to catch up with the picks. */
    boolean isBusy() {
        return !view.isCurrent() || headway().isPresent() || !stages().allMatch(LiveStage::isCurrent);
    }

    /** Why an analysis gave no result. */
    Optional<String> failure() {
        return view.failure()
                .or(() -> readings.stages()
                        .flatMap(stage -> stage.failure().stream())
                        .findFirst());
    }

    /** Of the search on the picture that the user waits for, if any. */
    Optional<LiveStage.Headway> headway() {
        return members.headway().or(searches::headway);
    }

    void stopSearches() {
        members.cancel();
        searches.stopSuggesting();
        changed();
    }

    /** Lets the panel catch up. */
    void changed() {
        onChange.run();
    }

    /** As it is shown, which during a drag is ahead of the session. Empty while there is an obstacle. */
    Optional<CatalogDraft> draft() {
        return draft;
    }

    /** Why nothing can be picked: its pixels were moved in an unknown way, or its catalog is not aligned. */
    Optional<String> obstacle() {
        return obstacle;
    }

    /** What went wrong with the last step. */
    Optional<String> remark() {
        return remark;
    }

    Optional<ImageRef> selected() {
        return selected.filter(image -> draft.filter(shown -> shown.has(image)).isPresent());
    }

    List<SystemResult> systems() {
        return draft.map(view::systems).orElse(List.of());
    }

    /** The arrival ranks of the selected system's images, if it is a quad in use. */
    List<Integer> selectedRanks() {
        Optional<String> name = selected().map(ImageRef::system);
        return systems().stream()
                .filter(result -> name.equals(Optional.of(result.system().name())))
                .flatMap(result -> result.quad().stream())
                .flatMap(quad -> quad.ranks().stream())
                .toList();
    }

    /** Between the shown draft and the image's FITS pixels. */
    Optional<Placement> placement() {
        return draft.map(shown -> Observation.of(image()).locate(shown.catalog()));
    }

    /** Of the analysis. */
    OptionValues options() {
        return options;
    }

    void setOptions(OptionValues values) {
        options = values;
        remark = Optional.empty();
        adviceUndo = Optional.empty();
        refresh();
    }

    /** What takes back a warning's advice, while following it was the last step. */
    Optional<Runnable> adviceUndo() {
        return adviceUndo;
    }

    void offerUndo(Runnable undo) {
        adviceUndo = Optional.of(undo);
        onChange.run();
    }

    ClickMode mode() {
        return mode;
    }

    void setMode(ClickMode ofNextClicks) {
        mode = ofNextClicks;
        remark = Optional.empty();
        onChange.run();
    }

    void select(Optional<ImageRef> image) {
        selected = image;
        pointedAt = List.of();
        remark = Optional.empty();
        showState();
    }

    /** Puts rings around these FITS pixels, in place of the selected system's, until the next step or selection. */
    void pointAt(List<Point> pixels) {
        pointedAt = pixels;
        showState();
    }

    void remark(String sentence) {
        remark = Optional.of(sentence);
        onChange.run();
    }

    boolean perform(PickEdit edit) {
        return perform(edit.step(), edit.texts().toArray(String[]::new));
    }

    /** Performs and records a step, with the texts of its options in their order. False if it was refused. */
    boolean perform(PickStep step, String... texts) {
        Map<String, String> named = step.named(List.of(texts));
        try {
            step.perform(session, named);
        } catch (FsqException refusal) {
            refresh();
            remark(refusal.getMessage());
            return false;
        }
        MacroRecorder.call(step, named);
        pointedAt = List.of();
        adviceUndo = Optional.empty();
        remark = Optional.empty();
        refresh();
        return true;
    }

    /** Shows an image at a FITS pixel, without making a step of it. */
    void preview(ImageRef image, Point pixel) {
        // A key may have deleted the image while it is held.
        if (draft.isEmpty() || !draft.get().has(image)) {
            return;
        }
        Point position = session.placement().toCatalog(pixel);
        if (Double.isFinite(position.length())) {
            draft = Optional.of(session.draft().move(image, position));
            view.show(draft.orElseThrow(), options, true);
            showState();
        }
    }

    /** Where the shown draft's images lie, in FITS pixels. */
    Map<ImageRef, Point> pixels() {
        Map<ImageRef, Point> pixels = new LinkedHashMap<>();
        placement().ifPresent(placement -> {
            for (ImageSystem system : placement.catalog().systems()) {
                List<Point> positions = system.positions();
                for (int i = 0; i < positions.size(); i++) {
                    pixels.put(new ImageRef(system.name(), i), placement.toPixel(positions.get(i)));
                }
            }
        });
        return pixels;
    }

    /** For changes from outside. It leaves the overlay alone if there is none, as Find Center may have drawn since. */
    void refreshIfChanged() {
        if (ended || image().getWindow() == null) {
            return;
        }
        if (read()) {
            refresh();
        } else {
            onChange.run();
        }
    }

    void refresh() {
        read();
        if (draft.isPresent()) {
            view.show(draft.get(), options, false);
        } else {
            view.clear();
        }
        showState();
    }

    boolean hasNewSizeOrScale() {
        return !ScreenFrame.of(image()).equals(sizeWhenRead)
                || !Observation.of(image()).pixelFrame().equals(pixelsWhenRead);
    }

    /** Stops and forgets all that is given in the picture's pixels, and the fit, whose members may come from them. */
    private void dropWorkOnPixels() {
        view.stop();
        members.cancel();
        stages().forEach(stage -> stage.reset(Optional.empty()));
        searches = new Searches(this);
        readings = new Readings(this);
        pointedAt = List.of();
    }

    private Stream<LiveStage<?>> stages() {
        return Stream.concat(searches.stages(), readings.stages());
    }

    /** Whether the picks, or where they lie, have changed. */
    private boolean read() {
        Optional<CatalogDraft> before = draft;
        List<Point> placesBefore = places;
        Frame pixelsBefore = pixelsWhenRead;
        sizeWhenRead = ScreenFrame.of(image());
        pixelsWhenRead = Observation.of(image()).pixelFrame();
        try {
            Placement placement = session.placement();
            draft = Optional.of(session.draft());
            places = placement.pixels();
            obstacle = Optional.empty();
        } catch (FsqException e) {
            draft = Optional.empty();
            obstacle = Optional.of(e.getMessage());
        }
        boolean moved = !places.equals(placesBefore) || !pixelsWhenRead.equals(pixelsBefore);
        if (moved && draft.isPresent() && draft.equals(before)) {
            // The picture was cropped, turned, scaled or aligned anew.
            dropWorkOnPixels();
        }
        return moved || !draft.equals(before);
    }

    private void showState() {
        Optional<ImageRef> image = selected();
        view.select(image.map(ImageRef::system));

        List<Point> ringed = image.map(ref -> draft.orElseThrow().system(ref.system()).positions().stream()
                        .map(placement().orElseThrow()::toPixel)
                        .toList())
                .orElse(List.of());
        if (pointedAt.isEmpty()) {
            SelectionRings.show(image(), ringed, image.map(ImageRef::index).orElse(0));
        } else {
            SelectionRings.show(image(), pointedAt, SelectionRings.ALL);
        }
        onChange.run();
    }
}
