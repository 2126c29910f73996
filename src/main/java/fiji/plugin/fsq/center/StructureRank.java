package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** δ's place among mock clusters with about as many quads: the share of them, in percent, that have a lower one. */
public record StructureRank(int aboveSmooth, int aboveStructured) {
    /** The numbers of quads at which the mocks' δ is tabulated. */
    public static final List<Integer> QUAD_COUNTS = List.of(3, 5, 13, 50, 300);

    public static final int PERCENT_STEP = 5;

    public static StructureRank of(double deltaRad, int quads) {
        int nearest = Collections.min(
                QUAD_COUNTS, Comparator.comparingDouble(count -> Math.abs(Math.log((double) count / quads))));
        return new StructureRank(
                percentBelow(deltaRad, "smooth." + nearest), percentBelow(deltaRad, "structured." + nearest));
    }

    public String statement() {
        String verdict = aboveStructured >= 80 ? "strongly structured" : "structured";
        return Text.format(
                "This cluster looks %s: its δ is above that of %s smooth mock clusters and %s structured ones.",
                aboveSmooth < 90 ? "as smooth as a lens without substructure" : verdict,
                share(aboveSmooth),
                share(aboveStructured));
    }

    private static String share(int percent) {
        return switch (percent) {
            case 0 -> "hardly any";
            case 100 -> "nearly all";
            default -> percent + "% of";
        };
    }

    private static int percentBelow(double deltaRad, String population) {
        return PERCENT_STEP
                * (int) Arrays.stream(FittedConstants.named("delta." + population))
                        .filter(quantile -> quantile < deltaRad)
                        .count();
    }
}
