package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.geometry.MarchingSquares;
import fiji.plugin.fsq.geometry.Point;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** Lines of equal δ. */
public final class Contours {
    private static final int MOST_NODES_ON_A_SIDE = 260;

    private final DeltaMap map;
    private final int stride;
    private final int size;

    Contours(DeltaMap map) {
        this.map = map;
        stride = 1 + map.grid().size() / MOST_NODES_ON_A_SIDE;
        size = 1 + (map.grid().size() - 1) / stride;
    }

    /** At the scale's levels, but not far up the slopes, where they would only follow the images. */
    public static Graphic graphic(DeltaMap map, DeltaScale scale, CanvasView view) {
        Contours contours = new Contours(map);
        List<List<Point>> lines = scale.contourLevels().stream()
                .flatMap(level -> contours.at(level).stream())
                .toList();
        return Graphic.ofPath(
                "δ contours", Ink.line(Palette.faded(Color.WHITE, 0.5), 0.55).withHalo(), view.path(lines, false));
    }

    /** A closed line ends on its first point. */
    List<List<Point>> at(double level) {
        boolean[] below = new boolean[size * size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                below[row * size + column] = map.at(column * stride, row * stride) < level;
            }
        }
        List<List<Point>> lines = new ArrayList<>();
        for (MarchingSquares.Border border : MarchingSquares.borders(below, size)) {
            List<Point> line = new ArrayList<>();
            border.crossings().forEach(crossing -> line.add(between(crossing.inside(), crossing.outside(), level)));
            if (border.closed()) {
                line.add(line.get(0));
            }
            lines.add(line);
        }
        return lines;
    }

    private Point between(int below, int above, double level) {
        double share = (level - delta(below)) / (delta(above) - delta(below));
        return position(below).times(1 - share).plus(position(above).times(share));
    }

    private double delta(int node) {
        return map.at(node % size * stride, node / size * stride);
    }

    private Point position(int node) {
        int column = node % size * stride;
        int row = node / size * stride;
        return map.grid().node(column, row);
    }
}
