package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;

/** Four images in arrival order: two minima, then two saddles. */
public record Quad(String name, Point first, Point second, Point third, Point fourth) {
    public static Quad of(String name, List<Point> inArrivalOrder) {
        return new Quad(
                name, inArrivalOrder.get(0), inArrivalOrder.get(1), inArrivalOrder.get(2), inArrivalOrder.get(3));
    }

    public List<Point> images() {
        return List.of(first, second, third, fourth);
    }

    /** By its place in arrival order, from 0. */
    public Point image(int place) {
        return images().get(place);
    }

    public static List<Point> imagesOf(List<Quad> quads) {
        return quads.stream().flatMap(quad -> quad.images().stream()).toList();
    }
}
