package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The reference data that the benchmarks run on. */
final class Inputs {
    static final Path MOCKS = Path.of("..", "shared", "reference", "mocks");
    static final Path THREE_HUNDRED_QUADS = MOCKS.resolve("structured/makegalKLsersic.ims600");
    static final Path MERGER = MOCKS.resolveSibling("catalogs/macs0416_bergamini.cat");
    static final Path MERGER_MEMBERS = MOCKS.resolveSibling("halos/macs0416_members.cat");
    static final String MERGER_REDSHIFT = "0.396";
    static final String THOUSAND_IMAGES = MOCKS.resolveSibling("large/irtysh.txt") + " --lens-redshift 0.4";
    static final String WEBB_MATCH = "1.1@1057.7,1413.3;1.2@1179,1668.3;1.3@1414.8,1859.5";
    static final String ON_WEBBS_PICTURE = MOCKS.resolveSibling("catalogs/smacs0723_arcs.dat")
            + " --lens-redshift 0.39 --image " + MOCKS.resolveSibling("pictures/smacs0723_webb.jpg")
            + " --match " + WEBB_MATCH;
    static final Grid MAP = new Grid(new Point(250, 250), 0.5, 1001);

    private Inputs() {}

    static List<Quad> quads() {
        return CatalogReader.read(THREE_HUNDRED_QUADS).systems().stream()
                .map(system -> Quad.of(system.name(), system.positions()))
                .toList();
    }

    /** Four images a system and no order, as clicks give them. */
    static Catalog clicks(int quads) {
        return Catalog.of(
                "clicks",
                Frame.PIXELS,
                quads().stream()
                        .limit(quads)
                        .map(quad -> ImageSystem.of(
                                quad.name(),
                                IntStream.range(0, 4)
                                        .mapToObj(i -> LensedImage.at(
                                                "" + i, quad.images().get(i)))
                                        .toList()))
                        .toList());
    }
}
