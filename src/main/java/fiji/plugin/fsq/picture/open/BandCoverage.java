package fiji.plugin.fsq.picture.open;

import ij.process.FloatProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Where the bands of a color picture have data. */
final class BandCoverage {
    /** Of the pixels that the fullest band has. */
    private static final double LEAST_SHARE = 0.05;

    private BandCoverage() {}

    /** Mosaics fill what was not observed with 0, or with a null such as −99 or 1e30, which then reaches a corner. */
    static void blankFill(float[] values) {
        for (float fill : new float[] {0, values[0], values[values.length - 1]}) {
            if (fill == 0 || fill <= -9 && fill % 1 == 0 || fill > 1e20) {
                blank(values, fill);
            }
        }
    }

    /** Among counts, where the next whole number is common too, it is a value like any other. */
    private static void blank(float[] values, float fill) {
        int next = 0;
        int others = 0;
        for (float value : values) {
            next += Float.compare(value - fill, 1) == 0 ? 1 : 0;
            others += Math.abs(value - fill) > 0 ? 1 : 0;
        }
        for (int i = 0; i < values.length && 100L * next <= others; i++) {
            values[i] = values[i] - fill == 0 ? Float.NaN : values[i];
        }
    }

    /** A band with next to no data gives way to the nearest that has some, with a warning. */
    static List<FloatProcessor> withoutEmpty(List<FloatProcessor> bands, String title, Consumer<String> warnings) {
        List<String> colors = bands.size() == 2 ? List.of("red", "blue") : List.of("red", "green", "blue");
        long[] filled = bands.stream().mapToLong(BandCoverage::filled).toArray();
        long most = Arrays.stream(filled).max().orElseThrow();
        if (most == 0) {
            warnings.accept(title
                    + ": no band has data in this field, so the picture is blank. Check the files and the cutout.");
            return bands;
        }
        List<FloatProcessor> shown = new ArrayList<>();
        for (int band = 0; band < bands.size(); band++) {
            int own = band;
            int used = IntStream.range(0, bands.size())
                    .filter(other -> filled[other] >= LEAST_SHARE * most)
                    .boxed()
                    .min(Comparator.comparingInt(other -> Math.abs(other - own)))
                    .orElseThrow();
            if (used != band) {
                warnings.accept(title + ": the " + colors.get(band) + " band has "
                        + (filled[band] == 0 ? "" : "next to ") + "no data in this field, so the " + colors.get(used)
                        + " one is shown in its place. Check that file.");
            }
            shown.add(bands.get(used));
        }
        return shown;
    }

    /** One value all over is no data. */
    private static long filled(FloatProcessor band) {
        DoubleSummaryStatistics data = IntStream.range(0, band.getPixelCount())
                .mapToDouble(band::getf)
                .filter(Double::isFinite)
                .summaryStatistics();
        return data.getMax() > data.getMin() ? data.getCount() : 0;
    }
}
