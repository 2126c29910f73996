package fiji.plugin.fsq.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.base.Version;
import fiji.plugin.fsq.testing.RealImageJ;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstallIT {
    private static final String EVERY_COMMAND = """
            run("Simulate Cluster...", "out=mock quads=6 images=true show=false");
            run("Open Observation...", "image=mock/cluster.png");
            run("Align Picture...", "catalog=mock/cluster_sky.csv pixel_scale=0.1 origin=300,300");
            run("Open Merging Sample");
            run("Show Mass...", "maps=all show_profile=true show_tables=true");
            run("Export Lenstool Folder...", "folder=project");
            run("Back-Project System...", "system=1");
            run("Save Figure...", "file=source.pdf");
            run("Open Sample");
            run("Open Observation...", "image=mock/cluster.fits blue=mock/cluster.fits");
            run("Adjust Color...", "color_range=50");
            run("Open Observation...", "image=mock/cluster.fits");
            run("Import Catalog...", "catalog=mock/cluster_sky.csv");
            run("Pick Quads");
            call("fiji.plugin.fsq.script.Picks.addImage", "x=100 y=100 snap=5");
            run("Find Center...", "method=all peak_draws=100 show_plots=true out=found");
            run("Export Catalog...", "file=picks.csv");
            run("Save Figure...", "file=figure.png");
            run("Batch...", "input=mock peak_draws=100 out=batch");
            run("FSQ Macro Extensions");
            status = Ext.findCenter("picks.csv");
            run("Help");
            File.saveString(status, "done.txt");
            """;

    /** Runs the macro in a real ImageJ window. */
    public static final class EveryCommand implements Scenario {
        @Override
        public void play(User user, List<String> arguments) {
            IJ.runMacro(arguments.get(0));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theJarAloneRunsEveryMenuCommandWithEitherImgLib2(boolean old, @TempDir Path home) throws IOException {
        assertThat(EVERY_COMMAND)
                .contains(Pattern.compile("\"([^\"]+)\",")
                        .matcher(Files.readString(Path.of("plugins.config")))
                        .results()
                        .map(label -> "run(\"" + label.group(1) + "\"")
                        .toList());
        RealImageJ imageJ = RealImageJ.in(home);
        String output = (old ? imageJ.withImgLib2(Path.of("target", "old-fiji", "imglib2.jar")) : imageJ)
                .play(EveryCommand.class, EVERY_COMMAND)
                .output();
        assertThat(home.resolve("done.txt")).as(output).content().containsPattern("ok|warning");
        assertThat(Stream.of("figure.png", "source.pdf", "found/results.csv", "batch/cluster_ims/delta.fits")
                        .map(home::resolve))
                .allSatisfy(file -> assertThat(file).isNotEmptyFile());
    }

    @Test
    void headlessFijiExitsAfterEveryCommandAndLogsNoDebugLine(@TempDir Path home) {
        String withoutWindows =
                EVERY_COMMAND.replace("run(\"Pick Quads\");", "").replace("run(\"Help\");", "");

        RealImageJ.Outcome outcome = RealImageJ.in(home).runHeadlessToItsEnd(withoutWindows);

        assertThat(home.resolve("done.txt")).as(outcome.output()).exists();
        assertThat(home.resolve("source.pdf")).isNotEmptyFile();
        assertThat(outcome.output()).doesNotContain("DEBUG");
        assertThat(outcome.exitCode()).as(outcome.output()).isZero();
    }

    @Test
    void thePluginJarHoldsNoClassThatCouldClashWithFijis() throws IOException {
        try (ZipFile jar = new ZipFile("target/FSQ_.jar")) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .allMatch(name -> name.startsWith("fiji/plugin/fsq/") || name.startsWith("uk/ac/starlink/"));
        }
    }

    @Test
    void thePluginJarHasItsManifestAndTheLicenses() throws IOException {
        try (JarFile jar = new JarFile("target/FSQ_.jar")) {
            assertThat(jar.getManifest().getMainAttributes().getValue("Implementation-Version"))
                    .isEqualTo(Version.number());
            assertThat(jar.getInputStream(jar.getEntry("META-INF/LICENSE")))
                    .hasContent(Files.readString(Path.of("LICENSE")));
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains(
                            "META-INF/licenses/NOTICE.txt",
                            "META-INF/licenses/LGPL-3.0.txt",
                            "META-INF/licenses/stil-sources.jar",
                            "META-INF/licenses/pdfbox/NOTICE")
                    .noneMatch(name -> name.contains("services/javax"));
        }
    }

    @Test
    void theUpdateSiteHasThePluginAndTheExampleMacros() {
        assertThat(Path.of("target", "update-site", "plugins", "FSQ_.jar"))
                .hasSameBinaryContentAs(Path.of("target", "FSQ_.jar"));
        assertThat(Path.of("target", "update-site", "macros", "FSQ").toFile().list())
                .containsExactlyInAnyOrder(Path.of("macros").toFile().list());
    }

    /** Each of these goes through a library that the jar holds under another name. */
    @Test
    void theJarAloneReadsArchiveTablesAndPressPictures(@TempDir Path home) throws IOException {
        Files.writeString(home.resolve("quad.ecsv"), """
        # %ECSV 1.0
        # ---
        # datatype:
        # - {name: id, datatype: string}
        # - {name: x, unit: arcsec, datatype: float64}
        # - {name: y, unit: arcsec, datatype: float64}
        id x y
        1.1 -4 7
        1.2 5 1
        """);
        String output = RealImageJ.in(home)
                .runHeadless("inputs = '" + Reference.path("../inputs") + "/';" + """
        run("Import Catalog...", "catalog=quad.ecsv image=none");
        print(call("fiji.plugin.fsq.script.Picks.catalog"));
        run("Open Observation...", "image=[" + inputs + "tiled.tif]");
        run("Open Observation...", "image=[" + inputs + "jpeg_in.tif]");
        run("Open Observation...", "image=[" + inputs + "avm.jpg]");
        run("Find Center...", "method=fsq image=avm.jpg catalog=[" + inputs + "table.vot]");
        print("found", getResult("quads", 0), "on", nImages);
        """)
                .output();
        assertThat(output).contains("1,2,5,1", "found 5 on 5").doesNotContain("Exception");
    }
}
