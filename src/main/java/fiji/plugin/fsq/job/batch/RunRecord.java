package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.Version;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.PixelFingerprint;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * settings.txt: which catalog, version and options made a folder's files. It also marks the folder as ours. It is meant
 * to be shared, so it knows a file by its name and by checksums, and holds no folder.
 */
final class RunRecord {
    static final String FILE = "settings.txt";

    static final String TITLE = "# FSQ for Fiji: what made the files in this folder";
    static final String CATALOG = "catalog";

    /** The keys that describe a run, and are no options. */
    static final Pattern FACTS =
            Pattern.compile("catalog_\\w*checksum|image_(?:size|checksum)|version|searched_\\w+|cosmology");

    private RunRecord() {}

    /** Options that change no result are left out, so that two runs with equal records have equal results. */
    static String of(String source, Report report, Optional<Observation> observation) {
        List<String> lines =
                new ArrayList<>(List.of(TITLE, line(CATALOG, report.catalog().fileName()), pathLine(source)));
        lines.add("catalog_checksum=" + CatalogChecksum.of(report.catalog()));
        observation.ifPresent(picture -> lines.addAll(pictureLines(picture, report)));
        lines.add("version=" + Version.number());
        lines.add("searched_radius=" + report.square().radius());
        lines.add("searched_around=" + report.square().middle().x() + ","
                + report.square().middle().y());
        StatedCosmology cosmology = report.catalog().cluster().cosmology();
        lines.add(line(
                "cosmology",
                "H0 " + Numbers.exact(cosmology.hubble()) + ", Omega_m " + Numbers.exact(cosmology.omegaMatter())));
        OptionValues values = report.settings().values();
        Stream.concat(
                        CenterOptions.ALL.options().stream()
                                .filter(option -> option != CenterOptions.SAVE && option != CenterOptions.VERBOSE),
                        JobOptions.PICTURE.options().stream().filter(values::isGiven))
                .forEach(option -> values.text(option)
                        .ifPresent(text -> lines.add(line(option.name(), withoutFolders(option, text)))));
        return String.join("\n", lines) + "\n";
    }

    private static String withoutFolders(Option<?> option, String text) {
        return OptionFiles.replaced(option, text, file -> file.toFile().getName());
    }

    /** A picture may have been cut out or aligned in its window, where no option tells of it. */
    private static List<String> pictureLines(Observation picture, Report report) {
        ImagePlus image = picture.image();
        Placement placement = picture.locate(report.catalog());
        Square square = report.square();
        String places = Stream.of(Point.ORIGIN, new Point(square.radius(), 0), new Point(0, square.radius()))
                .map(offset -> placement.toPixel(square.middle().plus(offset)))
                .map(pixel -> Text.format("%.3f,%.3f", pixel.x(), pixel.y()))
                .collect(Collectors.joining(";"));
        return List.of(
                line("image", image.getTitle()),
                "image_size=" + image.getWidth() + "x" + image.getHeight(),
                "image_checksum="
                        + Integer.toHexString(PixelFingerprint.of(image.getProcessor())
                                .values()
                                .hashCode()),
                "searched_on_image=" + places);
    }

    static Optional<String> in(Path folder) {
        try {
            return Optional.of(Files.readString(folder.resolve(FILE))).filter(text -> text.startsWith(TITLE));
        } catch (IOException notOurs) {
            return Optional.empty();
        }
    }

    static boolean isIn(Path folder) {
        return in(folder).isPresent();
    }

    /** Clicks are known by a name alone, and a record of release 1.2 or before has the catalog's whole path. */
    static boolean isFor(Path folder, String source) {
        List<String> marks = List.of(pathLine(source), line(CATALOG, wholePath(source)));
        return in(folder).filter(text -> text.lines().anyMatch(marks::contains)).isPresent();
    }

    /** It tells catalogs of one name apart. */
    private static String pathLine(String source) {
        return "catalog_path_checksum=" + Integer.toHexString(wholePath(source).hashCode());
    }

    private static String wholePath(String source) {
        return OutputFolder.realPathOf(source).map(Path::toString).orElse(source);
    }

    private static String line(String name, String text) {
        return MacroOptions.write(Map.of(name, text));
    }
}
