package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.draw.truth.LiveSource;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockField;
import fiji.plugin.fsq.simulation.MockPictureOptions;
import fiji.plugin.fsq.simulation.SimulationOptions;
import fiji.plugin.fsq.simulation.render.Exposure;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** A mock cluster's color picture. */
public final class MockPicture {
    private MockPicture() {}

    /** With the cluster's WCS, and what {@link MockPictureOptions} ask for. It is not shown. */
    public static ImagePlus imageOf(MockCluster cluster, OptionValues options, Progress progress) {
        double clusterRedshift = cluster.truth().plane().redshift();
        if (options.get(MockPictureOptions.SOURCE_REDSHIFT) <= clusterRedshift) {
            throw new UsageException("source_redshift must be above the cluster's redshift, which is "
                    + Text.significant(clusterRedshift, 3) + ".");
        }
        String title = "Simulated " + cluster.name() + ", seed " + options.get(SimulationOptions.SEED);
        ImagePlus image = new ImagePlus(
                title,
                new ColorProcessor(
                        MockField.WIDTH,
                        MockField.HEIGHT,
                        Exposure.of(cluster, progress).colors()));
        Observation.of(image).align(Frame.pixelsOf(cluster.truth().wcs()), Affine.IDENTITY);
        if (options.get(MockPictureOptions.KEEP_QUADS)) {
            DrawnPicks.store(image, cluster.catalog());
        }
        if (options.get(MockPictureOptions.OVERLAY)) {
            LiveSource.addTo(image, cluster, options);
            List.of(LiveSource.LENS, LiveSource.SOURCE).forEach(group -> OverlayKeeper.keep(image, group, () -> {}));
        }
        return image;
    }

    public static String truthOf(MockCluster cluster) {
        EllipticalShape halo = cluster.truth().halo();
        return Text.format(
                "True center: %.2f, %.2f px%nMajor axis: %.1f°, axis ratio: %.3f%nSolver misses: %d of %s",
                halo.center().x(),
                halo.center().y(),
                Math.toDegrees(halo.angleRad()),
                halo.axisRatio(),
                cluster.survey().misses(),
                Text.count(cluster.survey().solved(), "source"));
    }

    public static void writePng(Path file, Exposure exposure) {
        BufferedImage picture = new BufferedImage(MockField.WIDTH, MockField.HEIGHT, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, MockField.WIDTH, MockField.HEIGHT, exposure.colors(), 0, MockField.WIDTH);
        SafeFile.write(file, scratch -> ImageIO.write(picture, "png", scratch.toFile()));
    }
}
