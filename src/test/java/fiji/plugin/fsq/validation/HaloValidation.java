package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.center.EllipseCalibration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The halo fit on mock clusters. Its constants were chosen on other seeds than this one. */
final class HaloValidation {
    static final long SEED = 1;

    private final List<HaloCase> likeReal =
            HaloCase.likeReal(SEED, 420).stream().map(HaloCase::of).toList();
    private final List<HaloScore> calibrating = List.of(
            HaloScore.of("structured, 5 quads", HaloCase.reference("structured", 5, 4)),
            HaloScore.of("structured, 13 quads", HaloCase.reference("structured", 13, 8)),
            HaloScore.of("like real ones", likeReal));

    List<Trial> fittingTrials() {
        return calibrating.stream().flatMap(score -> score.trials().stream()).toList();
    }

    void print() {
        Function<Trial, EllipseCalibration> heldOut = CalibrationFit.heldOut(fittingTrials());
        System.out.println("\n" + HaloScore.HEADER);
        Stream.concat(
                        calibrating.stream(),
                        Stream.of(
                                HaloScore.of(
                                        "the same, no `lens_redshift`",
                                        likeReal.stream()
                                                .map(mock -> mock.without(false, true))
                                                .toList()),
                                HaloScore.of(
                                        "the same, no redshift at all",
                                        likeReal.stream()
                                                .map(mock -> mock.without(true, true))
                                                .toList()),
                                HaloScore.of("`second_halo=0.5`, 13 quads", HaloCase.secondHalo(SEED, 100, 2))))
                .forEach(score -> System.out.println(score.row(heldOut)));
    }
}
