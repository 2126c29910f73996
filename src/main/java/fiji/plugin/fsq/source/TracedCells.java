package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Where in the source plane each cell of a raster comes from. */
record TracedCells(Raster x, Raster y) {
    /** On cells like those of the given raster. */
    static TracedCells of(Raster cells, UnaryOperator<Point> cellToSource) {
        Point[] sources = IntStream.range(0, cells.size())
                .mapToObj(cells::middleOf)
                .map(cellToSource)
                .toArray(Point[]::new);
        return new TracedCells(cells.filled(cell -> sources[cell].x()), cells.filled(cell -> sources[cell].y()));
    }

    Point sourceAt(Point cell) {
        return new Point(x.between(cell), y.between(cell));
    }
}
