package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.catalog.Arrival;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Distances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The measured delays of one system, each after its first {@link Arrival}. With the source that two images share, t times the
 * difference of their Fermat potentials is (θ − θ₁)·(α + α₁)/2 − (ψ − ψ₁). That is linear in the lens, and t drops out of it.
 *
 * @param arrivals two or more
 * @param unit the fit's, in the catalog's
 */
public record Delays(ImageSystem system, int firstImage, List<Arrival> arrivals, double unit) implements Term {
    @Override
    public List<Row> rows() {
        int zero = arrivals.get(0).place();
        List<Point> positions = system.positions();
        return arrivals.stream()
                .skip(1)
                .map(later -> {
                    Point half = positions
                            .get(later.place())
                            .minus(positions.get(zero))
                            .times(0.5);
                    return new Row(firstImage + zero, half, firstImage + later.place(), half, 1);
                })
                .toList();
    }

    @Override
    public double[] observed(Distances distances) {
        double perDay = perDay(distances);
        return arrivals.stream()
                .skip(1)
                .mapToDouble(later -> perDay * (later.days() - arrivals.get(0).days()))
                .toArray();
    }

    /** The error of each later arrival, and last that of the first, which all rows share. */
    @Override
    public List<Nuisance> noise(Distances distances, int firstRow) {
        List<Nuisance> noise = new ArrayList<>();
        for (Arrival later : arrivals.subList(1, arrivals.size())) {
            noise.add(errorOf(later, new Direction(firstRow + noise.size(), new double[] {1}), distances));
        }
        double[] ofAll = new double[noise.size()];
        Arrays.fill(ofAll, -1);
        noise.add(errorOf(arrivals.get(0), new Direction(firstRow, ofAll), distances));
        return noise;
    }

    private Nuisance errorOf(Arrival arrival, Direction direction, Distances distances) {
        return new Nuisance(direction, perDay(distances) * arrival.errorDays(), new ErrorLaw.Normal());
    }

    private double perDay(Distances distances) {
        return 1 / (distances.daysPerSquareUnit() * unit * unit);
    }
}
