package fiji.plugin.fsq.simulation.render;

import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.catalog.CatalogWriter;
import fiji.plugin.fsq.io.catalog.ExportFormat;
import fiji.plugin.fsq.io.fits.FitsRaster;
import fiji.plugin.fsq.io.fits.FitsWriter;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockField;
import fiji.plugin.fsq.simulation.MockMember;
import fiji.plugin.fsq.simulation.MockSource;
import fiji.plugin.fsq.simulation.SimulationOptions;
import fiji.plugin.fsq.sky.SkyPosition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Writes a mock cluster's catalog, mass map and image. */
public final class MockFiles {
    /** The mass map's nodes lie this many pixels apart. */
    private static final int MASS_STEP = 4;

    private static final List<String> BANDS = List.of("red", "green", "blue");

    private MockFiles() {}

    public static void writeCatalog(Path folder, MockCluster cluster) {
        Path file = folder.resolve(cluster.catalogFile());
        if (cluster.options().isGiven(SimulationOptions.SYSTEMS)) {
            CatalogWriter.write(
                    file,
                    cluster.catalog().inFrame(Frame.pixelsOf(cluster.truth().wcs()), point -> point),
                    ExportFormat.CSV);
        } else {
            writeIms(file, cluster);
        }
    }

    /** In pixels and on the sky, so that it serves either catalog. */
    public static void writeMembers(Path file, MockCluster cluster) {
        List<List<Cell>> rows = new ArrayList<>();
        for (MockMember member : cluster.mass().members()) {
            SkyPosition sky = cluster.truth().wcs().toSky(member.center());
            rows.add(DoubleStream.of(
                            member.center().x(), member.center().y(), sky.raDeg(), sky.decDeg(), member.magnitude())
                    .mapToObj(Cell::of)
                    .toList());
        }
        CsvWriter.write(file, new Table(List.of("x_pixel", "y_pixel", "ra", "dec", "mag"), rows));
    }

    /** In the method authors' columns: source, images, x, y, magnification, source x, source y, arrival order. */
    public static void writeIms(Path file, MockCluster cluster) {
        List<ImageSystem> systems = cluster.catalog().systems();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < systems.size(); i++) {
            MockSource quad = cluster.survey().sources().get(i);
            List<Point> observed = systems.get(i).positions();
            for (int image = 0; image < observed.size(); image++) {
                text.append(Text.format(
                                "%7d %2d %12.7f %12.7f %15.7f %12.7f %12.7f %3d",
                                i + 1,
                                observed.size(),
                                observed.get(image).x(),
                                observed.get(image).y(),
                                quad.seen().get(image).magnification(),
                                quad.source().x(),
                                quad.source().y(),
                                image + 1))
                        .append('\n');
            }
        }
        SafeFile.writeText(file, text.toString());
    }

    /** Rows of x, y and the convergence for a source at redshift 2; y runs fastest. */
    public static void writeMas(Path file, MockCluster cluster) {
        StringBuilder text = new StringBuilder();
        for (int x = MASS_STEP / 2; x <= MockField.WIDTH; x += MASS_STEP) {
            for (int y = MASS_STEP / 2; y <= MockField.HEIGHT; y += MASS_STEP) {
                double convergence = cluster.mass().lens().at(new Point(x, y)).convergence();
                text.append(x + " " + y + " " + Text.significant(convergence, 6) + "\n");
            }
        }
        SafeFile.writeText(file, text.toString());
    }

    /** A plain table in RA and Dec, with delays in days. */
    public static void writeSkyCatalog(Path file, MockCluster cluster) {
        List<String> columns = new ArrayList<>(List.of("system", "image", "ra", "dec", "z", "order", "delay"));
        if (cluster.catalog().systems().stream().anyMatch(ImageSystem::isTimed)) {
            columns.add("delay_error_days");
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (ImageSystem system : cluster.catalog().systems()) {
            for (LensedImage image : system.images()) {
                SkyPosition sky = cluster.truth().wcs().toSky(image.position());
                List<Cell> row = List.of(
                        Cell.of(system.name()),
                        Cell.of(image.id()),
                        Cell.of(sky.raDeg()),
                        Cell.of(sky.decDeg()),
                        Cell.of(system.redshift()),
                        image.order().isPresent() ? Cell.of(image.order().getAsInt()) : Cell.EMPTY,
                        image.delay().isPresent()
                                ? Cell.of(Text.significant(image.delay().getAsDouble(), 9))
                                : Cell.EMPTY,
                        Cell.of(image.errors().delayDays()));
                rows.add(row.subList(0, columns.size()));
            }
        }
        CsvWriter.write(file, new Table(columns, rows));
    }

    /** The mean of the bands; with {@code systems}, each band too. */
    public static void writeFits(Path folder, MockCluster cluster, Exposure exposure) {
        writeFits(folder.resolve(cluster.name() + ".fits"), cluster, exposure.gray());
        for (int band = 0; band < BANDS.size() && cluster.options().isGiven(SimulationOptions.SYSTEMS); band++) {
            writeFits(folder.resolve(cluster.name() + "_" + BANDS.get(band) + ".fits"), cluster, exposure.band(band));
        }
    }

    private static void writeFits(Path file, MockCluster cluster, float[] pixels) {
        FitsWriter.write(
                file,
                new FitsRaster(MockField.WIDTH, MockField.HEIGHT, pixels),
                Optional.of(cluster.truth().wcs()),
                List.of(
                        FitsWriter.text("OBJECT", cluster.name(), ""),
                        FitsWriter.text("ORIGIN", "Simulated by FSQ", "not an observation")));
    }
}
