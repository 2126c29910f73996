package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.Column;
import fiji.plugin.fsq.io.table.Flags;
import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.table.MemberRow;
import fiji.plugin.fsq.io.text.LineCells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** Warns of bright rows that are unlike the other bright ones: a cluster's are all large and red. */
final class OddGalaxies {
    /** So many of the brightest rows set the norm. The brighter half, which weighs most, is held to it. */
    private static final int COMPARED = 20;

    private static final int FEWEST = 8;

    /** In median deviations, of which 1.5 make a σ. */
    private static final double ODD = 5;

    /** Less is never odd, in log10 of a size, in magnitudes of a color, or in a flag of 0 and 1. */
    private static final double LEAST_OFFSET = 0.25;

    private static final String SIZE =
            "(fluxradius|fwhm|r50|reff|rhalf|halflightradius|petror50|shaper).*|re|rh|size|a(image|world)";
    private static final String COLOR = "g[riz]|r[iz]|iz|b[vr]|v[ri]|bprp|f\\d+wf\\d+w|.*colou?r";
    private static final int MOST_FLAGS = 20;

    /** @param oddness of a value's offset from the median */
    private record Trait(String oddOne, ToDoubleFunction<LineCells> measure, DoubleUnaryOperator oddness) {}

    private final List<Trait> traits = new ArrayList<>();
    private final Map<MemberRow, double[]> measured = new IdentityHashMap<>();

    /** The flags are those whose meaning is unknown. */
    OddGalaxies(InputTable table, Brightness brightness, List<Column> flags) {
        // The light over the peak's surface brightness is an area.
        measure(table, SIZE, (value, cells) -> Math.log10(value))
                .or(() -> measure(table, "mumax.*", (value, cells) -> 0.2 * (value - brightness.in(cells))))
                .or(() -> measure(table, SurveyMarks.STELLARITY, (value, cells) -> -value))
                .ifPresent(size -> traits.add(new Trait("far smaller", size, offset -> -offset)));
        measure(table, COLOR, (value, cells) -> Math.abs(value) < 9 ? value : Double.NaN)
                .or(() -> Brightness.among(table.columns().stream()).stream()
                        .filter(other -> other.makesColorWith(brightness))
                        .findFirst()
                        .map(other -> cells -> other.in(cells) - brightness.in(cells)))
                .ifPresent(color -> traits.add(new Trait("far bluer or redder", color, Math::abs)));
        flags.stream()
                .filter(flag -> !flag.name().mentions("bcg|central|blend.*"))
                .limit(MOST_FLAGS)
                .forEach(flag -> traits.add(new Trait(
                        "marked otherwise in " + flag.title() + ", whose meaning is unknown,",
                        cells -> Flags.isYes(flag.in(cells)) ? 1 : 0,
                        Math::abs)));
    }

    void see(MemberRow row, LineCells cells) {
        double[] values = new double[traits.size()];
        Arrays.setAll(values, trait -> traits.get(trait).measure.applyAsDouble(cells));
        measured.put(row, values);
    }

    void warnOf(List<MemberRow> rows, CatalogRows remarks) {
        List<MemberRow> brightest = rows.stream()
                .sorted(Comparator.comparingDouble(MemberRow::magnitude))
                .limit(COMPARED)
                .toList();
        for (Trait trait : traits) {
            double[] values = brightest.stream()
                    .mapToDouble(row -> measured.get(row)[traits.indexOf(trait)])
                    .toArray();
            double[] known = DoubleStream.of(values).filter(Double::isFinite).toArray();
            double median = StatUtils.percentile(known, 50);
            double deviation = StatUtils.percentile(
                    DoubleStream.of(known)
                            .map(value -> Math.abs(value - median))
                            .toArray(),
                    50);
            for (int rank = 0; known.length >= FEWEST && rank < values.length / 2; rank++) {
                if (trait.oddness.applyAsDouble(values[rank] - median) > Math.max(LEAST_OFFSET, ODD * deviation)) {
                    remarks.warnOn(
                            Integer.parseInt(brightest.get(rank).line()),
                            "Kept, but " + trait.oddOne
                                    + " than the other bright galaxies: %s. Remove any star or foreground galaxy there.");
                }
            }
        }
    }

    private static Optional<ToDoubleFunction<LineCells>> measure(
            InputTable table, String stems, ToDoubleBiFunction<Double, LineCells> trait) {
        return table.called(stems)
                .findFirst()
                .map(column -> cells -> trait.applyAsDouble(column.numberIn(cells), cells));
    }
}
