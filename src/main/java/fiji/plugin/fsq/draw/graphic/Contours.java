package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.MarchingSquares;
import fiji.plugin.fsq.geometry.Point;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Lines on which a map has one value. */
public final class Contours {
    private static final int MOST_NODES_ON_A_SIDE = 260;
    private static final int MOST_AVOIDED = 100;
    private static final Lettering NUMBERS = Lettering.PLAIN.sized(10);
    /** In points: a number is kept this far from others, and off loops that are smaller. */
    private static final double ROOM = 26;

    private final GridValues map;
    private final int stride;
    private final Grid nodes;
    private final int size;

    Contours(GridValues map) {
        this.map = map;
        stride = 1 + map.grid().size() / MOST_NODES_ON_A_SIDE;
        nodes = map.grid().thinned(stride);
        size = nodes.size();
    }

    /** The lines, and their values, which keep clear of the first marked places. */
    public static List<Graphic> of(ColorMap map, List<Point> marked, CanvasView view) {
        List<Point2D> taken = new ArrayList<>(
                marked.stream().limit(MOST_AVOIDED).map(view::place).toList());
        Contours contours = new Contours(map.values());
        List<List<Point>> lines = new ArrayList<>();
        List<Graphic.Pin> numbers = new ArrayList<>();
        for (double level : map.scale().contourLevels()) {
            List<List<Point>> ofLevel = contours.at(level);
            lines.addAll(ofLevel);
            placeForNumber(ofLevel, taken, view).ifPresent(place -> {
                taken.add(place);
                numbers.add(new Graphic.Pin(place, NUMBERS.at(Lettering.number(level, 3), 0, 0, 0.5)));
            });
        }
        String name = map.scale().quantity().symbol() + " contours";
        return List.of(
                view.lines(name, Ink.mark(Palette.faded(Color.WHITE, 0.5), 0.55), lines),
                Graphic.ofPins("values of " + name, Ink.solid(Palette.faded(Color.WHITE, 0.85)), numbers));
    }

    /** The highest free place on the longest line. */
    private static Optional<Point2D> placeForNumber(List<List<Point>> lines, List<Point2D> taken, CanvasView view) {
        double room = ROOM * view.pointSize();
        return lines.stream().max(Comparator.comparingInt(List::size)).stream()
                .filter(line -> view.place(line.get(0)).distance(view.place(line.get(line.size() / 2))) > room)
                .flatMap(List::stream)
                .map(view::place)
                .filter(place -> view.bounds().contains(place.getX() - room, place.getY() - room, 2 * room, 2 * room))
                .sorted(Comparator.comparingDouble(Point2D::getY))
                .filter(place -> taken.stream().allMatch(other -> other.distance(place) > room))
                .findFirst();
    }

    /** A closed line ends on its first point, and a line ends where the map does. */
    List<List<Point>> at(double level) {
        boolean[] below = new boolean[size * size];
        for (int row = 0; row < size; row++) {
            markRow(below, row, level);
        }
        List<List<Point>> lines = new ArrayList<>();
        for (MarchingSquares.Border border : MarchingSquares.borders(below, size)) {
            List<MarchingSquares.Crossing> crossings = border.crossings();
            lines.add(new ArrayList<>());
            for (int i = 0; i < crossings.size() + (border.closed() ? 1 : 0); i++) {
                MarchingSquares.Crossing crossing = crossings.get(i % crossings.size());
                if (Double.isNaN(value(crossing.outside()))) {
                    lines.add(new ArrayList<>());
                } else {
                    lines.get(lines.size() - 1).add(between(crossing.inside(), crossing.outside(), level));
                }
            }
        }
        lines.removeIf(line -> line.size() < 2);
        return lines;
    }

    private void markRow(boolean[] below, int row, double level) {
        for (int column = 0; column < size; column++) {
            below[row * size + column] = map.at(column * stride, row * stride) < level;
        }
    }

    private Point between(int below, int above, double level) {
        double share = (level - value(below)) / (value(above) - value(below));
        return nodes.node(below).times(1 - share).plus(nodes.node(above).times(share));
    }

    private double value(int node) {
        return map.at(node % size * stride, node / size * stride);
    }
}
