package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MasReaderTest {
    /** x is −4, −2, 0 and y is 1, 1.5 … 3, with y running fastest; the density is 10·column + row. */
    static final String GRID = IntStream.range(0, 15)
            .mapToObj(i -> Text.format("%d %.1f %d\n", i / 5 * 2 - 4, 1 + i % 5 * 0.5, i / 5 * 10 + i % 5))
            .collect(Collectors.joining());

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void theGridBecomesARasterWithItsLowestRowFirst(Habit habit) throws IOException {
        Path file = Files.write(folder.resolve("a.mas600"), habit.save(GRID));

        MassMap map = MasReader.read(file);

        assertThat(MasReader.looksLikeMas(file)).isTrue();
        assertThat(List.of(map.width(), map.height())).containsExactly(3, 5);
        assertThat(map.values()).containsExactly(0, 10, 20, 1, 11, 21, 2, 12, 22, 3, 13, 23, 4, 14, 24);
        assertThat(map.toPixel().apply(new Point(-4, 1))).isEqualTo(new Point(1, 1));
        assertThat(map.toPixel().apply(new Point(0, 3))).isEqualTo(new Point(3, 5));
    }

    @Test
    void aTruncatedMapIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a.mas"), GRID.substring(0, GRID.indexOf("0 2.5")));

        assertThatThrownBy(() -> MasReader.read(file)).hasMessageContainingAll("13 rows", "3 × 5", "truncated");
    }

    @Test
    void mapsAndCatalogsAreNotTakenForEachOther() throws IOException {
        for (Specimen specimen : Specimen.values()) {
            assertThat(MasReader.looksLikeMas(Files.writeString(folder.resolve("a.mas"), specimen.text())))
                    .isFalse();
        }
        assertThatThrownBy(() -> Catalogs.read(GRID)).hasMessageContaining("this is a mass map");
    }
}
