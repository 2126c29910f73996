package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.place.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The halos and galaxies that the user has put into the fit, by their places in the picture's FITS pixels. */
public record PickedParts(Placement placement) {
    private static final double SAME_PLACE_PX = 0.5;
    private static final int DELETING_REACH_PX = 10;

    /** The nearest of these kinds, if one is within reach. */
    public Optional<GivenPart> near(Point pixel, double reachPx, Predicate<GivenPart.Kind> kinds) {
        return nearest(all().stream().filter(part -> kinds.test(part.kind())), GivenPart::position, pixel, reachPx);
    }

    /** Where the nearest member lies, if one is within reach. */
    Optional<Point> memberNear(Point pixel, double reachPx) {
        Stream<Point> members = placement.catalog().cluster().members().stream().map(MemberGalaxy::position);
        return nearest(members, position -> position, pixel, reachPx).map(placement::toPixel);
    }

    /** It takes over from one of its kind at the same place. */
    List<GivenPart> with(GivenPart part) {
        List<GivenPart> parts = new ArrayList<>(all());
        Optional<GivenPart> old = near(placement.toPixel(part.position()), SAME_PLACE_PX, part.kind()::equals);
        if (old.isPresent()) {
            parts.set(parts.indexOf(old.get()), part.movedTo(old.get().position()));
            return parts;
        }
        boolean halo = part.kind() == GivenPart.Kind.HALO;
        int most = part.kind().most();
        if (placement.catalog().cluster().parts(part.kind()).size() >= most) {
            throw new FsqException(Text.format(
                    "The fit takes at most %d %s. Remove one first.",
                    most, halo ? "halos of yours" : "freed galaxies"));
        }
        parts.add(part);
        return parts;
    }

    List<GivenPart> without(Point pixel, Optional<GivenPart.Kind> kind) {
        List<GivenPart> parts = new ArrayList<>(all());
        parts.remove(near(pixel, DELETING_REACH_PX, other -> kind.orElse(other) == other)
                .orElseThrow(() -> new FsqException(Text.format(
                        "No %s of yours lies within %d pixels of (%s, %s).",
                        kind.map(Text::key).orElse("halo or galaxy"),
                        DELETING_REACH_PX,
                        PickOptions.coordinate(pixel.x()),
                        PickOptions.coordinate(pixel.y())))));
        return parts;
    }

    private List<GivenPart> all() {
        return placement.catalog().cluster().parts();
    }

    private <T> Optional<T> nearest(Stream<T> things, Function<T, Point> position, Point pixel, double reachPx) {
        ToDoubleFunction<T> distance =
                thing -> placement.toPixel(position.apply(thing)).distanceTo(pixel);
        return things.filter(thing -> distance.applyAsDouble(thing) <= reachPx)
                .min(Comparator.comparingDouble(distance));
    }
}
