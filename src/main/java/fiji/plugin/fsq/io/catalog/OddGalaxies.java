package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.Quantiles;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.RemarkTally;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** Warns of bright rows that nothing marks, but that are unlike the other bright ones: a cluster's are all large and red. */
final class OddGalaxies {
    /** So many of the brightest rows set the norm. The brighter half, which weighs most, is held to it. */
    private static final int COMPARED = 20;

    private static final int FEWEST = 8;

    /** In median deviations, of which 1.5 make a σ. */
    private static final double ODD = 5;

    /** Less is never odd, in log10 of a size or in magnitudes of a color. */
    private static final double LEAST_OFFSET = 0.25;

    private static final String SIZE =
            "(fluxradius|fwhm|r50|reff|rhalf|halflightradius|petror50|shaper).*|re|rh|size|a(image|world)";
    private static final String COLOR = "g[riz]|r[iz]|iz|b[vr]|v[ri]|bprp|f\\d+wf\\d+w|.*colou?r";

    private OddGalaxies() {}

    static void warnOf(List<MemberRow> rows, PositionList list, Brightness brightness) {
        // The light over the peak's surface brightness is an area.
        Optional<ToDoubleFunction<LineCells>> logSize = measured(list, SIZE, (value, cells) -> Math.log10(value))
                .or(() -> measured(list, "mumax.*", (value, cells) -> 0.2 * (value - brightness.in(cells))))
                .or(() -> measured(list, SurveyMarks.STELLARITY, (value, cells) -> -value));
        Optional<ToDoubleFunction<LineCells>> color = measured(
                        list, COLOR, (value, cells) -> Math.abs(value) < 9 ? value : Double.NaN)
                .or(() -> list.brightnesses().stream()
                        .filter(other -> other.makesColorWith(brightness))
                        .findFirst()
                        .map(other -> cells -> other.in(cells) - brightness.in(cells)));
        if (logSize.isEmpty() && color.isEmpty()) {
            return;
        }
        List<String> lines = rows.stream()
                .sorted(Comparator.comparingDouble(MemberRow::magnitude))
                .limit(COMPARED)
                .map(MemberRow::line)
                .toList();
        LineCells[] brightest = new LineCells[lines.size()];
        list.forEach(cells -> {
            int rank = lines.indexOf(Integer.toString(cells.line().number()));
            if (rank >= 0) {
                brightest[rank] = cells;
            }
        });
        String ending = " than the other bright galaxies: %s. Remove any star or foreground galaxy there.";
        logSize.ifPresent(trait -> odd(brightest, trait, offset -> -offset)
                .report(list.remarks()::warn, "Kept, but far smaller" + ending));
        color.ifPresent(trait -> odd(brightest, trait, Math::abs)
                .report(list.remarks()::warn, "Kept, but far bluer or redder" + ending));
    }

    private static Optional<ToDoubleFunction<LineCells>> measured(
            PositionList list, String stems, ToDoubleBiFunction<Double, LineCells> trait) {
        return list.places(stems)
                .boxed()
                .findFirst()
                .map(place -> cells -> trait.applyAsDouble(Numbers.parse(cells.text(place)), cells));
    }

    private static RemarkTally odd(
            LineCells[] brightest, ToDoubleFunction<LineCells> trait, DoubleUnaryOperator oddness) {
        double[] values = Arrays.stream(brightest).mapToDouble(trait).toArray();
        long known = Arrays.stream(values).filter(Double::isFinite).count();
        double median = Quantiles.of(Arrays.stream(values), 0.5);
        double deviation = Quantiles.of(Arrays.stream(values).map(value -> Math.abs(value - median)), 0.5);
        RemarkTally odd = new RemarkTally("line");
        for (int rank = 0; known >= FEWEST && rank < values.length / 2; rank++) {
            if (oddness.applyAsDouble(values[rank] - median) > Math.max(LEAST_OFFSET, ODD * deviation)) {
                odd.add(brightest[rank].line().number());
            }
        }
        return odd;
    }
}
