package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Where the other images of one image's source would lie, over its redshift.
 *
 * @param tracks each follows one counter-image outward in redshift
 */
public record CounterImageTracks(List<List<Stop>> tracks) {
    private static final int STEPS = 90;
    private static final double NEAREST_GAP = 0.25;
    private static final double FARTHEST = 10;
    private static final double LEAST_MAGNIFICATION = 0.5;

    /** In the fit's unit: from one redshift to the next, an image moves less than this. */
    private static final double LONGEST_MOVE = 0.2;

    /** A counter-image's place if the source lies at this redshift. */
    public record Stop(Point position, double redshift, boolean mirrored) {}

    public CounterImageTracks {
        tracks = List.copyOf(tracks);
    }

    public static CounterImageTracks of(MassModel model, Point image) {
        SampledLens lens = model.sampledFor(1);
        LensPlane plane = model.plane();
        double weakest = plane.efficiency(plane.redshift() + NEAREST_GAP);
        List<List<Stop>> tracks = new ArrayList<>();
        List<List<Stop>> open = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            double efficiency = weakest + (plane.efficiency(FARTHEST) - weakest) * step / STEPS;
            double redshift = plane.redshiftAt(efficiency);
            List<List<Stop>> continued = new ArrayList<>();
            for (Point position :
                    lens.imagesNear(lens.at(image).times(efficiency).sourceOf(image), efficiency)) {
                double magnification = lens.at(position).times(efficiency).magnification();
                if (Math.abs(magnification) >= LEAST_MAGNIFICATION
                        && position.distanceTo(image) > 2 * lens.grid().step()) {
                    continued.add(extend(
                            new Stop(position, redshift, magnification < 0),
                            open,
                            tracks,
                            LONGEST_MOVE * model.unit()));
                }
            }
            open = continued;
        }
        return new CounterImageTracks(
                tracks.stream().filter(track -> track.size() > 1).toList());
    }

    private static List<Stop> extend(Stop stop, List<List<Stop>> open, List<List<Stop>> tracks, double reach) {
        ToDoubleFunction<List<Stop>> gap =
                track -> track.get(track.size() - 1).position.distanceTo(stop.position);
        List<Stop> track = open.stream()
                .filter(known -> known.get(0).mirrored == stop.mirrored && gap.applyAsDouble(known) < reach)
                .min(Comparator.comparingDouble(gap))
                .orElseGet(ArrayList::new);
        if (track.isEmpty()) {
            tracks.add(track);
        }
        open.remove(track);
        track.add(stop);
        return track;
    }
}
