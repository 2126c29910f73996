package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockField;
import fiji.plugin.fsq.simulation.MockSource;
import fiji.plugin.fsq.testing.Simulated;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackProjectionTest {
    private static final double WIDTH = 20;

    /** The source is a blob that lies off the point whose images are listed. */
    @Test
    void theTrueLensMapsEveryImageOntoItsSource() {
        MockCluster cluster =
                Simulated.cluster("quads=1 seed=4 central_images=false max_magnification=10 substructure=0");
        MockSource source = cluster.survey().sources().get(0);
        double efficiency = cluster.truth().plane().efficiency(source.redshift());
        Point offset = new Point(1.5, -1);
        ImagePlus picture = IJ.createImage("lensed", MockField.WIDTH, MockField.HEIGHT, 1, 32);
        for (int i = 0; i < MockField.WIDTH * MockField.HEIGHT; i++) {
            Point pixel = new Point(i % MockField.WIDTH + 1, MockField.HEIGHT - i / MockField.WIDTH);
            double apart = cluster.mass()
                    .lens()
                    .at(pixel)
                    .times(efficiency)
                    .sourceOf(pixel)
                    .distanceTo(source.source().plus(offset));
            picture.getProcessor().setf(i, (float) Math.exp(-apart * apart / 2));
        }
        Observation observation = Observation.of(picture);
        ImageProcessor tiles = new BackProjection(
                        observation,
                        observation.locate(cluster.catalog()),
                        cluster.mass().lens(),
                        efficiency)
                .of(cluster.catalog().systems().get(0), WIDTH, image -> Optional.empty())
                .getProcessor();
        assertThat(tiles.getWidth()).isEqualTo(4 * BackProjection.TILE);
        for (int tile = 0; tile < 4; tile++) {
            assertThat(brightMiddle(tiles, tile).distanceTo(offset)).isLessThan(0.2);
        }
    }

    /** From the tile's middle, in the picture's pixels. */
    private static Point brightMiddle(ImageProcessor tiles, int tile) {
        int side = BackProjection.TILE;
        return Point.mean(IntStream.range(0, side * side)
                .filter(i -> tiles.getf(tile * side + i % side, i / side) > 0.5)
                .mapToObj(i -> new Point(i % side + 0.5 - side / 2.0, side / 2.0 - i / side - 0.5).times(WIDTH / side))
                .toList());
    }
}
