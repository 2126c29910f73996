package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.analysis.table.RangeMap;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.RangeMaps;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.lens.LensField;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nom.tam.fits.HeaderCard;

/** The files of save=range. They are passed on without the manual, so each header says how to read its map. */
public record RangeFits(MassModel model, Catalog catalog) {
    private static final List<String> CONVENTIONS = List.of(
            "psi is the lensing potential; x and y are the first two pixel axes.",
            "Multiply by D_ls/D_s of your source. Then source = image - deflection,",
            "and the magnification is 1/((1 - kappa)^2 - gamma^2).",
            "Where mask.fits is 0, no image constrains the lens.",
            "Freed galaxies at other redshifts than the cluster's are left out.");

    public void writeInto(Path folder, Progress progress) {
        RangeMaps maps = new RangeMaps(model, progress);
        double arcsecPerUnit = model.plane().arcsecPerUnit();
        for (RangeMap map : RangeMap.values()) {
            ToDoubleFunction<LensField> quantity = field -> map.of(field, arcsecPerUnit);
            List<HeaderCard> cards = cardsOf(map);
            MapFits.write(folder.resolve(Text.key(map) + ".fits"), List.of(maps.best(quantity)), catalog, cards);
            MapFits.write(
                    folder.resolve(Text.key(map) + "_samples.fits"),
                    maps.drawn(quantity),
                    catalog,
                    Stream.concat(cards.stream(), cardsOfSamples()).toList());
        }
        MapFits.write(
                folder.resolve("mask.fits"),
                List.of(maps.mask()),
                catalog,
                List.of(new HeaderCard("BUNIT", "", "1 where the images constrain the lens, else 0")));
    }

    private List<HeaderCard> cardsOf(RangeMap map) {
        List<HeaderCard> cards = new ArrayList<>();
        cards.add(new HeaderCard("BUNIT", map.unit(catalog.frame()), Text.key(map) + " = " + map.definition()));
        cards.addAll(MapFits.cardsOf(model, catalog));
        cards.add(new HeaderCard(
                "DLS_DS", 1.0, model.hasSourceRedshift() ? "D_ls/D_s" : "nominal: no source has a redshift"));
        CONVENTIONS.forEach(line -> cards.add(HeaderCard.createCommentCard(line)));
        return cards;
    }

    /** Where the cluster's redshift is fitted, each drawn lens has its own, and so its own D_ls/D_s for a source. */
    private Stream<HeaderCard> cardsOfSamples() {
        Stream<HeaderCard> redshifts = IntStream.range(
                        0, catalog.cluster().redshift().isPresent() ? 0 : DrawnLenses.COUNT)
                .mapToObj(draw -> new HeaderCard(
                        "ZLENS" + (draw + 1), model.draws().get(draw).plane().redshift(), "of this sample"));
        return Stream.concat(
                Stream.of(HeaderCard.createCommentCard(
                        "Each plane is a lens drawn from the posterior, as in samples.csv.")),
                redshifts);
    }
}
