package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Suggestion;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.photometry.Robust;
import fiji.plugin.fsq.simulation.MockCluster;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints the tables of docs/light.md. No constant was chosen on the clusters of this seed. */
final class LightValidation {
    private static final long SEED = 77;
    private static final int MOCKS = 15;
    private static final int DRAWS = 6;
    private static final int ROUNDS = 3;
    private static final int GIVEN = 8;
    private static final List<Integer> SCORES = List.of(1, 2, 3);

    /** A suggestion on a simulated picture, and whether it is a true system that no better one has found. */
    private record Judged(double score, boolean right) {}

    private LightValidation() {}

    static void print() {
        printGray();
        printWebb();
        printGrowth(PictureCase.a2744());
        printMagnifications(4 * MOCKS);
        printSuggestions(SEED, MOCKS);
    }

    static void printWebb() {
        PictureCase webb = PictureCase.webb();
        System.out.println(
                "\n| picture | of the 40 brightest members | stars kept | published among 10 |\n| --- | --: | --: | --: |");
        for (PictureCase copy : List.of(
                webb,
                webb.moved("half size", 0.5, 0, false),
                webb.moved("turned by 30°", 1, 30, false),
                webb.moved("mirrored", 1, 0, true),
                webb.recompressed(75),
                webb.recompressed(50))) {
            PictureCase found = copy.withPictureMembers();
            System.out.println(Text.format(
                    "| %s | %d | %d | %d |",
                    copy.name(),
                    PictureScore.brightestFound(found),
                    PictureScore.starsKept(found, webb),
                    PictureScore.publishedAmongTen(copy)));
        }
        List<PictureScore.LeftOut> leftOut = PictureScore.leftOut(webb.withPictureMembers(), true);
        System.out.println(Text.format(
                "%nThe left-out miss is %.2f″, and %.2f″ without members. %d of %d images are the first choice.",
                medianMiss(leftOut),
                medianMiss(PictureScore.leftOut(webb, false)),
                leftOut.stream().filter(PictureScore.LeftOut::firstChoice).count(),
                leftOut.size()));
    }

    static void printGray() {
        PictureCase gray = PictureCase.as1063();
        PictureCase found = gray.withPictureMembers();
        List<PictureScore.LeftOut> with = PictureScore.leftOut(found, false);
        List<PictureScore.LeftOut> without = PictureScore.leftOut(gray, false);
        System.out.println(Text.format(
                "%nAS1063: the brightest member lies %.2f″ from the central galaxy. The miss is %.3f″ with members and %.3f″ without, and smaller with them for %d of %d images; ln evidence is higher by %.0f.",
                PictureScore.membersOf(found).get(0).length(),
                medianMiss(with),
                medianMiss(without),
                IntStream.range(0, with.size())
                        .filter(i -> with.get(i).missArcsec() < without.get(i).missArcsec())
                        .count(),
                with.size(),
                (gray.fit().fit().evidenceCost() - found.fit().fit().evidenceCost()) / 2));
    }

    /** The miss is that of the systems that no round accepts, so that all rounds are tested on the same images. */
    static void printGrowth(PictureCase whole) {
        System.out.println(
                "\n| " + whole.name()
                        + " | published among 10 | others that the whole catalog leads to | accepted | of these published | unseen miss, and after each round |\n| --- | --: | --: | --: | --: | --- |");
        PictureGrowth fromAll = PictureGrowth.of(whole);
        int number = 0;
        for (FiveSystems draw : FiveSystems.draws(whole.catalog(), DRAWS, 1)) {
            List<PictureGrowth> rounds = Stream.iterate(
                            PictureGrowth.of(whole.withSystems(draw.given().systems())), PictureGrowth::next)
                    .limit(1 + ROUNDS)
                    .toList();
            List<Suggestion> accepted = rounds.stream()
                    .limit(ROUNDS)
                    .flatMap(round -> round.convincing().stream())
                    .toList();
            FiveSystems test = new FiveSystems(draw.given(), rounds.get(ROUNDS).stillUnseen(draw));
            System.out.println(Text.format(
                    "| draw %d | %d | %d | %d | %d | %s |",
                    ++number,
                    rounds.get(0).publishedAmongTen(whole),
                    rounds.get(0).sharedAmongTen(fromAll),
                    accepted.size(),
                    rounds.get(0).published(accepted, whole),
                    rounds.stream()
                            .map(round -> Text.format("%.2f″", test.miss(round.model())))
                            .collect(Collectors.joining(" "))));
        }
    }

    private static double medianMiss(List<PictureScore.LeftOut> results) {
        return Robust.median(results.stream().mapToDouble(PictureScore.LeftOut::missArcsec));
    }

    static void printMagnifications(int count) {
        System.out.println("\n| clusters | error of ln μ: no members | FITS bands | PNG |\n| --- | --: | --: | --: |");
        List<List<double[]>> errors = IntStream.range(0, count)
                .mapToObj(index -> magnificationErrors(PictureCase.mock(SEED, index, 60)))
                .toList();
        System.out.println(IntStream.range(0, errors.get(0).size())
                .mapToDouble(way ->
                        Robust.median(errors.stream().flatMapToDouble(cluster -> DoubleStream.of(cluster.get(way)))))
                .mapToObj(error -> Text.format("%.3f", error))
                .collect(Collectors.joining(" | ", "| " + count + " | ", " |")));
    }

    /** For each column of the table. */
    private static List<double[]> magnificationErrors(MockCluster mock) {
        List<PictureCase> pictures = PictureCase.bandsAndPng(mock);
        return Stream.concat(Stream.of(pictures.get(0)), pictures.stream().map(PictureCase::withPictureMembers))
                .map(way -> PictureScore.magnificationErrors(mock, way.fit()).toArray())
                .toList();
    }

    static void printSuggestions(long seed, int count) {
        List<MockCluster> mocks = IntStream.range(0, count)
                .mapToObj(index -> PictureCase.mock(seed, index, 100))
                .toList();
        List<List<PictureCase>> pictures =
                mocks.stream().map(PictureCase::bandsAndPng).toList();
        System.out.println(
                "\n| picture | score at least | suggestions | precision | recall | pictures with one, if all systems are listed |\n| --- | --: | --: | --: | --: | --: |");
        for (int kind = 0; kind < 2; kind++) {
            List<Judged> judged = new ArrayList<>();
            List<Double> bestFalse = new ArrayList<>();
            int hidden = 0;
            for (int i = 0; i < count; i++) {
                PictureCase whole = pictures.get(i).get(kind);
                judged.addAll(judged(mocks.get(i), whole.withFirstSystems(GIVEN).withPictureMembers()));
                hidden += whole.catalog().systems().size() - GIVEN;
                PictureScore.newSystems(whole.withPictureMembers()).stream()
                        .limit(1)
                        .forEach(best -> bestFalse.add(best.score()));
            }
            for (int least : SCORES) {
                long offered =
                        judged.stream().filter(each -> each.score >= least).count();
                long right = judged.stream()
                        .filter(each -> each.score >= least && each.right)
                        .count();
                System.out.println(Text.format(
                        "| %s | %d | %d | %.0f%% | %.0f%% | %d of %d |",
                        pictures.get(0).get(kind).name(),
                        least,
                        offered,
                        100.0 * right / offered,
                        100.0 * right / hidden,
                        bestFalse.stream().filter(score -> score >= least).count(),
                        count));
            }
        }
    }

    private static List<Judged> judged(MockCluster mock, PictureCase given) {
        List<List<Point>> truth = mock.survey().sources().stream()
                .skip(GIVEN)
                .map(source ->
                        source.images().stream().map(PointImage::position).toList())
                .toList();
        Set<Integer> found = new HashSet<>();
        List<Judged> judged = new ArrayList<>();
        for (Suggestion suggestion : PictureScore.newSystems(given)) {
            OptionalInt system = PictureScore.trueSystemOf(suggestion, truth, given);
            judged.add(new Judged(suggestion.score(), system.isPresent() && found.add(system.getAsInt())));
        }
        return judged;
    }
}
