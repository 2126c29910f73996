package fiji.plugin.fsq.halo.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.fit.OwnLens;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.LensSolver;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The drawn lenses against the lens equation, and what is measured on them against a lens whose truth is known. */
class MassModelTest {
    private static final OwnLens TRUTH = OwnLens.of(1, 12, 0.05);
    private static final MassModel MODEL = model(TRUTH.catalog());
    private static final MassModel WITH_MEMBERS = model(TRUTH.withMembers());

    private static MassModel model(Catalog catalog) {
        return MassModel.of(
                OwnLens.fit(catalog),
                new ModelOptions(
                        OptionalDouble.of(2.5),
                        OptionalDouble.empty(),
                        true,
                        OptionalInt.of(100),
                        1,
                        Optional.empty()));
    }

    @Test
    void everyDrawSendsASystemsImagesToOneSourceAndHasNoNegativeGalaxy() {
        FittedImages images = WITH_MEMBERS.posterior().images();
        WITH_MEMBERS.draws().stream().forEach(draw -> {
            Lens lens = draw.lens();
            for (int s = 0; s < images.systems().size(); s++) {
                double efficiency = 1 / draw.distanceRatios()[s];
                List<Point> sources = IntStream.range(images.firstImage(s), images.firstImage(s + 1))
                        .mapToObj(i -> draw.terms()
                                .images()
                                .get(i)
                                .minus(lens.at(draw.terms().images().get(i))
                                        .deflection()
                                        .plus(draw.ownDeflections().get(i))
                                        .times(efficiency)))
                        .toList();
                assertThat(Spread.of(sources).rms()).isLessThan(1e-3);
            }
            assertThat(draw.members()).allMatch(member -> member.b() > 0);
        });
    }

    @Test
    void measuringTheSharedTermsIsMeasuringEachLens() {
        List<Point> points =
                IntStream.range(0, 150).mapToObj(k -> Point.polar(0.3 * k, k)).toList();
        LensField[][] fields = WITH_MEMBERS.draws().fieldsAt(points);
        double[][] potentials = WITH_MEMBERS.draws().potentialsAt(points);

        for (int draw : new int[] {0, 99}) {
            Lens lens = WITH_MEMBERS.draws().get(draw).lens();
            for (int i = 0; i < points.size(); i++) {
                assertThat(fields[draw][i]
                                .deflection()
                                .distanceTo(lens.at(points.get(i)).deflection()))
                        .isLessThan(1e-8);
                assertThat(fields[draw][i].inverseMagnification())
                        .isCloseTo(lens.at(points.get(i)).inverseMagnification(), within(1e-8));
                assertThat(potentials[draw][i]).isCloseTo(lens.potential(points.get(i)), within(1e-7));
            }
        }
    }

    @Test
    void theMapsAreTheLensAndThePotentialsSlopeIsTheDeflection() {
        GridValues potential = WITH_MEMBERS.maps().potential(1);
        GridValues deflection = WITH_MEMBERS.maps().linear(SampledLens.Field.DEFLECTION_X, 1);
        Grid grid = potential.grid();
        for (int column = 200; column < 320; column += 7) {
            double exact = WITH_MEMBERS.lens().at(grid.node(column, 300)).deflectionX();

            assertThat(deflection.at(column, 300)).isCloseTo(exact, within(0.005));
            assertThat((potential.at(column + 1, 300) - potential.at(column - 1, 300)) / (2 * grid.step()))
                    .isCloseTo(exact, within(0.02));
        }
    }

    @Test
    void aTargetGetsTheTrueMagnificationAndNumberOfImages() {
        ImageSystem system = TRUTH.catalog().systems().get(0);
        Point image = system.positions().get(0);
        Point far = new Point(7, 60);

        List<MagnifiedTarget> targets = MagnifiedTarget.of(
                MODEL,
                List.of(
                        new Target("listed", image, system.redshift()),
                        new Target("far", far, OptionalDouble.of(1)),
                        new Target("in front", image, OptionalDouble.of(0.2))));

        assertThat(targets.get(0).magnification().signed())
                .isCloseTo(
                        TRUTH.lens()
                                .at(image)
                                .times(OwnLens.PLANE.efficiency(
                                        system.redshift().orElseThrow()))
                                .magnification(),
                        withinPercentage(10));
        assertThat(targets)
                .extracting(MagnifiedTarget::images)
                .containsExactly(system.images().size(), 1, 1);
        assertThat(targets).extracting(MagnifiedTarget::constrained).containsExactly(true, false, true);
        assertThat(targets.get(2).magnification().size()).isEqualTo(new Interval(1, 1, 1));
    }

    @Test
    void theSourceAreaIsThatOfSourcesThrownAtTheTrueLens() {
        LensSolver solver = new LensSolver(TRUTH.lens(), new Square(Point.ORIGIN, 150));
        Grid sources = new Grid(TRUTH.centers().get(0), 0.5, 70);
        long bright = IntStream.range(0, 70 * 70)
                .filter(node -> solver.solve(sources.node(node), 1).images().stream()
                        .anyMatch(image -> Math.abs(image.magnification()) >= 10))
                .count();

        SourceArea area = MODEL.maps().sourceAreas().stream()
                .filter(row -> row.magnification() == 10)
                .findFirst()
                .orElseThrow();

        assertThat(area.area().value()).isCloseTo(0.25 * bright, withinPercentage(15));
    }

    @Test
    void theErrorMapIsTheSpreadOfTheDrawsThere() {
        GridValues map = MODEL.maps().convergenceError();
        Point at = map.grid().node(330, 300);

        double[] drawn = MODEL.draws().stream()
                .mapToDouble(draw -> draw.lens().at(at).convergence())
                .toArray();

        assertThat(map.at(330, 300)).isCloseTo(Interval.of(drawn).error(), withinPercentage(30));
    }

    @Test
    void anImageThatWasMovedIsMissedByAsMuchOnceItIsLeftOut() {
        Point moved = TRUTH.catalog().systems().get(3).positions().get(0).plus(new Point(0.9, -1.2));

        MassModel model = model(CatalogDraft.of(TRUTH.catalog())
                .move(new ImageRef("4", 0), moved)
                .catalog());

        assertThat(model.leftOut().missOf("4", 0).orElseThrow()).isCloseTo(1.5, withinPercentage(25));
    }
}
