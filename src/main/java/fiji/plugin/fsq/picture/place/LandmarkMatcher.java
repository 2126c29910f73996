package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the map that takes an image's earlier landmarks to its present ones. */
final class LandmarkMatcher {
    private static final int LEAST_MATCHES = 7;

    /** Of the earlier landmarks that the map leaves on the image. */
    private static final double LEAST_SHARE = 0.4;

    private static final int STRONGEST = 10;
    private static final double REACH_PX = 1.5;
    private static final double MOST_ZOOM = 8;

    /** Within this of a map that moves whole pixels, it is that map. */
    private static final double EXACT_PX = 0.3;

    private final List<Point> before;
    private final ScreenFrame sizeBefore;
    private final List<Point> now;
    private final ScreenFrame size;
    private final double cellSide;
    private final int columns;
    private final Point[] nearest;

    private record Pairs(List<Point> from, List<Point> to) {}

    LandmarkMatcher(List<Point> before, ScreenFrame sizeBefore, List<Point> now, ScreenFrame size) {
        this.before = before;
        this.sizeBefore = sizeBefore;
        this.now = now;
        this.size = size;
        cellSide = 2.0 * Landmarks.binOf(size);
        columns = (int) (size.width() / cellSide) + 4;
        nearest = new Point[columns * ((int) (size.height() / cellSide) + 4)];
        for (int i = now.size() - 1; i >= 0; i--) {
            for (int near = 0; near < 9; near++) {
                nearest[cell(now.get(i)) + (near / 3 - 1) * columns + near % 3 - 1] = now.get(i);
            }
        }
    }

    /** From the earlier FITS pixels to the present ones. */
    Optional<Affine> find() {
        double wider = (double) size.width() / sizeBefore.width();
        double taller = (double) size.height() / sizeBefore.height();
        Affine resized = Affine.resizing(wider, taller);
        if (Math.abs(wider / taller - 1) > 0.01 && isConfirmed(resized)) {
            // ImageJ's kinds of interpolation differ by a fraction of a pixel.
            Pairs pairs = pairs(resized);
            Point shift = Point.mean(pairs.to).minus(resized.apply(Point.mean(pairs.from)));
            return Optional.of(resized.then(Affine.shift(shift)));
        }
        return Optional.of(resized).filter(this::isConfirmed).or(this::search).map(this::refined);
    }

    /** Tries each pair of earlier landmarks, the stronger first, for each pair of the strongest present ones. */
    private Optional<Affine> search() {
        int strongest = Math.min(STRONGEST, now.size());
        for (int second = 1; second < before.size(); second++) {
            for (int first = 0; first < second; first++) {
                for (int pair = 0; pair < strongest * strongest; pair++) {
                    Optional<Affine> map = tried(
                            before.get(first),
                            before.get(second),
                            now.get(pair / strongest),
                            now.get(pair % strongest));
                    if (map.isPresent()) {
                        return map;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Affine> tried(Point one, Point other, Point oneNow, Point otherNow) {
        Point span = other.minus(one);
        Point spanNow = otherNow.minus(oneNow);
        double zoom = spanNow.length() / span.length();
        for (int hand = 1; hand >= -1 && zoom > 1 / MOST_ZOOM && zoom < MOST_ZOOM; hand -= 2) {
            Point handed = new Point(hand * span.x(), span.y()).times(1 / span.dot(span));
            double cos = handed.dot(spanNow);
            double sin = handed.cross(spanNow);
            Point shift =
                    oneNow.minus(new Point(hand * cos * one.x() - sin * one.y(), hand * sin * one.x() + cos * one.y()));
            Affine map = new Affine(hand * cos, -sin, hand * sin, cos, shift.x(), shift.y());
            if (isConfirmed(map)) {
                return Optional.of(map);
            }
        }
        return Optional.empty();
    }

    private boolean isConfirmed(Affine map) {
        int inside = 0;
        int matched = 0;
        for (int i = 0; i < before.size() && inside - matched < LEAST_MATCHES + 2 * matched; i++) {
            Point moved = map.apply(before.get(i));
            if (size.contains(moved)) {
                inside++;
                matched += partner(moved, map).isPresent() ? 1 : 0;
            }
        }
        return matched >= LEAST_MATCHES && matched >= LEAST_SHARE * inside;
    }

    private Optional<Point> partner(Point moved, Affine map) {
        Point found = size.contains(moved) ? nearest[cell(moved)] : null;
        return found != null && found.distanceTo(moved) < REACH_PX * Math.max(1, Math.min(2, map.scale()))
                ? Optional.of(found)
                : Optional.empty();
    }

    private int cell(Point pixel) {
        return ((int) (pixel.y() / cellSide) + 1) * columns + (int) (pixel.x() / cellSide) + 1;
    }

    private Pairs pairs(Affine map) {
        Pairs pairs = new Pairs(new ArrayList<>(), new ArrayList<>());
        before.forEach(landmark -> partner(map.apply(landmark), map).ifPresent(found -> {
            pairs.from.add(landmark);
            pairs.to.add(found);
        }));
        return pairs;
    }

    private Affine refined(Affine rough) {
        Affine map = rough;
        for (int round = 0; round < 3; round++) {
            Pairs pairs = pairs(map);
            map = Similarity.fit(pairs.from, pairs.to, rough.determinant() < 0).map();
        }
        List<Point> used = pairs(map).from;
        Point mean = Point.mean(used);
        Affine turn = new Affine(
                Math.round(map.xx()), Math.round(map.xy()), Math.round(map.yx()), Math.round(map.yy()), 0, 0);
        Point shift = map.apply(mean).minus(turn.apply(mean));
        Affine exact =
                new Affine(turn.xx(), turn.xy(), turn.yx(), turn.yy(), Math.round(shift.x()), Math.round(shift.y()));
        Affine fitted = map;
        return used.stream().allMatch(point -> exact.apply(point).distanceTo(fitted.apply(point)) < EXACT_PX)
                ? exact
                : fitted;
    }
}
