package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.analysis.finding.SystemFlag;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.EllipseCalibration;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.StructureRank;
import fiji.plugin.fsq.option.MacroOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Prints the tables of docs/accuracy.md. Given a file's name, it refits the constants into that file instead. */
public final class Validate {
    private static final List<Integer> FITTED_QUADS = List.of(3, 5, 8, 13, 50, 300);
    private static final List<Integer> SHOWN_QUADS = List.of(3, 13, 300);
    private static final int USUAL_QUADS = 13;

    private final Population smooth = Population.reference("smooth");
    private final Population structured = Population.reference("structured");

    private Validate() {}

    public static void main(String[] args) throws IOException {
        Validate validate = new Validate();
        if (args.length > 0) {
            Files.writeString(Path.of(args[0]), validate.constants());
            return;
        }
        RealHalos.print(false);
        RealHalos.print(true);
        ModelValidation.printLeftOut();
        FewSystems.print();
        SeedSpread.print();
        MeasuredLenses.print();
        MemberMasses.print();
        Twins.print();
        HubbleValidation.print();
        Interlopers.print(Interlopers.UNSEEN_SEED, 40);
        HaloValidation.print();
        ModelValidation.printMocks(HaloValidation.UNSEEN_SEED, 210);
        ModelValidation.printOffsets(HaloValidation.UNSEEN_SEED_OF_OFFSETS);
        LackingInputs.print(HaloValidation.UNSEEN_SEED);
        System.out.println();
        validate.printReferenceMocks();
        validate.printSimulated();
        validate.printOrders();
        validate.printFlags();
        System.out.println(
                "\n| catalog | fsq, ″ | potential, ″ | witt, ″ | halos, ″ |\n| --- | --: | --: | --: | --: |");
        RealCenters.rows().forEach(System.out::println);
        LightValidation.print();
        SourceValidation.print();
    }

    private List<Trial> fittingTrials(Method method) {
        return FITTED_QUADS.stream()
                .flatMap(quads -> Trial.run(structured, method, quads).stream())
                .toList();
    }

    /** A smooth cluster shares its fold with its structured twin. */
    private void printReferenceMocks() {
        System.out.println(Score.HEADER);
        for (Method method : Method.SINGLE_CENTER) {
            List<Trial> trials = fittingTrials(method);
            Function<Trial, EllipseCalibration> heldOut = CalibrationFit.heldOut(trials);
            for (int quads : SHOWN_QUADS) {
                List<Trial> shown = trials.stream()
                        .filter(trial -> trial.group().equals(String.valueOf(quads)))
                        .toList();
                System.out.println(new Score(shown, heldOut).row(structured.name(), method));
            }
            System.out.println(new Score(Trial.run(smooth, method, USUAL_QUADS), heldOut).row(smooth.name(), method));
        }
    }

    private void printSimulated() {
        System.out.println("\n" + Score.HEADER);
        for (Map<String, String> options : List.<Map<String, String>>of(
                Map.of(),
                Map.of("substructure", "0"),
                Map.of("noise", "1"),
                Map.of("shear", "0.05"),
                Map.of("second_halo", "0.5"))) {
            String name = options.isEmpty() ? "default" : "`" + MacroOptions.write(options) + "`";
            Population population = Population.simulated(name, options, options.isEmpty() ? 300 : 2 * USUAL_QUADS);
            for (Method method : Method.SINGLE_CENTER) {
                EllipseCalibration shipped = EllipseCalibration.of(method);
                System.out.println(
                        new Score(Trial.run(population, method, USUAL_QUADS), trial -> shipped).row(name, method));
            }
        }
    }

    private void printOrders() {
        System.out.println(
                "\n| clusters | quads | right | marked doubtful | wrong ones marked |\n| --- | --: | --: | --: | --: |");
        for (Population population : List.of(smooth, structured)) {
            System.out.println(OrderScore.of(population.draws(USUAL_QUADS), 4).row(population.name()));
        }
    }

    private void printFlags() {
        System.out.println(
                "\n| clusters | stray | doubtful order | knot | any warning |\n| --- | --: | --: | --: | --: |");
        for (Population population : List.of(smooth, structured)) {
            List<Report> reports = population.draws(USUAL_QUADS).parallelStream()
                    .map(draw -> Analysis.run(
                            draw.catalog(),
                            Settings.defaults().with("subset_count", "3").with("peak_draws", "100")))
                    .toList();
            String shares = Stream.of(SystemFlag.STRAY, SystemFlag.DOUBTFUL_ORDER, SystemFlag.KNOT)
                    .map(flag -> Score.percent(
                            reports,
                            report -> report.systems().stream()
                                    .anyMatch(system -> system.flags().contains(flag))))
                    .map(share -> Text.format("%.0f%%", share))
                    .collect(Collectors.joining(" | "));
            System.out.println(Text.format(
                    "| %s | %s | %.0f%% |",
                    population.name(),
                    shares,
                    Score.percent(reports, report -> report.results().get(0).status() != Status.OK)));
        }
    }

    private String constants() {
        List<String> lines = new ArrayList<>(
                List.of(
                        "# Written by .ci/validate --refit, from the mock clusters of Lasko, Williams & Ghosh (2023).",
                        "# For each method: shift, then many and few at 68%, then many and few at 95%. See EllipseCalibration."));
        for (Method method : Method.SINGLE_CENTER) {
            EllipseCalibration fitted = CalibrationFit.to(fittingTrials(method));
            lines.add(property(
                    Text.key(method),
                    DoubleStream.of(
                            fitted.shift(),
                            fitted.at68().many(),
                            fitted.at68().few(),
                            fitted.at95().many(),
                            fitted.at95().few())));
        }

        lines.add("# For each population and number of quads: the FSQ's delta, in the middle of each 5% of the draws.");
        for (Population population : List.of(smooth, structured)) {
            for (int quads : StructureRank.QUAD_COUNTS) {
                double[] deltas = population.draws(quads).parallelStream()
                        .mapToDouble(draw -> Math.sqrt(Trial.fit(Method.FSQ, draw.quads()).residuals().stream()
                                        .mapToDouble(r -> r * r)
                                        .sum()
                                / quads))
                        .toArray();
                DoubleStream percents = DoubleStream.iterate(
                        StructureRank.PERCENT_STEP / 2.0, p -> p < 100, p -> p + StructureRank.PERCENT_STEP);
                lines.add(property(
                        "delta." + population.name() + "." + quads,
                        percents.map(p -> StatUtils.percentile(deltas, p))));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private static String property(String key, DoubleStream values) {
        return values.mapToObj(value -> Text.significant(value, 3)).collect(Collectors.joining(" ", key + "=", ""));
    }
}
