package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.EnclosedMass;
import ij.gui.Plot;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The mass within a radius of each halo, in its band of ± σ. */
public final class MassProfilePlot {
    private static final double UNIT = 1e13;
    private static final int[] COLORS = {0x0072B2, 0xD55E00, 0x008A64, 0xCC79A7, 0xB07800, 0x555555};

    private MassProfilePlot() {}

    /** Empty if the mass is not measured. */
    public static Optional<Plot> of(Report report, List<List<EnclosedMass>> profiles) {
        if (profiles.get(0).isEmpty()) {
            return Optional.empty();
        }
        Plot plot = ReportPlots.plot(report, "Enclosed mass", "radius (kpc)", "projected mass (10¹³ solar masses)");
        List<Point> all = new ArrayList<>();
        for (int halo = 0; halo < profiles.size(); halo++) {
            Color color = new Color(COLORS[halo]);
            List<Point> band = new ArrayList<>(line(profiles.get(halo), -1));
            Collections.reverse(band);
            band.addAll(line(profiles.get(halo), 1));
            all.addAll(band);
            ReportPlots.add(plot, band, Plot.LINE, color, null);
            ReportPlots.add(plot, line(profiles.get(halo), 0), Plot.DOT, color, "halo " + (halo + 1) + ", ± σ");
        }
        Point corner = new Point(
                        all.stream().mapToDouble(Point::x).max().orElseThrow(),
                        all.stream().mapToDouble(Point::y).max().orElseThrow())
                .times(0.52);
        return Optional.of(ReportPlots.finished(plot, corner, corner.x(), corner.y()));
    }

    private static List<Point> line(List<EnclosedMass> profile, int sigmas) {
        return profile.stream()
                .map(mass -> new Point(mass.radiusKpc(), (mass.mass() + sigmas * mass.error()) / UNIT))
                .toList();
    }
}
