package fiji.plugin.fsq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ApiTest {
    /** A program as a user of release 1.0 writes it. It must compile and pass, unchanged, in every later release. */
    @Test
    void aProgramAgainstTheApiFindsTheSamplesCenter() {
        Catalog catalog = CatalogReader.read(Path.of("sample-images/cluster.ims"));
        Report report = Analysis.run(catalog, Settings.defaults().with("method", "all"));
        Table table = ResultTable.of(report);
        assertThat(table.rows()).hasSize(3);
        assertThat(table.columns()).contains("x", "y");
        assertThat(table.cell(0, "method").text()).isEqualTo("fsq");
        assertThat(((Cell.Numeric) table.cell(0, "x")).value()).isCloseTo(377.34, within(2.0));
        assertThatThrownBy(() -> CatalogReader.read(Path.of("missing.ims"), Settings.defaults()))
                .isInstanceOf(FsqException.class);
    }

    @Test
    void everyPackageSaysThatItIsInternal() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> file.resolveSibling("package-info.java"))
                            .distinct())
                    .isNotEmpty()
                    .allSatisfy(info -> assertThat(info).content().contains("@Internal"));
        }
    }
}
