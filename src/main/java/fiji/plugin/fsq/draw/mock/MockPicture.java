package fiji.plugin.fsq.draw.mock;

import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.draw.picture.Observation;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.lens.Field;
import fiji.plugin.fsq.lens.MockCluster;
import fiji.plugin.fsq.lens.SimulationOptions;
import fiji.plugin.fsq.lens.render.Exposure;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** A mock cluster's color picture. */
public final class MockPicture {
    private MockPicture() {}

    /** With the cluster's WCS. It is not shown. */
    public static ImagePlus imageOf(MockCluster cluster, Exposure exposure) {
        String title =
                "Simulated " + cluster.name() + ", seed " + cluster.options().get(SimulationOptions.SEED);
        ImagePlus image = new ImagePlus(title, new ColorProcessor(Field.WIDTH, Field.HEIGHT, exposure.colors()));
        Observation.of(image).align(Frame.pixelsOf(cluster.truth().wcs()), Affine.IDENTITY);
        return image;
    }

    public static void writePng(Path file, Exposure exposure) {
        BufferedImage picture = new BufferedImage(Field.WIDTH, Field.HEIGHT, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, Field.WIDTH, Field.HEIGHT, exposure.colors(), 0, Field.WIDTH);
        SafeFile.write(file, scratch -> ImageIO.write(picture, "png", scratch.toFile()));
    }
}
