package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The halo fit's centers on mock clusters. Its constants were chosen, and its peaks calibrated, on other seeds than this one. */
final class HaloValidation {
    static final long SEED = 1;
    static final String WITH_MEMBERS = "galaxy_offset=0";
    private static final long CALIBRATING_SEED = 101;

    private HaloValidation() {}

    /** The factor at which the 68% ellipses of the drawn peaks hold 68% of the true ones. */
    static double peakWidening() {
        List<HaloCase> cases = Stream.of("", WITH_MEMBERS)
                .flatMap(more -> HaloCase.likeReal(CALIBRATING_SEED, 210, more).stream())
                .map(HaloCase::of)
                .toList();
        return StatUtils.percentile(
                HaloScore.of("", cases, Settings.defaults().with("errors", "formal")).peaks().stream()
                        .mapToDouble(peak -> peak.ellipses().at68().radiiTo(peak.truth()))
                        .toArray(),
                68);
    }

    static void print() {
        List<HaloCase> likeReal =
                HaloCase.likeReal(SEED, 420, "").stream().map(HaloCase::of).toList();
        System.out.println("\n" + HaloScore.HEADER);
        print("structured, 5 quads", HaloCase.reference("structured", 5, 4));
        print("structured, 13 quads", HaloCase.reference("structured", 13, 8));
        print("like real ones", likeReal);
        print(
                "the same, no `lens_redshift`",
                likeReal.stream().map(mock -> mock.without(false, true)).toList());
        print(
                "the same, no redshift at all",
                likeReal.stream().map(mock -> mock.without(true, true)).toList());
        print("`second_halo=0.5`, 13 quads", HaloCase.secondHalo(SEED, 100, 2));
    }

    private static void print(String name, List<HaloCase> cases) {
        System.out.println(HaloScore.of(name, cases).row());
    }
}
