package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.draw.BackProjection;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picking.PickOptions;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.pick.PickQuads;
import java.util.Optional;

/** Plugins > FSQ > Back-Project System...: each image of a system as its source would look. */
public final class BackProjectSystem extends AnalysisCommand {
    private static final Option<Double> WIDTH = Option.of(
            "width",
            "Width at the source",
            "Each tile is this wide in the source plane, in the catalog's units. By default it holds about 40 pixels"
                    + " of the least magnified image.",
            ValueType.positive());
    private static final OptionTable COMMON = OptionTable.of(PickOptions.SYSTEM, WIDTH);

    public BackProjectSystem() {
        super("Back-Project System...");
    }

    @Override
    protected CommandForm form() {
        return formOf(COMMON, FITTING, "Maps a system's images to their source, by a lens made")
                .explainedIn("mass.md#predicted-images")
                .preset(WIDTH, "")
                .preset(
                        PickOptions.SYSTEM,
                        ChosenImage.current().flatMap(PickQuads::selectedOn).orElse(""));
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        String name = values.get(PickOptions.SYSTEM);
        Analyzed analyzed = analyze(values, progress);
        Catalog catalog = analyzed.report().catalog();
        ImageSystem system = CatalogDraft.of(catalog).system(name);
        Observation observation = analyzed.observation()
                .orElseThrow(() -> new UsageException("Back-projection needs a picture that the catalog lies on. "
                        + String.join(" ", analyzed.pairing().remarks())));
        MassModel model = analyzed.halos();
        SystemPrediction prediction = model.prediction(name)
                .orElseThrow(() -> new UsageException("The halo fit does not use system " + name
                        + ". It needs two images, and must be switched on."));
        BackProjection projection =
                new BackProjection(observation, observation.locate(catalog), model.sampled(), prediction.efficiency());
        open(
                projection.of(
                        system,
                        values.find(WIDTH).orElseGet(() -> projection.usualWidth(system)),
                        image -> prediction.matchOf(image).map(PredictedImage::magnification)),
                Optional.of(observation.image()));
    }
}
