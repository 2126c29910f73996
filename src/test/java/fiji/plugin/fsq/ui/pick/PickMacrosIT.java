package fiji.plugin.fsq.ui.pick;

import static fiji.plugin.fsq.testing.SampleFiles.SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogFormat;
import fiji.plugin.fsq.io.catalog.CatalogPreview;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.testing.RealImageJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Macros that nobody watches: they must do the work, or stop and say why. */
class PickMacrosIT {
    @TempDir
    Path home;

    private static String call(String method, String options) {
        return "call(\"fiji.plugin.fsq.script.Picks." + method + "\", \"" + options + "\");\n";
    }

    @Test
    void aSkyCatalogLandsOnItsPixelsIsEditedAndNeverOverwritesItsFileUnasked() throws IOException {
        Path original = Files.copy(SAMPLES.resolve("cluster_sky.csv"), home.resolve("sky.csv"));
        Point first =
                CatalogReader.read(SAMPLES.resolve("cluster.ims")).positions().get(0);
        RealImageJ.Outcome outcome = RealImageJ.in(home)
                .runHeadless("run(\"Open Observation...\", \"image=[" + SAMPLES.resolve("cluster.fits") + "]\");\n"
                        + "run(\"Pick Quads\");\n"
                        + "run(\"Import Catalog...\", \"catalog=sky.csv\");\n"
                        + "x = " + first.x() + ";\n"
                        + call("addImage", "x=&x y=" + first.y())
                        + call("renameSystem", "system=9 name=%[caf%C3%A9]")
                        + call("deleteSystem", "system=2")
                        + "print(call(\"fiji.plugin.fsq.script.Picks.catalog\"));\n"
                        + "run(\"Export Catalog...\", \"file=out.reg\");\n"
                        + "run(\"Export Catalog...\", \"file=out.txt format=lenstool\");\n"
                        + "run(\"Export Catalog...\", \"file=./sky.csv\");\n"
                        + "print(\"went on\");\n");

        assertThat(outcome.output())
                .contains("# fsq-catalog 1", "imported from", "overwrite=true")
                .doesNotContain("went on");
        assertThat(original).hasSameBinaryContentAs(SAMPLES.resolve("cluster_sky.csv"));
        Map.of("out.reg", CatalogFormat.DS9, "out.txt", CatalogFormat.LENSTOOL).forEach((name, format) -> {
            CatalogPreview read = CatalogReader.preview(home.resolve(name), Settings.defaults());
            assertThat(read.format()).isEqualTo(format);
            List<ImageSystem> systems = read.catalog().systems();
            assertThat(systems)
                    .extracting(ImageSystem::name)
                    .containsExactly("1", "3", "4", "5", "6", "7", "8", "café");
            assertThat(systems.get(7)
                            .positions()
                            .get(0)
                            .distanceTo(systems.get(0).positions().get(0)))
                    .as("arcsec from a click on an image's pixel to that image")
                    .isLessThan(0.001);
        });
    }

    @Test
    void aBadCallStopsTheMacroWithItsCause() {
        RealImageJ.Outcome outcome = RealImageJ.in(home)
                .runHeadless("newImage(\"field\", \"8-bit black\", 60, 40, 1);\n"
                        + call("addImage", "x=5 y=6")
                        + call("moveImage", "system=1 image=2 x=7 y=8")
                        + "print(\"went on\");\n");
        assertThat(outcome.output())
                .contains("Picks.moveImage, in line 3 of the macro: System 1 has 1 image, so there is no image 2.")
                .doesNotContain("went on", "Exception");
    }

    @Test
    void redshiftsAreSavedWithTheClicksAndAFlippedFigureKeepsItsMarks() throws IOException {
        String output = RealImageJ.in(home)
                .runHeadless(
                        "run('Open Merging Sample');" + call("setRedshift", "system=2 redshift=2.5 photometric=true")
                                + call("setLensRedshift", "redshift=0.31")
                                + call("setEnabled", "system=1,3 enabled=false")
                                + "run('Flip Horizontally'); run('Save Figure...', 'file=flipped.png');"
                                + " for (i = 0; i < Overlay.size; i++) { Overlay.activateSelection(i); if (Roi.getName() == 'system 7') { Roi.getBounds(x, y, w, h); print('seven', round((x + w / 2) / 10)); } }"
                                + "saveAs('tif', 'kept.tif'); close(); open('kept.tif'); run('Export Catalog...', 'file=kept.csv');")
                .output();
        Catalog kept = CatalogReader.read(home.resolve("kept.csv"));
        assertThat(kept.cluster().redshift()).hasValue(0.31);
        assertThat(kept.systems().get(1))
                .extracting(ImageSystem::redshift, ImageSystem::photometric)
                .containsExactly(OptionalDouble.of(2.5), true);
        assertThat(kept.systems())
                .filteredOn(system -> !system.enabled())
                .extracting(ImageSystem::name)
                .containsExactly("1", "3");
        assertThat(output)
                .contains("seven "
                        + Math.round((720.5
                                        - Point.mean(kept.systems().get(6).positions())
                                                .x())
                                / 10));
    }
}
