package fiji.plugin.fsq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.OutputKind;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.script.FindCenterCommand;
import fiji.plugin.fsq.testing.SampleFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scijava.Context;
import org.scijava.app.StatusService;
import org.scijava.command.CommandService;

/** Every door writes the same files, and none of them names the user's folders. */
class DoorsIT {
    private static final String PRIVATE = "unpublished";
    private static final String MACRO = """
            catalog = getArgument() + "/cluster_sky.csv";
            run("FSQ Macro Extensions");
            runs = split(File.openAsString("runs.txt"), "\\n");
            for (i = 0; i < runs.length; i++) {
                run("Find Center...", "catalog=&catalog image=none show_map=false " + replace(runs[i], "DOOR", "find"));
                run("Batch...", "input=&catalog " + replace(runs[i], "DOOR", "batch"));
                Ext.findCenter(catalog, replace(runs[i], "DOOR", "ext"));
            }
            run("Export Lenstool Folder...", "catalog=&catalog image=none lens_redshift=0.4 folder=out/export");

            run("Open Observation...", "image=[" + getArgument() + "/cluster.fits] bin=4");
            run("Import Catalog...", "catalog=&catalog");
            call("fiji.plugin.fsq.script.Picks.loadMembers", "file=[" + getArgument() + "/members.csv]");
            run("Find Center...", "show_map=false save=table,map,regions method=fsq out=out/clicks targets=[" + getArgument() + "/members.csv]");
            saveAs("Tiff", "out/picture.tif");
            run("Export Catalog...", "file=out/exported.csv");
            """;

    @TempDir
    private static Path folder;

    @BeforeAll
    static void saveEachKindThroughEachDoor() throws Exception {
        Path data = Files.createDirectory(folder.resolve(PRIVATE));
        Path catalog = Files.copy(SampleFiles.SAMPLES.resolve("cluster_sky.csv"), data.resolve("cluster_sky.csv"));
        Path picture = Files.copy(SampleFiles.SAMPLES.resolve("cluster.fits"), data.resolve("cluster.fits"));
        Path members =
                Files.writeString(data.resolve("members.csv"), "ra,dec,mag\n108.0593,-42.442,18\n108.062,-42.44,20\n");
        List<String> runs = new ArrayList<>();
        Context context = new Context(CommandService.class, StatusService.class);
        for (OutputKind kind : kinds()) {
            String save = Text.key(kind);
            String method = Set.of(OutputKind.TABLE, OutputKind.MODEL, OutputKind.LENSTOOL)
                            .contains(kind)
                    ? "auto"
                    : "fsq";
            runs.add("lens_redshift=0.4 method=" + method + " save=" + save + " out=[" + filesOf("DOOR", kind) + "]");
            Run.of(
                    "center",
                    catalog.toString(),
                    "--lens-redshift",
                    "0.4",
                    "--method",
                    method,
                    "--save",
                    save,
                    "--out",
                    filesOf("terminal", kind).toString());
            context.service(CommandService.class)
                    .run(
                            FindCenterCommand.class,
                            true,
                            "catalog",
                            catalog.toFile(),
                            "options",
                            runs.get(runs.size() - 1).replace("DOOR", "scijava"))
                    .get();
        }
        context.dispose();
        Run.of(
                "center",
                catalog.toString(),
                data.resolve("absent.csv").toString(),
                "--image",
                picture.toString(),
                "--members",
                members.toString(),
                "--method",
                "fsq",
                "--figure-format",
                "all",
                "--out",
                folder.resolve("out/all").toString());
        Files.write(folder.resolve("runs.txt"), runs);
        Files.writeString(folder.resolve("doors.ijm"), MACRO);
        Launch.ofJar(folder, List.of(), "macro", "doors.ijm", data.toString()).succeeded();
    }

    /** The range is written by the same call as the others, and five copies of it would take 400 MB. */
    static Set<OutputKind> kinds() {
        return EnumSet.complementOf(EnumSet.of(OutputKind.RANGE));
    }

    private static Path filesOf(String door, OutputKind kind) {
        return folder.resolve("out").resolve(door).resolve(Text.key(kind));
    }

    private static Map<Path, String> contents(Path root) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(root.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    private static void assertSameFiles(Path found, Path expected) throws IOException {
        Map<Path, String> wanted = contents(expected);
        assertThat(contents(found).keySet()).containsAll(wanted.keySet());
        wanted.keySet().forEach(name -> assertThat(found.resolve(name)).hasSameBinaryContentAs(expected.resolve(name)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachKindGivesTheSameFilesThroughEachDoor(OutputKind kind) throws IOException {
        Path expected = filesOf("terminal", kind);
        assertThat(contents(expected))
                .as("more than the record and the checksums")
                .hasSizeGreaterThan(2);
        for (String door : List.of("find", "batch", "ext", "scijava")) {
            assertSameFiles(filesOf(door, kind), expected);
            assertThat(contents(filesOf(door, kind))).hasSameSizeAs(contents(expected));
        }
    }

    @Test
    void exportLenstoolFolderWritesTheProjectOfSave() throws IOException {
        assertSameFiles(
                folder.resolve("out/export"),
                filesOf("terminal", OutputKind.LENSTOOL).resolve("cluster_sky_csv/lenstool"));
    }

    @Test
    void noFileNamesTheFolderOfItsInputs() throws IOException {
        Map<Path, String> contents = contents(folder.resolve("out"));
        assertThat(contents).containsKeys(Path.of("picture.tif"), Path.of("all", "cluster_sky_csv", "overlay.pdf"));
        // A TIFF's texts have two bytes for each letter.
        assertThat(contents.keySet())
                .filteredOn(name -> contents.get(name).replace("\0", "").contains(PRIVATE))
                .isEmpty();
    }
}
