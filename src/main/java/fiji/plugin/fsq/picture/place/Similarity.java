package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;

/** The shift, turn, scale and perhaps mirror that best takes some points to others, by least squares. */
record Similarity(Affine map, List<Double> misses) {
    static Similarity fit(List<Point> from, List<Point> to, boolean mirrored) {
        Point fromMean = Point.mean(from);
        Point toMean = Point.mean(to);
        Point sum = Point.ORIGIN;
        double spread = 0;
        for (int i = 0; i < from.size(); i++) {
            Point offset = from.get(i).minus(fromMean);
            Point source = mirrored ? new Point(-offset.x(), offset.y()) : offset;
            Point target = to.get(i).minus(toMean);
            sum = sum.plus(new Point(source.dot(target), source.cross(target)));
            spread += source.dot(source);
        }
        Affine turn = Affine.similarity(sum.length() / spread, sum.angleRad(), mirrored, Point.ORIGIN);
        Affine map = Affine.similarity(turn.scale(), sum.angleRad(), mirrored, toMean.minus(turn.apply(fromMean)));
        return new Similarity(
                map,
                IntStream.range(0, from.size())
                        .mapToObj(i -> map.apply(from.get(i)).distanceTo(to.get(i)))
                        .toList());
    }

    double squaredMisses() {
        return misses.stream().mapToDouble(miss -> miss * miss).sum();
    }

    double rms() {
        return Math.sqrt(squaredMisses() / misses.size());
    }
}
