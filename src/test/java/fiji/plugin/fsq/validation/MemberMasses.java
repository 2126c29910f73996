package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.FittedMember;
import fiji.plugin.fsq.halo.measure.GalaxyMass;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockMember;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The members' dispersions and masses, against the simulator's and against spectra. Nothing was tuned to the spectra. */
final class MemberMasses {
    static final String DISPERSION = "a member's dispersion";
    static final String MASS = "a member's mass";

    private static final double MATCH_ARCSEC = 1;

    /** What the simulator's galaxies keep of their strength: their core is a hundredth of their cut. */
    private static final double BEYOND_CORE = 0.99;

    /** A galaxy's dispersion in the model, and that of its stars. */
    private record Pair(Interval model, double stars, double error) {
        double ratio() {
            return model.value() / stars;
        }

        /** Within the side of the interval that faces the stars' value, and their error, in quadrature. */
        boolean agrees() {
            double side = stars > model.value() ? model.high() - model.value() : model.value() - model.low();
            return Math.abs(stars - model.value()) <= Math.hypot(side, error);
        }
    }

    private MemberMasses() {}

    static void print() {
        System.out.println("\n" + Check.HEADER);
        onMocks(HaloCase.likeReal(HaloValidation.UNSEEN_SEED, 42, HaloValidation.WITH_MEMBERS))
                .values()
                .forEach(checks -> System.out.println(Check.row("", checks)));
        System.out.println(
                "\n| members of MACS0416 | galaxies | σ0 over the stars' dispersion: median | central 68% | agree within 1 σ |\n| --- | --: | --: | --: | --: |");
        List<Pair> pairs = inMacs0416();
        printRow("all that were measured", pairs);
        printRow(
                "above 150 km/s",
                pairs.stream().filter(pair -> pair.stars > 150).toList());
    }

    /** By the name of what was checked. */
    static Map<String, List<Check>> onMocks(List<MockCluster> mocks) {
        return Check.byName(MockChecks.map(
                mocks,
                checks -> checks.mock().mass().members().stream()
                        .flatMap(truth -> check(truth, checks.mock().truth().plane(), checks.model())))
                .stream());
    }

    private static Stream<Check> check(MockMember truth, LensPlane plane, MassModel model) {
        double b = BEYOND_CORE * truth.strength();
        return massAt(model, truth.center(), 1e-6)
                .flatMap(stated -> Stream.of(
                        Check.relative(DISPERSION, stated.dispersionKmPerS(), plane.velocityDispersion(b)),
                        Check.relative(
                                MASS, stated.massMsun(), Math.PI * b * truth.cut() * plane.massPerSquareUnit())));
    }

    /** Granata et al. (2026). */
    private static List<Pair> inMacs0416() {
        RealHalos cluster = RealHalos.named("MACS0416");
        Report report = cluster.analyze(cluster.withMembers());
        SkyMapping sky = report.catalog().frame().sky().orElseThrow();
        List<Pair> pairs = new ArrayList<>();
        for (Map<String, String> row : Reference.rows(Reference.path("halos/macs0416_dispersions.csv"))) {
            Point place = sky.fromSky(new SkyPosition(Reference.number(row, "ra"), Reference.number(row, "dec")));
            massAt(report.halos().orElseThrow(), place, MATCH_ARCSEC)
                    .forEach(stated -> pairs.add(new Pair(
                            stated.dispersionKmPerS(),
                            Reference.number(row, "sigma_kms"),
                            Reference.number(row, "error_kms"))));
        }
        return pairs;
    }

    /** That of the nearest fitted member, if it lies within reach. */
    private static Stream<GalaxyMass> massAt(MassModel model, Point place, double reach) {
        List<FittedMember> members = model.members();
        return IntStream.range(0, members.size())
                .filter(index -> members.get(index).galaxy().position().distanceTo(place) < reach)
                .boxed()
                .min(Comparator.comparingDouble(
                        index -> members.get(index).galaxy().position().distanceTo(place)))
                .flatMap(index -> GalaxyMass.ofMember(model, index))
                .stream();
    }

    private static void printRow(String name, List<Pair> pairs) {
        Interval ratio = Interval.of(pairs.stream().mapToDouble(Pair::ratio).toArray());
        System.out.println(Text.format(
                "| %s | %d | %.2f | %.2f to %.2f | %.0f%% |",
                name, pairs.size(), ratio.value(), ratio.low(), ratio.high(), Score.percent(pairs, Pair::agrees)));
    }
}
