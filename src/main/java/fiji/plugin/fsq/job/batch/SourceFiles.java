package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.draw.SourceFigure;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.FolderUpdate;
import fiji.plugin.fsq.io.fits.FitsRaster;
import fiji.plugin.fsq.io.fits.FitsWriter;
import fiji.plugin.fsq.io.fits.MapFits;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.source.Reconstruction;
import fiji.plugin.fsq.source.SourceMap;
import fiji.plugin.fsq.source.SourceResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import nom.tam.fits.HeaderCard;

/** The files of reconstructed sources: sources.csv, and for each a FITS image and a figure. */
public final class SourceFiles {
    private static final String TABLE = "sources.csv";
    private static final int LONGEST_NAME = 60;

    /** The pixels of a FITS image along one step of the source's grid. */
    private static final int PIXELS_PER_STEP = 4;

    private final Path folder;
    private final OptionValues values;
    private final Set<String> taken = new HashSet<>();

    private SourceFiles(Path folder, OptionValues values) {
        this.folder = folder;
        this.values = values;
    }

    static boolean isOne(String name) {
        return TABLE.equals(name) || name.matches("source_.*\\.(fits|png|pdf)");
    }

    /** Beside the files of other sources: with its figure as a PNG and a PDF, and a table of its own. */
    public static void writeOne(Path folder, Reconstruction source, Progress progress) {
        Function<Path, String> writer = staging -> {
            String stem = new SourceFiles(staging, OptionValues.NONE.with(FigureOptions.FORMAT, "pdf")).write(source);
            CsvWriter.write(
                    staging.resolve(stem + ".csv"), SourceResult.LAYOUT.table(Stream.of(SourceResult.of(source))));
            return stem;
        };
        new FolderUpdate(folder, folder).write(writer, name -> false, progress);
    }

    /** The values are those of {@link FigureOptions}. Each source's message goes to the log. */
    static void write(Path folder, Stream<SourceResult> results, OptionValues values, Progress progress) {
        SourceFiles files = new SourceFiles(folder, values);
        CsvWriter.write(folder.resolve(TABLE), SourceResult.LAYOUT.table(results.map(result -> {
            result.source().ifPresent(files::write);
            progress.log(result.message());
            return result;
        })));
    }

    /** Returns the files' name, without its ending. */
    private String write(Reconstruction source) {
        String stem = freeStem(source.system().name());
        writeFits(folder.resolve(stem + ".fits"), source);
        SourceFigure figure = new SourceFigure(source);
        Stream.concat(Stream.of(FigureOptions.Format.PNG), values.get(FigureOptions.FORMAT).stream())
                .distinct()
                .forEach(format ->
                        figure.write(folder.resolve(stem + "." + Text.key(format)), values.get(FigureOptions.STYLE)));
        return stem;
    }

    /** Windows and macOS do not tell letter cases apart. */
    private String freeStem(String system) {
        String plain = system.replaceAll("[^A-Za-z0-9.+-]", "_");
        String wanted = "source_" + plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
        String stem = wanted;
        for (int number = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); number++) {
            stem = wanted + "_" + number;
        }
        return stem;
    }

    private static void writeFits(Path file, Reconstruction source) {
        SourceMap map = source.bands().get(0);
        int side = PIXELS_PER_STEP * (map.grid().size() - 1);
        double step = 2 * map.radius() / side;
        List<HeaderCard> cards = new ArrayList<>(MapFits.linearWcs(
                new Grid(Point.ORIGIN, step * source.arcsecPerUnit().orElse(1), side),
                source.arcsecPerUnit().isPresent() ? Unit.ARCSEC : Unit.PIXEL,
                ""));
        cards.add(FitsWriter.text("OBJECT", source.system().name(), "the lensed system"));
        cards.add(new HeaderCard("STRETCHD", !source.isLinear(), "levels of a display, or not known to be flux"));
        cards.add(new HeaderCard(
                "PIXAREA",
                Math.pow(step / source.unitsPerPixel(), 2),
                "in the picture's pixels: flux = sum * PIXAREA"));
        source.system().redshift().ifPresent(redshift -> cards.add(new HeaderCard("ZSOURCE", redshift, "")));
        source.kpcPerUnit().ifPresent(kpc -> cards.add(new HeaderCard("PIXKPC", kpc * step, "kpc in a pixel")));
        cards.addAll(MapFits.cardsOf(source.cosmology()));
        cards.add(MapFits.creator());
        FitsWriter.write(
                file,
                source.inPictureUnits(side).stream()
                        .map(band -> new FitsRaster(side, side, band.values()))
                        .toList(),
                Optional.empty(),
                cards);
    }
}
