package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import java.util.Comparator;
import java.util.List;

/** The least-squares meeting point of the quads' Witt hyperbolae. It needs two quads or more, each with a hyperbola. */
public record WittEstimator(SearchArea area) implements Estimator<Quad> {
    @Override
    public Fit fit(List<Quad> quads) {
        Meeting meeting = new Meeting(quads);
        return minima(quads, meeting).fit(meeting.hyperbolae(), meeting::residual);
    }

    @Override
    public Pose refit(List<Quad> resample, Pose whole) {
        return minima(resample, new Meeting(resample)).pose();
    }

    private QuadMinima minima(List<Quad> quads, Meeting meeting) {
        List<Point> starts = Starts.amid(quads.stream().map(Quad::images).toList());
        return new QuadMinima(
                quads,
                starts.stream()
                        .map(start ->
                                Downhill.from(area.square().clamp(start), meeting.size() / 20, meeting::rms, area))
                        .sorted(Comparator.comparingDouble(Minimum::value))
                        .toList());
    }

    /**
     * The residual is the hyperbola's level, not the distance to it: where two branches nearly touch, a small shift of
     * an image moves the curve far, and the level gives such a place the little weight that it deserves.
     */
    private record Meeting(List<WittHyperbola> hyperbolae, double size) {
        Meeting(List<Quad> quads) {
            this(
                    quads.stream()
                            .map(quad -> WittHyperbola.through(quad).orElseThrow())
                            .toList(),
                    Spread.of(Quad.imagesOf(quads)).rms());
        }

        double residual(WittHyperbola hyperbola, Point center) {
            return hyperbola.level(center) / (size * size);
        }

        double rms(Point center) {
            double squares = 0;
            for (WittHyperbola hyperbola : hyperbolae) {
                squares += Math.pow(residual(hyperbola, center), 2);
            }
            return Math.sqrt(squares / hyperbolae.size());
        }
    }
}
