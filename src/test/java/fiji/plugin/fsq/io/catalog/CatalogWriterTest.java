package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogWriterTest {
    @ParameterizedTest
    @MethodSource("fiji.plugin.fsq.io.catalog.Awkward#frames")
    void everyExportKeepsPositionsNamesAndWhatIsSwitchedOff(Frame frame, @TempDir Path folder) {
        for (ExportFormat format : ExportFormat.values()) {
            Catalogs.assertReadsBack(Awkward.catalog(frame), format, folder);
        }
    }

    @Test
    void noNameEndsARegionOrStartsAnother(@TempDir Path folder) throws IOException {
        Catalog catalog = Awkward.catalog(Frame.PIXELS);
        CatalogWriter.write(folder.resolve("a.reg"), catalog, ExportFormat.DS9);

        assertThat(Files.readAllLines(folder.resolve("a.reg")).stream().skip(2))
                .hasSameSizeAs(catalog.positions())
                .allMatch(line -> line.matches("point\\([-\\d.,]+\\) # point=circle text=\\{[^{};]+}( color.*)?"));
    }

    @Test
    void lenstoolGetsDegreesAndItsUsualIds(@TempDir Path folder) throws IOException {
        CatalogWriter.write(
                folder.resolve("a.cat"), Catalogs.read(Specimen.LENSTOOL_OFFSETS.text()), ExportFormat.LENSTOOL);

        assertThat(Files.readAllLines(folder.resolve("a.cat")))
                .startsWith("#REFERENCE 0 150.1 -0.34")
                .contains("1.1 150.111458535 -0.335138889 0.1 0.1 0.0 2.5 25.0");
    }
}
