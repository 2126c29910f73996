package fiji.plugin.fsq.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.testing.ExactLens;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class WittHyperbolaTest {
    @Test
    void fourPointsOfAKnownHyperbolaGiveItBack() {
        Affine place = Affine.similarity(1, 0.3, false, new Point(5, -2));
        List<Point> points = DoubleStream.of(1, 3, -2, -0.5)
                .mapToObj(u -> place.apply(new Point(u, 6 / u)))
                .toList();
        WittHyperbola hyperbola = WittHyperbola.through(points).orElseThrow();
        assertThat(hyperbola.middle().distanceTo(new Point(5, -2))).isLessThan(1e-9);
        List<List<Point>> branches = hyperbola.branches(new Square(new Point(4, 0), 20));
        assertThat(branches).hasSize(2).noneMatch(List::isEmpty);
        assertThat(branches.stream().flatMap(List::stream).map(place.inverse()::apply))
                .allSatisfy(uv -> assertThat(uv.x() * uv.y()).isCloseTo(6, within(1e-8)));
    }

    @Test
    void theCenterOfAnEllipticalPotentialLiesOnEveryQuadsHyperbola() {
        for (ImageSystem system : ExactLens.OFF_CENTER.catalog(20, 0, 1).systems()) {
            double level =
                    WittHyperbola.through(system.positions()).orElseThrow().level(ExactLens.OFF_CENTER.center());
            assertThat(level).isCloseTo(0, within(1e-6));
        }
    }
}
