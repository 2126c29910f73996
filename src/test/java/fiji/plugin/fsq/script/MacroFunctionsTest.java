package fiji.plugin.fsq.script;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.testing.SampleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MacroFunctionsTest {
    private static final MacroFunctions EXT = new MacroFunctions();

    /** The first target is the sample's image 1.1, at its system's redshift, and the second lies in front of the cluster. */
    @BeforeAll
    static void findTheMergersCenters(@TempDir Path folder) throws IOException {
        Path merger = SampleFiles.SAMPLES.resolve("merger.csv");
        ImageSystem first = CatalogReader.read(merger).systems().get(0);
        Point image = first.positions().get(0);
        Path targets = Files.writeString(
                folder.resolve("targets.csv"),
                "id,x_pixel,y_pixel,z\nknown," + image.x() + "," + image.y() + ","
                        + first.redshift().orElseThrow() + "\nnear,300,300,0.1\n");
        EXT.handleExtension("findCenter", new Object[] {merger.toString(), "targets=[" + targets + "]"});
    }

    @Test
    void aTablesRowsAreCountedAndReadByNumber() {
        assertThat(count("targets")).isEqualTo(2);
        assertThat(count("halos")).isEqualTo(2);
        assertThat(text("target 2", "id")).isEqualTo("near");
        assertThat(number("target 2", "magnification")).isEqualTo(1);
        assertThat(number("targets 3", "magnification")).isNaN();
        assertThat(number("fit", "systems")).isEqualTo(12);
        assertThat(number("component 1", "x")).isBetween(1.0, 720.0);
    }

    @Test
    void aTargetOnAKnownImageHasThatImagesMagnification() {
        assertThat(text("predicted 1", "system") + "." + text("predicted 1", "image"))
                .isEqualTo("1.1");
        assertThat(number("target 1", "magnification"))
                .isBetween(number("predicted 1", "magnification_low"), number("predicted 1", "magnification_high"));
    }

    private static String text(String row, String column) {
        return EXT.handleExtension("getText", new Object[] {row, column});
    }

    private static double number(String row, String column) {
        Double[] value = {0.0};
        EXT.handleExtension("getNumber", new Object[] {row, column, value});
        return value[0];
    }

    private static double count(String table) {
        Double[] value = {0.0};
        EXT.handleExtension("getCount", new Object[] {table, value});
        return value[0];
    }
}
