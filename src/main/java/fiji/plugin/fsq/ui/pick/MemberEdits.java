package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.MemberSource;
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

    private MemberSource source() {
        return picker.options().get(CenterOptions.MEMBERS);
    }

    /** Whether the fit uses those of the picks, and neither those of an option of Find Center nor any that it found. */
    private boolean areOfThePicks() {
        return picker.placement()
                .filter(placed -> source().keeps(placed.catalog().cluster()))
                .isPresent();
    }

    /** The catalog whose members the halo fit uses. */
    private Optional<Catalog> catalog() {
        return areOfThePicks()
                ? picker.placement().map(Placement::catalog)
                : picker.view().report().map(Report::catalog);
    }

    List<MemberGalaxy> members() {
        return catalog().map(catalog -> catalog.cluster().members()).orElse(List.of());
    }

    /** Whether the fit has found them by itself. The first edit makes them the picks' own. */
    private boolean areFoundUnasked() {
        return source().kind() == MemberSource.Kind.AUTO
                && !areOfThePicks()
                && !members().isEmpty();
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
        if (areFoundUnasked()) {
            adoptThoseOfTheFit();
        }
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
        if (source().kind() != MemberSource.Kind.AUTO) {
            adoptThoseOfTheFit();
            picker.setOptions(picker.options().with(CenterOptions.MEMBERS, ""));
        }
        waiting.add(edit);
        next();
        picker.changed();
    }

    private void adoptThoseOfTheFit() {
        catalog().ifPresent(catalog -> picker.perform(PickedMembers.of(picker.session(), catalog)));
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
