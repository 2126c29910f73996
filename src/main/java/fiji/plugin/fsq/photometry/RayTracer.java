package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.LensField;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Traces points through a model's best lens and its usual drawn ones. From few systems some drawn lenses are wild, and
 * would set every covariance. The heavy tails of {@link RayBundle} stand for those.
 *
 * @param usual the numbers of the drawn lenses that are used
 */
record RayTracer(MassModel model, List<Integer> usual) {
    private static final double USUAL_SHARE = 0.85;
    private static final int PROBES = 16;

    /** The lenses are compared on two rings, among the listed images and just beyond them. */
    static RayTracer of(MassModel model, List<Point> images) {
        Point middle = Point.mean(images);
        double spread = Spread.of(images).rms();
        List<Point> probes = Point.directions(PROBES).stream()
                .flatMap(out -> Stream.of(0.7, 1.4).map(share -> middle.plus(out.times(share * spread))))
                .toList();
        List<Point> best = probes.stream()
                .map(probe -> model.lensFor(1).at(probe).deflection())
                .toList();
        double[] departures = Stream.of(model.draws().seenBy(1).fieldsAt(probes))
                .mapToDouble(drawn -> Spread.of(IntStream.range(0, drawn.length)
                                .mapToObj(i -> drawn[i].deflection().minus(best.get(i)))
                                .toList())
                        .rms())
                .toArray();
        return new RayTracer(
                model,
                IntStream.range(0, departures.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(draw -> departures[draw]))
                        .limit(Math.round(USUAL_SHARE * departures.length))
                        .toList());
    }

    List<Ray> through(List<Point> points) {
        LensField[][] drawn = model.draws().seenBy(1).fieldsAt(points);
        return IntStream.range(0, points.size())
                .mapToObj(i -> Ray.of(
                        points.get(i),
                        model.lensFor(1).at(points.get(i)),
                        usual.stream().map(draw -> drawn[draw][i]).toList()))
                .toList();
    }
}
