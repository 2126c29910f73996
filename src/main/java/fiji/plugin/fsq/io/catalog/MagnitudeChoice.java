package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.Brightness.Scale;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.Quantiles;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the column of a member list that says best how bright its galaxies are. */
final class MagnitudeChoice {
    /** The range in which the median galaxy of a cluster lies, as an apparent magnitude or minus an absolute one. */
    private static final double BRIGHTEST_MEDIAN = 12;

    private static final double FAINTEST_MEDIAN = 30;

    /** No cluster's galaxies span more magnitudes, leaving aside a twentieth at either end. */
    private static final double WIDEST_SPAN = 12;

    /** Of the fullest column's values. A column with fewer would drop galaxies for nothing. */
    private static final double FULL_ENOUGH = 0.9;

    private static final int SAMPLED_VALUES = 1000;
    private static final int GLAFIC_WIDTH = 5;
    private static final String NAME_THEM = "Name the columns in a first line, such as ra dec mag.";

    private final Brightness column;
    private final List<Double> sample = new ArrayList<>();
    private int usable;
    private int positive;

    private MagnitudeChoice(Brightness column) {
        this.column = column;
    }

    static Brightness of(PositionList list) {
        List<MagnitudeChoice> choices =
                list.brightnesses().stream().map(MagnitudeChoice::new).collect(Collectors.toCollection(ArrayList::new));
        list.forEach(cells -> choices.forEach(choice -> choice.see(cells)));
        // A single letter names a size or a redshift as often as a band.
        choices.removeIf(choice -> choice.column.scale() == Scale.BAND
                && choice.column.name().stem().length() <= 2
                && !areMagnitudes(choice.sample));
        if (choices.isEmpty()) {
            throw list.error("no column holds magnitudes or fluxes. Name one mag or flux.");
        }
        int most = choices.stream().mapToInt(MagnitudeChoice::filled).max().orElseThrow();
        if (most == 0) {
            throw list.error("no row has a magnitude in the column "
                    + choices.get(0).column.name().text()
                    + ". Give the galaxies' magnitudes, or name their column flux if it holds fluxes.");
        }
        return choices.stream()
                .filter(choice -> choice.filled() >= FULL_ENOUGH * most)
                .min(Comparator.comparing(MagnitudeChoice::isDoubtful))
                .orElseThrow()
                .settled(list.remarks());
    }

    private void see(LineCells cells) {
        String cell = cells.text(column.place());
        double value = Numbers.parse(Numbers.bare(cell));
        boolean is99 = column.scale() != Scale.FLUX && Math.floor(value) == 99 && cell.matches("99([.,][09]*)?");
        // One galaxy may have the magnitude 0, to which the others are relative.
        if (Double.isNaN(value) || value == 0 && usable > 0 || is99 || RowParser.isNull(cell)) {
            return;
        }
        usable += Double.isNaN(column.in(cells)) ? 0 : 1;
        positive += value > 0 ? 1 : 0;
        if (value != 0 && sample.size() < SAMPLED_VALUES) {
            sample.add(value);
        }
    }

    private int filled() {
        return holdsUnnamedFluxes() ? positive : usable;
    }

    private boolean holdsUnnamedFluxes() {
        return column.scale() == Scale.BAND && !areMagnitudes(sample);
    }

    private boolean isDoubtful() {
        return !holdsFluxes() && !areMagnitudes(sample);
    }

    private boolean holdsFluxes() {
        return column.scale() == Scale.FLUX || column.scale() == Scale.LOG_FLUX;
    }

    private Brightness settled(CatalogRows remarks) {
        String name = column.name().text();
        if (holdsUnnamedFluxes()) {
            remarks.warn(
                    "The column " + name + " states no unit, and its values are unlike magnitudes, so they were read as"
                            + " fluxes. Say which they are, by a name such as flux_" + name + " or mag_" + name + ".");
            return column.as(Scale.FLUX);
        }
        if (isDoubtful() && !areRelativeMagnitudes()) {
            remarks.warn(
                    "The values in the column " + name + " are unlike the magnitudes of a cluster's galaxies, but were"
                            + " read as such. If they are fluxes, name the column flux.");
        }
        remarks.note("Magnitudes are from " + (holdsFluxes() ? "the fluxes in " : "") + name + ".");
        return column;
    }

    /** With any zero point, most galaxies are nearer to the faint end, whereas most fluxes are nearer to the low end. */
    private boolean areRelativeMagnitudes() {
        double span = quantile(sample, 0.95) - quantile(sample, 0.05);
        return sample.size() < 10
                || span > 0.5 && span < WIDEST_SPAN && quantile(sample, 0.5) > quantile(sample, 0.05) + span / 4;
    }

    /** Apparent or absolute ones, among which there may be nulls. */
    private static boolean areMagnitudes(List<Double> values) {
        List<Double> known = values.stream()
                .filter(value -> value % 1 != 0 || Math.abs(value) > 9 && Math.abs(value) < 90)
                .toList();
        double median = Math.abs(quantile(known, 0.5));
        return median > BRIGHTEST_MEDIAN
                && median < FAINTEST_MEDIAN
                && quantile(known, 0.95) - quantile(known, 0.05) < WIDEST_SPAN;
    }

    private static double quantile(List<Double> values, double share) {
        return Quantiles.of(values.stream().mapToDouble(Double::doubleValue), share);
    }

    /** The columns after the position, in a list without a header. Only the layouts of the manual pass unwarned. */
    static List<String> layout(int first, CatalogInput input) {
        FileHead head = input.head();
        int next = first + 2;
        if (first == 1
                && head.width() >= LenstoolReader.FULL_WIDTH - 1
                && (LenstoolFrame.isStatedIn(head) || holdsMagnitudes(head, 6))) {
            return List.of("-", "-", "-", "mag");
        }
        if (first == 0 && head.width() == GLAFIC_WIDTH && !holdsMagnitudes(head, 2) && isGlafic(head)) {
            input.draft().note("These are glafic's x, y, luminosity, ellipticity and angle.");
            return List.of("flux");
        }
        if (head.width() <= next) {
            throw input.error("no column holds magnitudes or fluxes. Add one. " + NAME_THEM);
        }
        int place = IntStream.range(next, head.width())
                .filter(i -> holdsMagnitudes(head, i))
                .findFirst()
                .orElse(next);
        if (head.width() > next + 1 && (first != 1 || place != next || !holdsMagnitudes(head, place))) {
            input.draft()
                    .warn("There is no header, so it is a guess that column " + (place + 1) + " holds the magnitudes. "
                            + NAME_THEM);
        }
        List<String> names = new ArrayList<>(Collections.nCopies(place - next, "-"));
        names.add("mag");
        return names;
    }

    private static boolean holdsMagnitudes(FileHead head, int place) {
        return areMagnitudes(head.column(place).stream().map(Numbers::parse).toList());
    }

    private static boolean isGlafic(FileHead head) {
        return head.column(2).stream().allMatch(light -> Numbers.parse(light) > 0)
                && head.column(3).stream().allMatch(ellipticity -> Math.floor(Numbers.parse(ellipticity)) == 0)
                && head.column(4).stream().allMatch(angle -> Math.abs(Numbers.parse(angle)) <= 360);
    }
}
