package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The posterior of H0, as a histogram of its draws, with its central 68% shaded. */
final class HubblePlot {
    private static final int BINS = 30;

    /** Of the 68% interval's halves. */
    private static final double REACH = 4;

    private static final int COLOR = 0x0072B2;

    private HubblePlot() {}

    /** Empty unless H0 is fitted. */
    static Optional<Chart> of(Report report) {
        return report.halos().flatMap(MassModel::hubbleDraws).map(draws -> chart(report, draws));
    }

    private static Chart chart(Report report, double[] draws) {
        Interval fitted = Interval.of(draws);
        double left = Math.max(0, fitted.value() - REACH * (fitted.value() - fitted.low()));
        double right = fitted.value() + REACH * (fitted.high() - fitted.value());
        double width = (right - left) / BINS;
        List<Point> steps = new ArrayList<>();
        for (int bin = 0; bin < BINS; bin++) {
            double from = left + bin * width;
            double density = Arrays.stream(draws)
                            .filter(draw -> from <= draw && draw < from + width)
                            .count()
                    / (width * draws.length);
            steps.addAll(List.of(new Point(from, density), new Point(from + width, density)));
        }
        List<Point> band = Stream.of(List.of(new Point(left, 0)), steps, List.of(new Point(right, 0)))
                .flatMap(List::stream)
                .map(point -> new Point(Math.max(fitted.low(), Math.min(fitted.high(), point.x())), point.y()))
                .toList();
        Color color = new Color(COLOR);
        return new Chart(
                "H0, " + report.catalog().fileName(),
                "H₀ (km/s/Mpc)",
                "probability density",
                List.of(
                        new Chart.Series(Chart.Mark.BAND, color, "", band),
                        new Chart.Series(Chart.Mark.LINE, color, "H₀ = " + fitted.text(), steps)),
                new Point(left, 0),
                new Point(
                        right, 1.2 * steps.stream().mapToDouble(Point::y).max().orElseThrow()));
    }
}
