package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickedMembers;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.OptionDialog;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** The cluster's own galaxies: where they come from, and how to correct them. */
final class MembersTab {
    private static final Predicate<Picker> HAS_MEMBERS =
            picker -> !picker.members().members().isEmpty();

    private MembersTab() {}

    static JComponent of(Controls controls) {
        JComponent sources = Controls.row(
                controls.button(
                        "Find on Picture",
                        "Finds the galaxies of the cluster's color around the lensed images.",
                        Controls.HAS_SYSTEMS,
                        actions -> actions.picker().members().findOnPicture()),
                controls.button(
                        "Load List...",
                        "Takes the members from a table of positions and magnitudes.",
                        Controls.HAS_SYSTEMS,
                        actions -> askForList(actions.picker())));
        JComponent edits = Controls.row(
                controls.mode(
                        "Add or Remove by Click",
                        "A click on a galaxy makes it a member, and a click on a member removes it.",
                        Controls.HAS_SYSTEMS,
                        ClickMode.MEMBERS),
                controls.shownWhileEnabled(controls.button(
                        "Remove All",
                        "Undo brings them back.",
                        HAS_MEMBERS,
                        actions -> actions.picker().members().removeAll())));
        return Controls.headed(Controls.stack(sources, edits), controls.paragraph("members", MembersTab::summary));
    }

    private static String summary(Picker picker) {
        List<MemberGalaxy> members = picker.members().members();
        if (members.isEmpty()) {
            return "The halo fit has no members. Unless you remove them, it takes those on the picture once they help it.";
        }
        long found = members.stream()
                .filter(member -> member.origin() == MemberGalaxy.Origin.PICTURE)
                .count();
        String origin = found == 0
                ? " from a list"
                : found == members.size() ? " from the picture" : ", " + found + " of them from the picture";
        return Text.count(members.size(), "member") + origin + ". The larger a ring, the stronger the galaxy.";
    }

    private static void askForList(Picker picker) {
        Option<Path> file = Option.of(
                "members",
                "File",
                "A table of positions and magnitudes, or a Lenstool potfile or .par.",
                ValueType.file());
        CommandForm form = CommandForm.of(OptionTable.of(file))
                .introducedBy("The galaxies of this list take the place of all members on "
                        + picker.image().getTitle() + ".")
                .explainedIn("formats.md#member-galaxies")
                .previewing(values -> values.find(file)
                        .map(list -> preview(picker.session(), list))
                        .orElse("Choose a file to see what FSQ makes of it."));
        OptionDialog.ask("Load Members", form, Map.of(), "")
                .flatMap(values -> values.find(file))
                .ifPresent(picker.members()::load);
    }

    private static String preview(PickSession session, Path list) {
        Catalog read = PickedMembers.withList(session, list);
        List<String> earlier = session.placement().catalog().notes();
        return Stream.concat(
                        PickedMembers.warningsOnMembers(session, read).stream().map(warning -> "Warning: " + warning),
                        read.notes().stream().filter(note -> !earlier.contains(note)))
                .collect(Collectors.joining("\n"));
    }
}
