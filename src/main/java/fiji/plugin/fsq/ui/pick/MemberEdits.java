package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picking.PickEdit;
import fiji.plugin.fsq.picking.PickStep;
import fiji.plugin.fsq.picking.PickedMembers;
import fiji.plugin.fsq.picture.place.Placement;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Edits of the member galaxies. Each is worked out on another thread, in the order asked, and then performed as a step. */
final class MemberEdits {
    private final Picker picker;
    private final LiveStage<PickEdit> stage = new LiveStage<>(this::workedOut);
    private final Deque<Function<Progress, PickEdit>> waiting = new ArrayDeque<>();

    MemberEdits(Picker picker) {
        this.picker = picker;
    }

    /** Whether they come from an option of Find Center, which overrules those of the picks. */
    private boolean areOfAnOption() {
        return picker.options().isGiven(CenterOptions.MEMBERS);
    }

    /** The catalog whose members the halo fit uses. */
    private Optional<Catalog> catalog() {
        return areOfAnOption()
                ? picker.view().report().map(Report::catalog)
                : picker.placement().map(Placement::catalog);
    }

    List<MemberGalaxy> members() {
        return catalog().map(catalog -> catalog.cluster().members()).orElse(List.of());
    }

    Optional<LiveStage.Headway> headway() {
        return stage.headway();
    }

    void findOnPicture() {
        ask(progress -> PickedMembers.fromPicture(picker.session(), progress));
    }

    void load(Path list) {
        ask(progress -> PickedMembers.of(picker.session(), PickedMembers.withList(picker.session(), list)));
    }

    void toggle(Point pixel, double reachPx) {
        ask(progress -> PickedMembers.toggleAt(picker.session(), pixel, reachPx, progress));
    }

    void removeAll() {
        ask(progress -> new PickEdit(PickStep.DELETE_MEMBERS, List.of()));
    }

    void cancel() {
        waiting.clear();
        stage.reset(Optional.empty());
    }

    private void ask(Function<Progress, PickEdit> edit) {
        if (areOfAnOption()) {
            adoptThoseOfTheOption();
        }
        waiting.add(edit);
        next();
        picker.changed();
    }

    private void adoptThoseOfTheOption() {
        catalog().ifPresent(catalog -> picker.perform(PickedMembers.of(picker.session(), catalog)));
        picker.setOptions(picker.options().with(CenterOptions.MEMBERS, ""));
    }

    private void next() {
        if (stage.isCurrent() && !waiting.isEmpty()) {
            stage.ask(waiting.remove(), false);
        }
    }

    private void workedOut() {
        stage.failure().ifPresent(picker::remark);
        stage.latest().ifPresent(picker::perform);
        next();
        picker.changed();
    }
}
