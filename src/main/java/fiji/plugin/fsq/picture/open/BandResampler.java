package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.fits.FitsRaster;
import fiji.plugin.fsq.io.fits.Hdu;
import fiji.plugin.fsq.io.fits.PixelSection;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.picture.place.Registration;
import fiji.plugin.fsq.sky.Wcs;
import ij.process.FloatProcessor;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads a FITS image onto another's grid, through the sky. Only the part that falls on that grid is read. */
final class BandResampler {
    /** The map between two images is straight over this many pixels, to a hundredth of one. */
    private static final int MESH = 32;

    private static final int MARGIN = 3;

    private final Path path;
    private final ScreenFrame screen;
    private final int meshColumns;

    BandResampler(Path path, ScreenFrame screen) {
        this.path = path;
        this.screen = screen;
        meshColumns = screen.width() / MESH + 2;
    }

    /** What its header cannot be trusted in goes to the listener. */
    FloatProcessor onto(Wcs grid, Progress progress, Consumer<String> warnings) {
        FitsFile file = new FitsFile(path);
        Hdu hdu = file.image(Optional.empty());
        Registration own =
                Registration.of(String.valueOf(path.getFileName()), hdu.header().cards(), Affine.IDENTITY);
        Wcs wcs = own.wcs()
                .orElseThrow(() -> problem("it has no usable WCS, so it cannot be laid on the red band. "
                        + String.join(" ", own.warnings())));
        own.warnings().forEach(warnings);
        List<Point> mesh = IntStream.range(0, meshColumns * (screen.height() / MESH + 2))
                .mapToObj(node -> wcs.fromSky(grid.toSky(screen.toFits(
                        ScreenPoint.ofPoint(node % meshColumns * MESH, Math.floorDiv(node, meshColumns) * MESH)))))
                .toList();
        PixelSection section = section(hdu, mesh);
        FitsRaster source = file.read(hdu, 1, section, progress);
        BandCoverage.blankFill(source.values());
        List<Point> inSection = mesh.stream().map(section.toPixel()::apply).toList();
        FloatProcessor band = new FloatProcessor(screen.width(), screen.height());
        Parallel.forEach(
                screen.height(),
                "Resampling " + path.getFileName(),
                progress,
                row -> fill(band, row, inSection, source));
        return band;
    }

    /** A much finer band is binned, so that all its light counts. */
    private PixelSection section(Hdu hdu, List<Point> mesh) {
        int bin = (int) Math.max(1, mesh.get(0).distanceTo(mesh.get(1)) / MESH + 0.01);
        DoubleSummaryStatistics x = mesh.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = mesh.stream().mapToDouble(Point::y).summaryStatistics();
        PixelSection section = new PixelSection(
                (int) Math.max(1, x.getMin() - MARGIN * bin),
                (int) Math.min(hdu.width(), x.getMax() + MARGIN * bin),
                (int) Math.max(1, y.getMin() - MARGIN * bin),
                (int) Math.min(hdu.height(), y.getMax() + MARGIN * bin),
                bin);
        if (section.left() < 1 || section.width() < 2 || section.height() < 2) {
            throw problem("it does not overlap the red band. Check that they show the same field.");
        }
        return section;
    }

    private void fill(FloatProcessor band, int row, List<Point> mesh, FitsRaster source) {
        double down = (double) (row % MESH) / MESH;
        for (int left = 0; left < screen.width(); left += MESH) {
            int node = row / MESH * meshColumns + left / MESH;
            Point from = mesh.get(node)
                    .times(1 - down)
                    .plus(mesh.get(node + meshColumns).times(down));
            Point step = mesh.get(node + 1)
                    .times(1 - down)
                    .plus(mesh.get(node + 1 + meshColumns).times(down))
                    .minus(from)
                    .times(1.0 / MESH);
            for (int i = 0; i < MESH && left + i < screen.width(); i++) {
                band.setf(left + i, row, source.interpolated(from.x() + i * step.x(), from.y() + i * step.y()));
            }
        }
    }

    private FsqException problem(String sentence) {
        return FsqException.at(path.toString(), 0, sentence.strip());
    }
}
