package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogCsv;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.PixelFingerprint;
import fiji.plugin.fsq.picture.place.PixelStamp;
import ij.ImagePlus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A draft as an image keeps it, with the pixels that it was made on. It lies in image properties, which ImageJ saves
 * in a TIFF and also copies into crops:
 *
 * <ul>
 *   <li>{@code FSQ.picks}: {@code version=1}; the {@code width}, {@code height} and {@code fingerprint} (a few pixel
 *       values) of the picture that was clicked; the name of the {@code source} file, whether it was {@code edited}, the
 *       {@code open} system, and {@code no_members} if the user has removed them all
 *   <li>{@code FSQ.catalog}: the catalog as FSQ's CSV, with its errors, measured delays, parts and cosmology
 *   <li>{@code FSQ.mark}: the mark as {@code x,y}
 *   <li>{@code FSQ.members}: each member as {@code x,y,magnitude,origin}, in the catalog's frame
 *   <li>{@code FSQ.warnings}: what the readers warned of in the {@code catalog} and in the {@code members}, a line each
 * </ul>
 *
 * @param draft with its mark in the pixels that it was made on
 * @param edited whether it differs from the file that its catalog names as its source
 */
record StoredPicks(CatalogDraft draft, boolean edited, ScreenFrame size, PixelFingerprint fingerprint) {
    static final String ABOUT = "FSQ.picks";
    static final String CATALOG = "FSQ.catalog";
    private static final String MARK_PROPERTY = "FSQ.mark";
    private static final String MEMBERS_PROPERTY = "FSQ.members";
    private static final String WARNINGS_PROPERTY = "FSQ.warnings";
    private static final int THIS_VERSION = 1;

    private static final Option<Integer> VERSION = field("version", ValueType.whole(1, THIS_VERSION));
    private static final Option<Boolean> NO_MEMBERS =
            field("no_members", ValueType.flag()).withDefault("false");
    private static final Option<Integer> WIDTH = field("width", ValueType.whole(1, Integer.MAX_VALUE));
    private static final Option<Integer> HEIGHT = field("height", ValueType.whole(1, Integer.MAX_VALUE));
    private static final Option<String> SOURCE = field("source", ValueType.text());
    private static final Option<Boolean> EDITED = field("edited", ValueType.flag());
    private static final Option<String> OPEN = field("open", ValueType.text());
    private static final Option<List<Double>> FINGERPRINT = field(
            "fingerprint",
            ValueType.of(
                    "numbers",
                    text -> Stream.of(text.split(",")).map(Double::valueOf).toList()));
    private static final OptionTable FIELDS =
            OptionTable.of(VERSION, WIDTH, HEIGHT, SOURCE, EDITED, OPEN, NO_MEMBERS, FINGERPRINT);

    static StoredPicks on(ImagePlus image, CatalogDraft draft, boolean edited) {
        Observation observation = Observation.of(image);
        PixelStamp stamp = observation.anchor();
        Affine back = observation.change().orElseThrow().inverse();
        return new StoredPicks(
                draft.withMark(draft.mark().map(back::apply)), edited, stamp.size(), stamp.fingerprint());
    }

    /** Without a WCS of its own, so that clicks stay on their pixels if the image is aligned anew. */
    static StoredPicks nothingOn(ImagePlus image) {
        return new StoredPicks(
                CatalogDraft.of(Catalog.of("", Frame.PIXELS, List.of())),
                false,
                ScreenFrame.of(image),
                PixelFingerprint.of(image.getProcessor()));
    }

    /** The properties as they are, which tells cheaply whether anything else has changed them. */
    static List<String> textsIn(ImagePlus image) {
        return Stream.of(ABOUT, CATALOG, MARK_PROPERTY, MEMBERS_PROPERTY, WARNINGS_PROPERTY)
                .map(key -> image.getImageProperties().getProperty(key, ""))
                .toList();
    }

    static StoredPicks readFrom(ImagePlus image) {
        List<String> texts = textsIn(image);
        if (texts.get(0).isEmpty()) {
            return nothingOn(image);
        }
        try {
            OptionValues about = FIELDS.parse(MacroOptions.parse(texts.get(0)));
            Catalog catalog = CatalogCsv.parse(about.find(SOURCE).orElse(""), texts.get(1));
            Map<String, String> warnings = MacroOptions.parse(texts.get(4));
            for (String warning : warnings.getOrDefault("catalog", "").lines().toList()) {
                catalog = catalog.warnings().contains(warning) ? catalog : catalog.withWarning(warning);
            }
            Optional<Point> mark =
                    Optional.of(texts.get(2)).filter(text -> !text.isEmpty()).map(CenterOptions.MARK::parse);
            CatalogDraft closed = CatalogDraft.of(catalog)
                    .withMark(mark)
                    .setMembers(PickOptions.GALAXIES.parse(texts.get(3)))
                    .setMembersDeclined(about.get(NO_MEMBERS))
                    .setMemberWarnings(
                            warnings.getOrDefault("members", "").lines().toList());
            return new StoredPicks(
                    about.find(OPEN).map(closed::reopen).orElse(closed),
                    about.get(EDITED),
                    new ScreenFrame(about.get(WIDTH), about.get(HEIGHT)),
                    new PixelFingerprint(about.get(FINGERPRINT)));
        } catch (FsqException unreadable) {
            throw new FsqException(
                    "The picks in " + image.getTitle() + " are damaged, or from a newer FSQ: " + unreadable.getMessage()
                            + " Update FSQ, or copy them from Image > Show Info.",
                    unreadable);
        }
    }

    void writeTo(ImagePlus image) {
        Map<String, String> about = new LinkedHashMap<>();
        about.put(VERSION.name(), Integer.toString(THIS_VERSION));
        about.put(WIDTH.name(), Integer.toString(size.width()));
        about.put(HEIGHT.name(), Integer.toString(size.height()));
        about.put(SOURCE.name(), draft.catalog().fileName());
        about.put(EDITED.name(), Boolean.toString(edited));
        if (draft.membersDeclined()) {
            about.put(NO_MEMBERS.name(), "true");
        }
        draft.open().ifPresent(name -> about.put(OPEN.name(), name));
        about.put(
                FINGERPRINT.name(),
                fingerprint.values().stream().map(String::valueOf).collect(Collectors.joining(",")));
        image.setProp(ABOUT, isEmpty() ? null : MacroOptions.write(about));
        image.setProp(CATALOG, isEmpty() ? null : CatalogCsv.toText(draft.catalog()));
        image.setProp(
                MARK_PROPERTY,
                draft.mark().map(mark -> mark.x() + "," + mark.y()).orElse(null));
        image.setProp(
                MEMBERS_PROPERTY,
                draft.members().isEmpty() ? null : PickOptions.galaxies(draft.members(), Double::toString));
        // As options, because a TIFF's properties keep only ASCII.
        Map<String, String> warnings = new LinkedHashMap<>();
        warnings.put("catalog", String.join("\n", draft.catalog().warnings()));
        warnings.put("members", String.join("\n", draft.memberWarnings()));
        warnings.values().removeIf(String::isEmpty);
        image.setProp(WARNINGS_PROPERTY, warnings.isEmpty() ? null : MacroOptions.write(warnings));
    }

    boolean isEmpty() {
        return draft.isEmpty();
    }

    /** The draft, with its mark on the image as that is now. */
    CatalogDraft draftOn(ImagePlus image) {
        return draft.mark().isEmpty()
                ? draft
                : draft.withMark(change(image).flatMap(change -> draft.mark().map(change::apply)));
    }

    /** The picks lie in the frame of the image's registration, and follow its pixels as long as that does. */
    private Optional<Affine> change(ImagePlus image) {
        Observation observation = Observation.of(image);
        Predicate<PixelStamp> isOwn =
                stamp -> stamp.size().equals(size) && stamp.fingerprint().equals(fingerprint);
        if (observation.stamp().filter(isOwn).isPresent()) {
            return observation.change();
        }
        // Picked by release 1.0, or before the image was aligned anew.
        boolean asItWas = ScreenFrame.of(image).equals(size)
                && fingerprint.turnIn(image.getProcessor()).isEmpty();
        if (asItWas && observation.stamp().isEmpty()) {
            observation.anchor();
        }
        return observation.change().filter(any -> asItWas);
    }

    /** Why the picks no longer lie where they were made, if they do not. */
    Optional<String> misfit(ImagePlus image) {
        ScreenFrame now = ScreenFrame.of(image);
        if (isEmpty() || change(image).isPresent()) {
            return Optional.empty();
        }
        String change = now.equals(size)
                ? "turned, shifted or changed beyond recognition"
                : Text.format(
                        "cropped or resized from %d × %d to %d × %d pixels",
                        size.width(), size.height(), now.width(), now.height());
        return Optional.of(
                image.getTitle() + " was " + change + " after its systems were picked, so they no longer fit it."
                        + " Take that change back with Edit > Undo in ImageJ's menu or File > Revert, place them again with Align Picture, or delete them all in Pick Quads."
                        + " Export Catalog still saves them as they were picked.");
    }

    private static <T> Option<T> field(String name, ValueType<T> type) {
        return Option.of(name, name, "", type);
    }
}
