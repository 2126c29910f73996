package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.analysis.table.ModelMap;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.Version;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.sky.Wcs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nom.tam.fits.HeaderCard;

/** Writes a map as FITS. Catalog units are its WCS, or its alternate WCS "A" where the sky is known. */
public final class MapFits {
    private MapFits() {}

    public static void write(Path file, DeltaMap map, Catalog catalog) {
        write(
                file,
                List.of(new GridValues(map.grid(), map.values())),
                catalog,
                List.of(
                        new HeaderCard("BUNIT", "rad", "delta_FSQ, the quads' rms residual"),
                        FitsWriter.text("CATALOG", catalog.source(), "the quads' source")));
    }

    public static void write(Path file, ModelMap map, MassModel model, Catalog catalog) {
        double redshift = model.maps().sourceRedshift();
        List<HeaderCard> cards = new ArrayList<>();
        cards.add(new HeaderCard("BUNIT", map.unit(catalog.frame()), HeaderCard.sanitize(map.title())));
        cards.addAll(cardsOf(model, catalog));
        cards.add(new HeaderCard(
                "ZSOURCE", redshift, model.hasSourceRedshift() ? "" : "nominal: no source has a redshift"));
        cards.add(new HeaderCard("DLS_DS", model.plane().dlsOverDs(redshift), "D_ls/D_s for ZLENS and ZSOURCE"));
        write(file, List.of(map.of(model)), catalog, cards);
    }

    /** What holds for every map of a model. */
    static List<HeaderCard> cardsOf(MassModel model, Catalog catalog) {
        List<HeaderCard> cards = new ArrayList<>(List.of(
                FitsWriter.text("CATALOG", catalog.source(), ""),
                new HeaderCard(
                        "ZLENS",
                        model.plane().redshift(),
                        catalog.cluster().redshift().isPresent() ? "" : "assumed")));
        cards.addAll(cardsOf(model.plane().cosmology()));
        return cards;
    }

    public static List<HeaderCard> cardsOf(Cosmology cosmology) {
        return List.of(
                new HeaderCard("H0", cosmology.hubble(), "km/s/Mpc"),
                new HeaderCard("OMEGA_M", cosmology.omegaMatter(), "flat Lambda-CDM"));
    }

    /** Several maps, which share a grid, make a cube. */
    static void write(Path file, List<GridValues> maps, Catalog catalog, List<HeaderCard> about) {
        Grid grid = maps.get(0).grid();
        Optional<Wcs> wcs = catalog.frame().sky().map(sky -> Wcs.ofRaster(sky, grid.toPixel()));
        List<HeaderCard> cards = new ArrayList<>(linearWcs(grid, catalog.frame().unit(), wcs.isPresent() ? "A" : ""));
        cards.addAll(about);
        cards.add(creator());
        List<FitsRaster> planes = maps.stream()
                .map(map -> new FitsRaster(grid.size(), grid.size(), map.values()))
                .toList();
        FitsWriter.write(file, planes, wcs, cards);
    }

    public static HeaderCard creator() {
        return new HeaderCard("CREATOR", "FSQ for Fiji " + Version.number(), "");
    }

    /** The cards that give each pixel its place on a grid along the catalog's axes. */
    public static List<HeaderCard> linearWcs(Grid grid, Unit unit, String alternate) {
        List<HeaderCard> cards = new ArrayList<>();
        cards.add(new HeaderCard("WCSNAME" + alternate, "catalog", "x and y of the catalog"));
        double[] middle = {grid.middle().x(), grid.middle().y()};
        for (int axis = 1; axis <= 2; axis++) {
            String suffix = axis + alternate;
            cards.add(new HeaderCard("CTYPE" + suffix, "LINEAR", ""));
            cards.add(new HeaderCard("CUNIT" + suffix, Text.key(unit), ""));
            cards.add(new HeaderCard("CRPIX" + suffix, (grid.size() + 1) / 2.0, ""));
            cards.add(new HeaderCard("CRVAL" + suffix, middle[axis - 1], ""));
            cards.add(new HeaderCard("CDELT" + suffix, grid.step(), ""));
        }
        return cards;
    }
}
