package fiji.plugin.fsq.picking;

import static fiji.plugin.fsq.picking.PickOptions.DELAY;
import static fiji.plugin.fsq.picking.PickOptions.DELAY_ERROR;
import static fiji.plugin.fsq.picking.PickOptions.ENABLED;
import static fiji.plugin.fsq.picking.PickOptions.GALAXIES;
import static fiji.plugin.fsq.picking.PickOptions.GALAXY_REDSHIFT;
import static fiji.plugin.fsq.picking.PickOptions.HUBBLE;
import static fiji.plugin.fsq.picking.PickOptions.IMAGE;
import static fiji.plugin.fsq.picking.PickOptions.KIND;
import static fiji.plugin.fsq.picking.PickOptions.MAGNITUDE;
import static fiji.plugin.fsq.picking.PickOptions.NAME;
import static fiji.plugin.fsq.picking.PickOptions.ORDER;
import static fiji.plugin.fsq.picking.PickOptions.PHOTOMETRIC;
import static fiji.plugin.fsq.picking.PickOptions.POINTS;
import static fiji.plugin.fsq.picking.PickOptions.POSITION_ERROR;
import static fiji.plugin.fsq.picking.PickOptions.REDSHIFT;
import static fiji.plugin.fsq.picking.PickOptions.REDSHIFT_ERROR;
import static fiji.plugin.fsq.picking.PickOptions.SCALE;
import static fiji.plugin.fsq.picking.PickOptions.SNAP;
import static fiji.plugin.fsq.picking.PickOptions.SYSTEM;
import static fiji.plugin.fsq.picking.PickOptions.WARNINGS;
import static fiji.plugin.fsq.picking.PickOptions.X;
import static fiji.plugin.fsq.picking.PickOptions.Y;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.History;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.catalog.edit.TypedDelays;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.place.Placement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * All that can be done to an image's picks. The tool performs a step from the very texts that it records, so that a
 * replay cannot differ.
 */
public enum PickStep {
    ADD_IMAGE("addImage", X, Y, SNAP, SYSTEM),
    ADD_SYSTEMS("addSystems", POINTS),
    CLOSE_SYSTEM("closeSystem"),
    REOPEN_SYSTEM("reopenSystem", SYSTEM),
    MOVE_IMAGE("moveImage", SYSTEM, IMAGE, X, Y, SNAP),
    DELETE_IMAGE("deleteImage", SYSTEM, IMAGE),
    DELETE_SYSTEM("deleteSystem", SYSTEM),
    RENAME_SYSTEM("renameSystem", SYSTEM, NAME),
    SET_ENABLED("setEnabled", SYSTEM, ENABLED),
    SET_ORDER("setOrder", SYSTEM, ORDER),
    SET_REDSHIFT("setRedshift", SYSTEM, REDSHIFT, PHOTOMETRIC, REDSHIFT_ERROR),
    SET_POSITION_ERROR("setPositionError", SYSTEM, IMAGE, POSITION_ERROR),
    SET_DELAY("setDelay", SYSTEM, IMAGE, DELAY, DELAY_ERROR),
    SET_COSMOLOGY("setCosmology", HUBBLE, CenterOptions.OMEGA_M),
    SET_LENS_REDSHIFT("setLensRedshift", REDSHIFT),
    SET_PIXEL_SCALE("setPixelScale", SCALE),
    SET_MARK("setMark", X, Y, SNAP),
    DELETE_MARK("deleteMark"),
    SET_MEMBERS("setMembers", GALAXIES, WARNINGS),
    ADD_MEMBER("addMember", X, Y, MAGNITUDE),
    DELETE_MEMBER("deleteMember", X, Y),
    DELETE_MEMBERS("deleteMembers"),
    PUT_HALO("putHalo", X, Y, POSITION_ERROR),
    FREE_GALAXY("freeGalaxy", X, Y, SNAP, POSITION_ERROR, GALAXY_REDSHIFT, MAGNITUDE),
    DELETE_PART("deletePart", X, Y, KIND),
    DELETE_PARTS("deleteParts"),
    DELETE_ALL("deleteAll"),
    UNDO("undo"),
    REDO("redo");

    private static final double SAME_SOURCE_PX = 0.5;
    private static final int MEMBER_REACH_PX = 10;

    private final String method;
    private final transient OptionTable options;

    PickStep(String method, Option<?>... options) {
        this.method = method;
        this.options = OptionTable.of(options);
    }

    /** The name that macros call it by. */
    public String method() {
        return method;
    }

    /** Values by option name: the first text for the first of this step's options, and so on. A blank one is left out. */
    public Map<String, String> named(List<String> texts) {
        Map<String, String> named = new LinkedHashMap<>();
        for (int i = 0; i < texts.size(); i++) {
            named.put(options.options().get(i).name(), texts.get(i));
        }
        named.values().removeIf(String::isBlank);
        return named;
    }

    /** Changes nothing if it throws. */
    public void perform(PickSession session, Map<String, String> texts) {
        OptionValues values = options.parse(texts);
        switch (this) {
            case DELETE_ALL -> session.clear();
            case SET_PIXEL_SCALE -> session.setPixelScale(values.get(SCALE));
            case UNDO -> session.travel(History::undo);
            case REDO -> session.travel(History::redo);
            default -> session.edit(draft -> edited(draft, session, values));
        }
    }

    private CatalogDraft edited(CatalogDraft draft, PickSession session, OptionValues values) {
        return switch (this) {
            case ADD_IMAGE -> withImage(draft, unclaimed(draft, session, values), values.find(SYSTEM));
            case ADD_SYSTEMS -> withSystems(draft, session, values.get(POINTS));
            case CLOSE_SYSTEM -> draft.close();
            case REOPEN_SYSTEM -> draft.reopen(values.get(SYSTEM));
            case MOVE_IMAGE -> draft.move(image(values), inCatalog(session, snapped(session, values)));
            case DELETE_IMAGE -> draft.delete(image(values));
            case DELETE_SYSTEM -> draft.deleteSystem(values.get(SYSTEM));
            case RENAME_SYSTEM ->
                draft.rename(values.get(SYSTEM), values.find(NAME).orElse(""));
            case SET_ENABLED -> draft.setEnabled(values.get(SYSTEM), values.get(ENABLED));
            case SET_ORDER -> draft.setOrder(values.get(SYSTEM), values.get(ORDER));
            case SET_REDSHIFT -> withRedshift(draft, values);
            case SET_POSITION_ERROR -> draft.setPositionError(image(values), values.get(POSITION_ERROR));
            case SET_DELAY -> withDelay(draft, image(values), values);
            case SET_COSMOLOGY ->
                draft.changeCluster(cluster -> cluster.withCosmology(changed(cluster.cosmology(), values)));
            case SET_LENS_REDSHIFT -> draft.setLensRedshift(lensRedshift(values.get(REDSHIFT)));
            case SET_MARK -> draft.withMark(Optional.of(snapped(session, values)));
            case DELETE_MARK -> draft.withMark(Optional.empty());
            case SET_MEMBERS -> withMembers(draft, session.placement(), values);
            case ADD_MEMBER ->
                draft.addMember(new MemberGalaxy(
                        inCatalog(session, clicked(session, values)),
                        values.get(MAGNITUDE),
                        MemberGalaxy.Origin.PICTURE));
            case DELETE_MEMBER -> withoutMember(draft, session, pixel(values));
            case DELETE_MEMBERS -> draft.setMembers(List.of()).setMembersDeclined(true);
            case PUT_HALO -> withPart(draft, session, GivenPart.Kind.HALO, clicked(session, values), values);
            case FREE_GALAXY -> withPart(draft, session, GivenPart.Kind.GALAXY, onGalaxy(session, values), values);
            case DELETE_PART ->
                draft.changeCluster(
                        cluster -> cluster.withParts(parts(session).without(pixel(values), values.find(KIND))));
            case DELETE_PARTS -> draft.changeCluster(cluster -> cluster.withParts(List.of()));
            case DELETE_ALL, SET_PIXEL_SCALE, UNDO, REDO ->
                throw new IllegalStateException(this + " is no edit of a draft.");
        };
    }

    private static CatalogDraft withImage(CatalogDraft draft, Point position, Optional<String> system) {
        return system.map(name -> draft.addTo(name, position)).orElseGet(() -> draft.add(position));
    }

    private static CatalogDraft withSystems(CatalogDraft draft, PickSession session, List<ImageSystem> inPixels) {
        CatalogDraft grown = draft;
        for (ImageSystem system : inPixels) {
            grown = grown.addSystem(system.mapped(pixel -> inCatalog(session, onImage(session, pixel))));
        }
        return grown;
    }

    private static CatalogDraft withRedshift(CatalogDraft draft, OptionValues values) {
        if (values.get(REDSHIFT).isEmpty() && values.isGiven(REDSHIFT_ERROR)) {
            throw new FsqException("z_error needs a redshift.");
        }
        OptionalDouble error = number(values, REDSHIFT_ERROR);
        // A large error makes it an estimate, as it does in a file.
        boolean photometric = values.get(PHOTOMETRIC)
                || StatedRedshift.of(values.get(REDSHIFT).orElse(0))
                        .withError(error.orElse(0))
                        .estimate();
        return draft.setRedshift(values.get(SYSTEM), values.get(REDSHIFT), photometric)
                .changeSystem(values.get(SYSTEM), system -> system.withRedshiftError(error));
    }

    private static CatalogDraft withDelay(CatalogDraft draft, ImageRef image, OptionValues values) {
        // Refuses an image that is not there.
        draft.image(image);
        OptionalDouble days = values.get(DELAY);
        Optional<Double> error = values.find(DELAY_ERROR);
        if (days.isEmpty() ? error.isPresent() : days.getAsDouble() != 0 && error.isEmpty()) {
            throw new FsqException("A measured delay needs its days and its error, as in 40.6 ± 1.8.");
        }
        return draft.changeSystem(
                image.system(),
                system -> error.map(sigma -> TypedDelays.measured(system, image.index(), days.orElseThrow(), sigma))
                        .orElseGet(() -> days.isEmpty()
                                ? TypedDelays.cleared(system, image.index())
                                : TypedDelays.zeroAt(system, image.index())));
    }

    /** What is not given stays as it is. */
    private static StatedCosmology changed(StatedCosmology old, OptionValues values) {
        double omegaMatter = values.find(CenterOptions.OMEGA_M).orElse(old.omegaMatter());
        return values.find(HUBBLE)
                .map(hubble -> hubble.isPresent() ? old.holdingHubbleAt(hubble.getAsDouble()) : StatedCosmology.USUAL)
                .orElse(old)
                .withOmegaMatter(omegaMatter);
    }

    private static CatalogDraft withPart(
            CatalogDraft draft, PickSession session, GivenPart.Kind kind, Point pixel, OptionValues values) {
        GivenPart part = new GivenPart(
                kind,
                inCatalog(session, pixel),
                values.find(POSITION_ERROR).orElse(OptionalDouble.empty()),
                number(values, MAGNITUDE),
                values.find(GALAXY_REDSHIFT).orElse(OptionalDouble.empty()));
        return draft.changeCluster(cluster -> cluster.withParts(parts(session).with(part)));
    }

    /** A member is where its list says, whatever the picture shows. */
    private static Point onGalaxy(PickSession session, OptionValues values) {
        return parts(session)
                .memberNear(clicked(session, values), values.get(SNAP))
                .orElseGet(() -> snapped(session, values));
    }

    private static PickedParts parts(PickSession session) {
        return new PickedParts(session.placement());
    }

    /** A list's galaxies may lie outside the image. */
    private static CatalogDraft withMembers(CatalogDraft draft, Placement placement, OptionValues values) {
        List<MemberGalaxy> members = PickedMembers.moved(values.get(GALAXIES), placement::toCatalog);
        return draft.setMembers(members)
                .setMemberWarnings(values.find(WARNINGS).orElse("").lines().toList());
    }

    private static CatalogDraft withoutMember(CatalogDraft draft, PickSession session, Point pixel) {
        return draft.deleteMember(draft.memberNearest(inCatalog(session, pixel))
                .filter(member -> session.placement().toPixel(member.position()).distanceTo(pixel) <= MEMBER_REACH_PX)
                .orElseThrow(() -> new FsqException(Text.format(
                        "No member galaxy lies within %d pixels of (%s, %s).",
                        MEMBER_REACH_PX, PickOptions.coordinate(pixel.x()), PickOptions.coordinate(pixel.y())))));
    }

    /** The two images of a blended pair must not snap to one centroid. */
    private static Point unclaimed(CatalogDraft draft, PickSession session, OptionValues values) {
        Point snapped = snapped(session, values);
        boolean claimed = draft.catalog().positions().stream()
                .map(session.placement()::toPixel)
                .anyMatch(other -> other.distanceTo(snapped) < SAME_SOURCE_PX);
        return inCatalog(session, claimed ? clicked(session, values) : snapped);
    }

    private static Point snapped(PickSession session, OptionValues values) {
        Point click = clicked(session, values);
        double reach = values.get(SNAP);
        return reach > 0 ? Centroid.snap(session.image().getProcessor(), click, reach) : click;
    }

    private static Point clicked(PickSession session, OptionValues values) {
        return onImage(session, pixel(values));
    }

    private static Point onImage(PickSession session, Point pixel) {
        ScreenFrame screen = ScreenFrame.of(session.image());
        if (!screen.contains(pixel)) {
            throw new FsqException(Text.format(
                    "(%s, %s) lies outside %s, which has %d × %d pixels.",
                    PickOptions.coordinate(pixel.x()),
                    PickOptions.coordinate(pixel.y()),
                    session.image().getTitle(),
                    screen.width(),
                    screen.height()));
        }
        return pixel;
    }

    private static Point inCatalog(PickSession session, Point pixel) {
        Point position = session.placement().toCatalog(pixel);
        if (!Double.isFinite(position.length())) {
            throw new FsqException("This part of " + session.image().getTitle() + " has no position on the sky.");
        }
        return position;
    }

    private static Point pixel(OptionValues values) {
        return new Point(values.get(X), values.get(Y));
    }

    private static OptionalDouble number(OptionValues values, Option<Double> option) {
        return values.find(option).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    private static ImageRef image(OptionValues values) {
        return new ImageRef(values.get(SYSTEM), values.get(IMAGE) - 1);
    }

    private static OptionalDouble lensRedshift(OptionalDouble typed) {
        return typed.stream()
                .map(redshift -> CenterOptions.LENS_REDSHIFT.parse(Text.significant(redshift, 12)))
                .findFirst();
    }
}
