package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** The sample cluster that ships with the plugin, as a source of reports to draw. */
final class SampleReport {
    static final Catalog CATALOG = CatalogReader.read(Path.of("sample-images", "cluster.ims"));
    static final Report REPORT = Analysis.run(CATALOG, Settings.defaults().with("step", "4"));
    static final DeltaMap MAP = REPORT.deltaMap(Progress.NONE).orElseThrow();
    static final int HEIGHT = 560;

    private SampleReport() {}

    /** A black picture as large as the sample's. */
    static ImagePlus blank() {
        return new ImagePlus("blank", new ByteProcessor(720, HEIGHT));
    }

    static BufferedImage read(Path png) {
        try {
            return ImageIO.read(png.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
