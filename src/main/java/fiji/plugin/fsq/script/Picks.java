package fiji.plugin.fsq.script;

import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogCsv;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.job.feedback.RunningMacro;
import fiji.plugin.fsq.job.live.DrawnPicks;
import fiji.plugin.fsq.job.live.PickSuggestions;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickEdit;
import fiji.plugin.fsq.picking.PickOptions;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickStep;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picking.PickedMembers;
import fiji.plugin.fsq.picking.Proposal;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Functions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What Pick Quads records, for {@code call("fiji.plugin.fsq.script.Picks.addImage", "x=412 y=301.5 snap=5")}. Each
 * method works on the current image, and stops the macro if it fails; a script or a program gets an {@link FsqException} instead. docs/macros.md lists their options.
 */
@Api
public final class Picks {
    private static final double MEMBER_REACH_PX = 3;

    private Picks() {}

    public static String addImage(String options) {
        return perform(PickStep.ADD_IMAGE, options);
    }

    public static String addSystems(String options) {
        return perform(PickStep.ADD_SYSTEMS, options);
    }

    public static String closeSystem() {
        return perform(PickStep.CLOSE_SYSTEM, "");
    }

    public static String reopenSystem(String options) {
        return perform(PickStep.REOPEN_SYSTEM, options);
    }

    public static String moveImage(String options) {
        return perform(PickStep.MOVE_IMAGE, options);
    }

    public static String deleteImage(String options) {
        return perform(PickStep.DELETE_IMAGE, options);
    }

    public static String deleteSystem(String options) {
        return perform(PickStep.DELETE_SYSTEM, options);
    }

    public static String renameSystem(String options) {
        return perform(PickStep.RENAME_SYSTEM, options);
    }

    public static String setEnabled(String options) {
        return perform(PickStep.SET_ENABLED, options);
    }

    public static String setOrder(String options) {
        return perform(PickStep.SET_ORDER, options);
    }

    public static String setRedshift(String options) {
        return perform(PickStep.SET_REDSHIFT, options);
    }

    public static String setPositionError(String options) {
        return perform(PickStep.SET_POSITION_ERROR, options);
    }

    public static String setDelay(String options) {
        return perform(PickStep.SET_DELAY, options);
    }

    public static String setCosmology(String options) {
        return perform(PickStep.SET_COSMOLOGY, options);
    }

    public static String setLensRedshift(String options) {
        return perform(PickStep.SET_LENS_REDSHIFT, options);
    }

    public static String setPixelScale(String options) {
        return perform(PickStep.SET_PIXEL_SCALE, options);
    }

    public static String setMark(String options) {
        return perform(PickStep.SET_MARK, options);
    }

    public static String deleteMark() {
        return perform(PickStep.DELETE_MARK, "");
    }

    /** Finds the members on the picture. Those from a list stay. */
    public static String findMembers() {
        return edit("findMembers", session -> PickedMembers.fromPicture(session, Progress.NONE));
    }

    /** Gives the list's warnings, which also go to the log. */
    public static String loadMembers(String options) {
        return guarded("loadMembers", image -> {
            PickSession session = PickSession.of(image);
            Path file = parsed(options, PickOptions.FILE).get(PickOptions.FILE);
            perform(image, PickedMembers.of(session, PickedMembers.withList(session, file)));
            List<String> warnings = session.draft().memberWarnings();
            warnings.forEach(IJ::log);
            return String.join("\n", warnings);
        });
    }

    /** Deletes the member at a place, or else adds the galaxy there. */
    public static String toggleMember(String options) {
        return edit("toggleMember", session -> {
            OptionValues values = parsed(options, PickOptions.X, PickOptions.Y);
            return PickedMembers.toggleAt(
                    session,
                    new Point(values.get(PickOptions.X), values.get(PickOptions.Y)),
                    MEMBER_REACH_PX,
                    Progress.NONE);
        });
    }

    public static String setMembers(String options) {
        return perform(PickStep.SET_MEMBERS, options);
    }

    public static String addMember(String options) {
        return perform(PickStep.ADD_MEMBER, options);
    }

    public static String deleteMember(String options) {
        return perform(PickStep.DELETE_MEMBER, options);
    }

    public static String deleteMembers() {
        return perform(PickStep.DELETE_MEMBERS, "");
    }

    public static String putHalo(String options) {
        return perform(PickStep.PUT_HALO, options);
    }

    public static String freeGalaxy(String options) {
        return perform(PickStep.FREE_GALAXY, options);
    }

    public static String deletePart(String options) {
        return perform(PickStep.DELETE_PART, options);
    }

    public static String deleteParts() {
        return perform(PickStep.DELETE_PARTS, "");
    }

    /** A macro's call without options finds only a method without them. */
    public static String suggest() {
        return suggest("");
    }

    /** New systems, or the missing images of a given one, as the text of suggestions.csv in the image's pixels. */
    public static String suggest(String options) {
        return guarded(
                "suggest",
                image -> PickSuggestions.text(
                        image,
                        PickSuggestions.of(
                                image, parsed(options, PickOptions.SYSTEM).find(PickOptions.SYSTEM))));
    }

    /** Adds one of those that {@link #suggest(String)} gives for the picks as they are. */
    public static String acceptSuggestion(String options) {
        return edit("acceptSuggestion", session -> {
            OptionValues values = parsed(options, PickOptions.SUGGESTION, PickOptions.SYSTEM);
            int number = values.get(PickOptions.SUGGESTION);
            List<Proposal> offered = PickSuggestions.of(session.image(), values.find(PickOptions.SYSTEM));
            if (number > offered.size()) {
                throw new FsqException(
                        "There is no suggestion " + number + ": the picture offers " + offered.size() + ".");
            }
            return offered.get(number - 1).accept();
        });
    }

    public static String deleteAll() {
        return perform(PickStep.DELETE_ALL, "");
    }

    public static String undo() {
        return perform(PickStep.UNDO, "");
    }

    public static String redo() {
        return perform(PickStep.REDO, "");
    }

    /** The image's catalog as the text of an exported CSV file. */
    public static String catalog() {
        return guarded("catalog", image -> CatalogCsv.toText(PickedCatalog.forExport(image)));
    }

    private static String perform(PickStep step, String options) {
        return guarded(step.method(), image -> {
            DrawnPicks.perform(image, step, RunningMacro.parse(options));
            return "";
        });
    }

    private static String edit(String method, Function<PickSession, PickEdit> work) {
        return guarded(method, image -> {
            perform(image, work.apply(PickSession.of(image)));
            return "";
        });
    }

    private static void perform(ImagePlus image, PickEdit edit) {
        DrawnPicks.perform(image, edit.step(), edit.step().named(edit.texts()));
    }

    private static OptionValues parsed(String options, Option<?>... known) {
        return OptionTable.of(known).parse(RunningMacro.parse(options));
    }

    private static String guarded(String method, Function<ImagePlus, String> work) {
        Supplier<String> call = () -> work.apply(Optional.ofNullable(WindowManager.getCurrentImage())
                .orElseThrow(() -> new FsqException("No image is open. Open the observation first.")));
        if (StackWalker.getInstance()
                .walk(frames -> frames.noneMatch(frame -> frame.getClassName().equals(Functions.class.getName())
                        && "call".equals(frame.getMethodName())))) {
            return call.get();
        }
        // ImageJ's call() would print an exception, and let the macro go on.
        try {
            return call.get();
        } catch (FsqException e) {
            FailureReporter.stopMacro("Picks." + method, e.getMessage());
        } catch (RuntimeException e) {
            FailureReporter.stopMacro("Picks." + method, FsqException.fault(e));
        }
        return "";
    }
}
