package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.draw.SourceFigure;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.photometry.ArcLight;
import fiji.plugin.fsq.photometry.Psf;
import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.photometry.Robust;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.render.TrueSource;
import fiji.plugin.fsq.source.Reconstruction;
import fiji.plugin.fsq.source.SourceData;
import fiji.plugin.fsq.source.SourceLimits;
import fiji.plugin.fsq.source.SourceSize;
import fiji.plugin.fsq.source.SystemLens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Prints the tables of docs/sources.md, and leaves the figures in target/sources. */
public final class SourceValidation {
    /** The method was developed on seed 5. */
    private static final long UNSEEN_SEED = 91;

    private static final int CLUSTERS = 12;
    private static final int SOURCES_EACH = 8;
    private static final int MEMBERS = 60;

    /** In half cells. */
    private static final int LONGEST_SHIFT = 8;

    private static final Path FIGURES = Path.of("target", "sources");

    /** @param residuals of all its cells, in σ */
    private record Measured(TrueSource truth, Optional<SourceSize> size, double[] residuals) {
        /** A source that got no size is wrong by all of it. */
        double error() {
            return size.map(found -> found.halfLight().value()).orElse(0.0) / truth.halfLightPx() - 1;
        }

        /** On the side of the limit's sign. Neighbors only add light. */
        double percentBeyond(double sigmas) {
            return 100.0
                    * DoubleStream.of(residuals).filter(one -> one / sigmas > 1).count()
                    / residuals.length;
        }
    }

    private SourceValidation() {}

    public static void main(String[] arguments) {
        print();
    }

    static void print() {
        printMocks();
        printReal();
    }

    private static void printMocks() {
        Map<String, List<Measured>> rows = new LinkedHashMap<>();
        for (int index = 0; index < CLUSTERS; index++) {
            MockCluster mock = PictureCase.mock(UNSEEN_SEED, index, MEMBERS);
            PictureCase bands = PictureCase.bandsAndPng(mock).get(0).withPictureMembers();
            ArcLight light = new ArcLight(bands.picture(), Progress.NONE);
            MassModel model = bands.fit();
            List<TrueSource> truths = TrueSource.of(mock);
            Psf known = Psf.gaussian(TrueSource.PSF_FWHM_PX);
            Psf measured = light.measuredPsf();
            for (int place = 0; place < SOURCES_EACH; place++) {
                ImageSystem system = bands.catalog().systems().get(place);
                TrueSource truth = truths.get(place);
                SystemLens exact = SystemLens.exact(system, mock.mass().lens(), truth.efficiency());
                Optional<SystemLens> fitted = SystemLens.of(model, system.name());
                BiConsumer<String, Reconstruction> add =
                        (row, source) -> rows.computeIfAbsent(row, first -> new ArrayList<>())
                                .add(new Measured(truth, source.size(), residuals(source)));
                add.accept("true lens, true PSF", reconstruct(light, known, exact));
                fitted.ifPresent(lens -> add.accept("halo fit, true PSF", reconstruct(light, known, lens)));
                fitted.ifPresent(lens -> add.accept("halo fit, measured PSF", reconstruct(light, measured, lens)));
            }
        }
        System.out.println(
                "\n| lens and PSF | sources | unresolved | radius: median error | bias | inside 68% | axis ratio: median error"
                        + " | residuals: scatter, σ | above 3σ | below −3σ |\n| --- | --: | --: | --: | --: | --: | --: | --: | --: | --: |");
        rows.forEach(SourceValidation::printRow);
    }

    private static void printRow(String name, List<Measured> all) {
        System.out.println(Text.format(
                "| %s | %d | %d | %.1f%% | %+.1f%% | %.0f%% | %.2f | %.2f | %.1f%% | %.1f%% |",
                name,
                all.size(),
                all.stream()
                        .filter(one -> one.size.filter(SourceSize::resolved).isEmpty())
                        .count(),
                100 * median(all, one -> Math.abs(one.error())),
                100 * median(all, Measured::error),
                Score.percent(
                        all,
                        one -> one.size
                                .filter(size -> size.halfLight().holds(one.truth.halfLightPx()))
                                .isPresent()),
                median(
                        all,
                        one -> Math.abs(
                                one.size.map(size -> size.axisRatio().value()).orElse(0.0) - one.truth.axisRatio())),
                median(all, one -> Robust.scatter(DoubleStream.of(one.residuals))),
                median(all, one -> one.percentBeyond(3)),
                median(all, one -> one.percentBeyond(-3))));
    }

    private static double median(List<Measured> all, ToDoubleFunction<Measured> value) {
        return Robust.median(all.stream().mapToDouble(value));
    }

    private static double[] residuals(Reconstruction source) {
        return source.comparisons().stream()
                .flatMapToDouble(image -> inMask(image, image.residual()))
                .toArray();
    }

    private static void printReal() {
        FIGURES.toFile().mkdirs();
        System.out.println(
                "\n| picture | system | correlation of each image with its prediction | after the best shift |\n| --- | --- | --- | --- |");
        printLeftOut(PictureCase.macs0138(), "H");
        printLeftOut(PictureCase.a2744(), "2");
        printLeftOut(PictureCase.webb(), "1", "2", "3");
    }

    private static void printLeftOut(PictureCase bare, String... systems) {
        PictureCase real = bare.withPictureMembers();
        MassModel model = real.fit();
        ArcLight light = new ArcLight(real.picture(), Progress.NONE);
        for (String system : systems) {
            Reconstruction source = reconstruct(
                    light, light.measuredPsf(), SystemLens.of(model, system).orElseThrow());

            List<Reconstruction.Comparison> predicted = IntStream.range(
                            0, source.images().size())
                    .mapToObj(image -> source.leftOut(image, Progress.NONE))
                    .toList();
            String stem = real.name().replaceFirst("_.*", "_") + system;
            new SourceFigure(source).write(FIGURES.resolve(stem + ".png"), FigureOptions.Style.FULL);
            new SourceFigure(source, predicted)
                    .write(FIGURES.resolve(stem + "_left_out.png"), FigureOptions.Style.PLAIN);
            System.out.println(Text.format(
                    "| %s | %s | %s | %s |",
                    real.name(),
                    system,
                    predicted.stream()
                            .map(image ->
                                    Text.format("%s: %.2f", source.system().labelOf(image.image()), correlation(image)))
                            .collect(Collectors.joining(", ")),
                    predicted.stream()
                            .map(image -> Text.format("%.2f", shiftedCorrelation(image)))
                            .collect(Collectors.joining(", "))));
        }
    }

    private static double correlation(Reconstruction.Comparison image) {
        return new PearsonsCorrelation()
                .correlation(
                        inMask(image, Raster.mean(image.data())).toArray(),
                        inMask(image, Raster.mean(image.model())).toArray());
    }

    /** It tells how much of a miss is only the error of the listed position. */
    private static double shiftedCorrelation(Reconstruction.Comparison image) {
        double[] data = inMask(image, Raster.mean(image.data())).toArray();
        Raster masked = Raster.mean(image.model());
        Raster model = masked.filled(cell -> Float.isNaN(masked.at(cell)) ? 0 : masked.at(cell));
        int side = 2 * LONGEST_SHIFT + 1;
        return IntStream.range(0, side * side)
                .mapToObj(step ->
                        new Point(step % side - LONGEST_SHIFT, Math.floorDiv(step, side) - LONGEST_SHIFT).times(0.5))
                .map(shift ->
                        model.filled(cell -> model.between(model.middleOf(cell).plus(shift))))
                .mapToDouble(moved -> new PearsonsCorrelation()
                        .correlation(data, inMask(image, moved).toArray()))
                .max()
                .orElseThrow();
    }

    private static DoubleStream inMask(Reconstruction.Comparison image, Raster values) {
        return IntStream.range(0, values.size())
                .filter(cell -> !Float.isNaN(image.residual().at(cell)))
                .mapToDouble(values::at);
    }

    private static Reconstruction reconstruct(ArcLight light, Psf psf, SystemLens lens) {
        return Reconstruction.of(
                new SourceData(light, psf, !light.picture().stretched()), lens, SourceLimits.NONE, Progress.NONE);
    }
}
