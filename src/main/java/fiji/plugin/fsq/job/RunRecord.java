package fiji.plugin.fsq.job;

import fiji.plugin.fsq.analysis.Options;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Version;
import fiji.plugin.fsq.draw.picture.Observation;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** settings.txt: which catalog, version and options made a folder's files. It also marks the folder as ours. */
final class RunRecord {
    static final String FILE = "settings.txt";

    private static final String TITLE = "# FSQ for Fiji: what made the files in this folder";

    private RunRecord() {}

    /** Options that change no result are left out, so that two runs with equal records have equal results. */
    static String of(Report report, Optional<Observation> observation) {
        Map<String, String> used = new LinkedHashMap<>();
        for (Option<?> option : Options.ALL.options()) {
            if (option != Options.SAVE && option != Options.VERBOSE) {
                report.settings().values().text(option).ifPresent(text -> used.put(option.name(), text));
            }
        }
        List<String> lines =
                new ArrayList<>(List.of(TITLE, catalogLine(report.catalog().source())));
        lines.add("catalog_checksum=" + CatalogChecksum.of(report.catalog()));
        observation.ifPresent(picture -> lines.add(line("image", picture.image().getTitle())));
        lines.add("version=" + Version.number());
        lines.add("searched_radius=" + report.square().radius());
        lines.add("searched_around=" + report.square().middle().x() + ","
                + report.square().middle().y());
        used.forEach((name, text) -> lines.add(line(name, text)));
        return String.join("\n", lines) + "\n";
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

    static boolean isFor(Path folder, String source) {
        return in(folder)
                .filter(text -> text.lines().anyMatch(catalogLine(source)::equals))
                .isPresent();
    }

    private static String catalogLine(String source) {
        return line(
                "catalog", OutputFolder.realPathOf(source).map(Path::toString).orElse(source));
    }

    private static String line(String name, String text) {
        return MacroOptions.write(Map.of(name, text));
    }
}
