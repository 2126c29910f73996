package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.halo.fit.HaloFitter;
import java.util.List;
import java.util.OptionalInt;

/** The halo fit's centers on mock clusters.  */
final class HaloValidation {
    static final long SEED = 1;

    /** Nothing that is measured on their clusters was chosen with them in view. */
    static final long UNSEEN_SEED = 21;

    static final long UNSEEN_SEED_OF_OFFSETS = 31;

    static final String WITH_MEMBERS = "galaxy_offset=0";

    private HaloValidation() {}

    static void print() {
        List<HaloCase> likeReal =
                HaloCase.likeReal(SEED, 210, "").stream().map(HaloCase::of).toList();
        System.out.println("\n" + HaloScore.HEADER);
        print("structured, 5 quads", HaloCase.reference("structured", 5, 4));
        print("structured, 13 quads", HaloCase.reference("structured", 13, 8));
        print("the same, against the peak that 64 other quads give", HaloCase.referenceAgainstOtherQuads(13, 8));
        print("like real ones", likeReal);
        print(
                "the same, no `lens_redshift`",
                likeReal.stream().map(mock -> mock.without(false, true)).toList());
        print(
                "the same, no redshift at all",
                likeReal.stream().map(mock -> mock.without(true, true)).toList());
        print("`second_halo=0.5`, 13 quads", HaloCase.secondHalo(SEED, 100, 2));
        System.out.println(HaloScore.of("like real ones, `errors=formal`", likeReal, "formal")
                .row());
        System.out.println("\n| clusters | draws | called one halo with no sign of a merger |\n| --- | --: | --: |");
        printCalledSingle("two halos 3 to 6 Einstein radii apart, 3 to 6 systems", HaloCase.wideMergers(SEED, 280));
        printCalledSingle("one halo, 10 to 30 systems", HaloCase.singleHalos(SEED, 100));
    }

    /** By the search alone, since a verdict needs no drawn lens. */
    static double percentCalledSingle(List<HaloCase> cases) {
        List<ClusterState> states = cases.parallelStream()
                .map(mock -> new HaloFitter(OptionalInt.empty(), true)
                        .fit(mock.catalog(), mock.catalog().systems(), Progress.NONE)
                        .map(ClusterState::of)
                        .orElse(ClusterState.UNCHECKED))
                .toList();
        return Score.percent(states, ClusterState.SINGLE::equals);
    }

    private static void printCalledSingle(String name, List<HaloCase> cases) {
        System.out.println(Text.format("| %s | %d | %.1f%% |", name, cases.size(), percentCalledSingle(cases)));
    }

    private static void print(String name, List<HaloCase> cases) {
        System.out.println(HaloScore.of(name, cases).row());
    }
}
