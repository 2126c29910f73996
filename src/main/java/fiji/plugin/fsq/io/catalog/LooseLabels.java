package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** DS9's text regions, which people put beside the regions that they name. */
final class LooseLabels {
    /** Each text is compared with each region. */
    private static final int MOST = CatalogLimit.LOOSE_LABELS.most();

    /** Of the labels' median distance from their regions. A text that lies farther is a title. */
    private static final double FARTHEST = 5;

    /** Of the distance to the nearest region. Another that lies within it could be meant as well. */
    private static final double CLOSE_CALL = 1.2;

    private record Label(String text, Point position, int line) {}

    private final List<Label> labels = new ArrayList<>();
    private final List<Point> unnamed = new ArrayList<>();

    void add(Ds9Region region, Point position, TextLine line) {
        if (region.isText() && labels.size() <= MOST) {
            labels.add(new Label(region.text(), position, line.number()));
        } else if (region.text().isEmpty() && unnamed.size() <= MOST) {
            unnamed.add(position);
        }
    }

    /** The text for each region that has none of its own. A few texts among many regions are no labels. */
    Map<Point, String> matched(FileUnit unit, CatalogRows remarks) {
        if (unnamed.isEmpty() || 2 * labels.size() < unnamed.size()) {
            return Map.of();
        }
        CatalogLimit.LOOSE_LABELS.check(
                Math.max(labels.size(), unnamed.size()), remarks.file().source(), 0);

        ToDoubleBiFunction<Point, Point> distance = unit == FileUnit.DEGREE
                ? (one, other) -> FrameResolver.sky(one).arcsecTo(FrameResolver.sky(other))
                : Point::distanceTo;
        double reach = FARTHEST
                * median(label ->
                        distance.applyAsDouble(label, nearest(label, distance).get(0)));
        // Programs put every label at one offset, which may bring it nearer to another region.
        Point offset = new Point(
                median(label -> label.minus(nearest(label, distance).get(0)).x()),
                median(label -> label.minus(nearest(label, distance).get(0)).y()));

        Map<Point, String> texts = new HashMap<>();
        for (Label label : labels) {
            Point aim = label.position.minus(offset);
            List<Point> two = nearest(aim, distance);
            double miss = distance.applyAsDouble(aim, two.get(0));
            if (miss > reach) {
                remarks.noteOn(label.line, "Left out because the text lies beside no region: %s.");
                continue;
            }
            boolean second = Stream.of(label.text, texts.getOrDefault(two.get(0), ""))
                    .noneMatch(text -> Ds9Label.of(text).id().isEmpty());
            if (second || two.size() > 1 && distance.applyAsDouble(aim, two.get(1)) < CLOSE_CALL * miss) {
                remarks.warnOn(
                        label.line,
                        "It is unclear which region the text on %s names. Put the id in the region's own text={...}.");
            }
            texts.merge(two.get(0), label.text, (earlier, later) -> second ? earlier : earlier + " " + later);
        }
        return texts;
    }

    /** The nearest two regions. */
    private List<Point> nearest(Point place, ToDoubleBiFunction<Point, Point> distance) {
        Comparator<Point> byDistance = Comparator.comparingDouble(region -> distance.applyAsDouble(place, region));
        Point first = Collections.min(unnamed, byDistance);
        return Stream.concat(
                        Stream.of(first),
                        unnamed.stream().filter(other -> !other.equals(first)).min(byDistance).stream())
                .toList();
    }

    private double median(ToDoubleFunction<Point> ofLabel) {
        return StatUtils.percentile(
                labels.stream().map(Label::position).mapToDouble(ofLabel).toArray(), 50);
    }
}
