package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.analysis.SourceOptions;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.draw.SourceFigure;
import fiji.plugin.fsq.job.batch.SourceFiles;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picking.PickOptions;
import fiji.plugin.fsq.picking.PictureSources;
import fiji.plugin.fsq.source.Reconstruction;
import fiji.plugin.fsq.source.SourceLimits;
import fiji.plugin.fsq.source.SourceResult;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.pick.PickQuads;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Plugins > FSQ > Back-Project System...: reconstructs a system's source from all of its images. */
public final class BackProjectSystem extends AnalysisCommand {
    private static final Option<Double> WIDTH = Option.of(
            "width",
            "Width at the source",
            "The source is reconstructed over this width, in the catalog's units. By default it follows from the images.",
            ValueType.positive());

    private static final Option<Boolean> SHOW_MODEL = Option.flag(
            "show_model",
            "Show data, model and residuals",
            "A figure opens that sets each image beside its model.",
            false);

    private static final Option<Path> OUT = Option.of(
            "out",
            "Save in folder",
            "The source, its figure and its numbers are written to this folder. Without it nothing is saved.",
            ValueType.folder());

    private static final OptionTable COMMON =
            OptionTable.of(PickOptions.SYSTEM, SourceOptions.PSF, WIDTH, SHOW_MODEL, OUT);

    public BackProjectSystem() {
        super("Back-Project System...");
    }

    @Override
    protected CommandForm form() {
        return formOf(COMMON, FITTING, "Reconstructs a system's source, by a lens made")
                .explainedIn("sources.md")
                .preset(WIDTH, "")
                .preset(OUT, "")
                .preset(SHOW_MODEL, "true")
                .suggesting(
                        PickOptions.SYSTEM,
                        ChosenImage.current().map(PickQuads::systemsOn).orElse(List.of()))
                .preset(
                        PickOptions.SYSTEM,
                        ChosenImage.current().flatMap(PickQuads::selectedOn).orElse(""));
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        SourceLimits limits = new SourceLimits(
                ChosenImage.of(values.get(IMAGE)).image().flatMap(PictureSources::selectionOn), values.find(WIDTH));
        String name = values.get(PickOptions.SYSTEM);
        Analyzed analyzed = analyze(values, progress);
        ImageSystem system = CatalogDraft.of(analyzed.report().catalog()).system(name);
        ImagePlus picture = analyzed.observation()
                .orElseThrow(() -> new UsageException("A reconstruction needs a picture that the catalog lies on. "
                        + String.join(" ", analyzed.pairing().remarks())))
                .image();
        Reconstruction source =
                PictureSources.on(picture, analyzed.report(), progress).of(system.name(), limits, progress);
        values.find(OUT).ifPresent(folder -> SourceFiles.writeOne(folder, source, progress));
        if (values.get(SHOW_MODEL)) {
            open(new SourceFigure(source).toImage(), Optional.of(picture));
        }
        openSources(List.of(SourceResult.of(source)), picture);
    }
}
