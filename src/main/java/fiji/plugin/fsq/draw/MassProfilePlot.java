package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.draw.Chart.Mark;
import fiji.plugin.fsq.draw.Chart.Series;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.EnclosedMass;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The mass within a radius of each halo, in the band of its 68% interval. */
public final class MassProfilePlot {
    private static final double UNIT = 1e13;
    private static final int[] COLORS = {0x0072B2, 0xD55E00, 0x008A64, 0xCC79A7, 0xB07800, 0x555555};

    private MassProfilePlot() {}

    /** Empty if the mass is not measured. */
    public static Optional<Chart> of(Report report, List<List<EnclosedMass>> profiles) {
        if (profiles.get(0).isEmpty()) {
            return Optional.empty();
        }
        List<Series> series = new ArrayList<>();
        for (int halo = 0; halo < profiles.size(); halo++) {
            Color color = new Color(COLORS[halo]);
            String label = "halo " + (halo + 1) + ", with its 68% interval";
            List<EnclosedMass> profile = profiles.get(halo);
            List<Point> band =
                    new ArrayList<>(line(profile, mass -> mass.interval().low()));
            Collections.reverse(band);
            band.addAll(line(profile, mass -> mass.interval().high()));
            series.add(new Series(Mark.BAND, color, "", band));
            series.add(new Series(Mark.LINE, color, label, line(profile, EnclosedMass::mass)));
        }
        List<Point> all =
                series.stream().flatMap(each -> each.points().stream()).toList();
        Point corner = new Point(
                all.stream().mapToDouble(Point::x).max().orElseThrow(),
                all.stream().mapToDouble(Point::y).max().orElseThrow());
        return Optional.of(new Chart(
                "Enclosed mass, " + report.catalog().fileName(),
                "radius (kpc)",
                "projected mass (10¹³ M☉)",
                series,
                Point.ORIGIN,
                corner.times(1.04)));
    }

    private static List<Point> line(List<EnclosedMass> profile, ToDoubleFunction<EnclosedMass> value) {
        return profile.stream()
                .map(mass -> new Point(mass.radiusKpc(), value.applyAsDouble(mass) / UNIT))
                .toList();
    }
}
