package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.WrittenFiles;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The run that the option {@code settings} names, read from its {@link RunRecord}. */
public final class EarlierRun {
    private static final OptionTable RECORDED =
            CenterOptions.ALL.and(JobOptions.PICTURE).and(JobOptions.IMAGE);

    /** A run writes to OUT/NAME, and OUT often lies beside the catalog. */
    private static final int FOLDERS_UP = 2;

    /** What a title adds to a file's name: a table's cluster, or a picture's extension, cutout and binning. */
    private static final Pattern PIECE = Pattern.compile("(?:\\[[^\\[\\]]*+]){0,2}(?: bin \\d++)?$");

    private final Path file;
    private final OptionValues given;
    private final Map<Option<?>, String> recorded = new HashMap<>();
    private String catalog = "";

    private EarlierRun(Path file, OptionValues given) {
        this.file = Files.isDirectory(file) ? file.resolve(RunRecord.FILE) : file;
        this.given = given.with(JobOptions.SETTINGS, "");
        TextFile text = FileBytes.read(this.file, "the settings of a run").text();
        if (text.stream().noneMatch(line -> line.text().startsWith(RunRecord.TITLE))) {
            throw text.error("this is no settings.txt of FSQ. Give the one in a catalog's folder of results.");
        }
        text.stream().filter(TextLine::hasContent).forEach(this::take);
    }

    /** Empty without the option. */
    public static Optional<EarlierRun> in(OptionValues given) {
        return given.find(JobOptions.SETTINGS).map(file -> new EarlierRun(file, given));
    }

    /** The given options, and those of the earlier run, if one is named, for this catalog. */
    public static OptionValues completed(OptionValues given, Path catalog) {
        return in(given).map(run -> run.options(RECORDED, Optional.of(catalog))).orElse(given);
    }

    private void take(TextLine line) {
        try {
            MacroOptions.parse(line.text()).forEach((name, text) -> {
                if (RunRecord.CATALOG.equals(name)) {
                    catalog = text;
                } else if (!RunRecord.FACTS.matcher(name).matches()) {
                    Option<?> option = RECORDED.named(name);
                    // A window's title need not be a path.
                    if (option != JobOptions.IMAGE && !text.isBlank()) {
                        option.parse(text);
                    }
                    recorded.put(option, text);
                }
            });
        } catch (UsageException wrong) {
            throw line.error(wrong.getMessage());
        }
    }

    /** The title of the picture, if it had one. */
    public Optional<String> picture() {
        return Optional.ofNullable(recorded.get(JobOptions.IMAGE));
    }

    /** Whether its systems were those on its picture, and in no file of their own. */
    public boolean wasClicked() {
        return picture().filter(catalog::equals).isPresent();
    }

    /** The file of its catalog, or of the picture that was clicked on. */
    public Path catalog() {
        return find(RunRecord.CATALOG, catalog, Optional.empty());
    }

    /** The given ones, and those of the wanted ones that they leave open, with the paths of their files. */
    public OptionValues options(OptionTable wanted, Optional<Path> catalogFile) {
        OptionValues values = given;
        for (Option<?> option : wanted.options()) {
            String text = recorded.getOrDefault(option, "");
            if (!isOverruled(option) && !text.isBlank() && !option.defaultText().equals(Optional.of(text))) {
                values = values.with(
                        option,
                        OptionFiles.replaced(
                                option,
                                text,
                                named -> find(option.name(), named.toString(), catalogFile)
                                        .toString()));
            }
        }
        return values;
    }

    private boolean isOverruled(Option<?> option) {
        List<Option<?>> marks = List.of(CenterOptions.MARK, CenterOptions.MARK_SKY);
        return (marks.contains(option) ? marks : List.of(option)).stream().anyMatch(given::isGiven);
    }

    private Path find(String option, String name, Optional<Path> catalogFile) {
        Stream<Path> besideCatalog = catalogFile.stream();
        Stream<Path> aroundRecord = Stream.iterate(file.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .limit(FOLDERS_UP + 1L);
        List<String> names = List.of(name, PIECE.matcher(name).replaceFirst(""));
        return Stream.concat(besideCatalog, aroundRecord)
                .flatMap(path ->
                        names.stream().map(each -> new File(path.toFile().getParentFile(), each)))
                .filter(File::isFile)
                .map(File::toPath)
                .filter(path -> !isResult(path))
                .findFirst()
                .orElseThrow(() -> FsqException.at(
                        file.toString(),
                        0,
                        "its " + option + " " + TextLine.quote(name) + " was not found beside it"
                                + (catalogFile.isPresent() ? " or beside the catalog" : "")
                                + ". Put the file there, or give " + option + " yourself."));
    }

    /** A run writes a members.csv and a targets.csv, which must not pass for the user's lists of those names. */
    private static boolean isResult(Path path) {
        Path folder = path.toAbsolutePath().toFile().getParentFile().toPath();
        try {
            return !WrittenFiles.in(folder).isChanged(path.toFile().getName());
        } catch (IOException e) {
            throw SafeFile.unreadable(folder, e);
        }
    }
}
