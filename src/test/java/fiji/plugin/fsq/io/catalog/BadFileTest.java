package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileBytes;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BadFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            id,x,y/1a,1,2/1b,n-a,4                     | line 3: x is "n-a", not a number
            ~x,y,id/1,2,1a/#REF!,4,1b~                 | line 3: x is "#REF!", not a number
            id,x,y/1a,1,2/1b,NaN,4                     | line 3: x is "NaN"
            id,x,y/1a,1,2/1b,1e300,4                   | line 3: this position is too large
            id,x,y/1a,1,5,2,5                          | line 2: this row has 5 values, but the table has 3 columns
            id x y note/arc 1 2.5 3.5 faint            | line 2: this row has 5 values
            id;x;y/1a;1,234;987                        | line 2: the mark in "1,234" may be a decimal mark or separate
            id;x;y/1a;987,5;1.234                      | line 2: the mark in "1.234"
            id,x,y,note/1a,1,2,"open/1b,3,4,           | line 2: a quotation mark opens a cell
            id,x,y,x/1a,1,2,3                          | line 1: columns 2 and 4 could both be x
            id,x [kpc],y [kpc]/1a,1,2                  | line 1: the column "x [kpc]" is in kpc
            id,RA (B1950),Dec (B1950)/1a,1,2           | line 1: the column "RA (B1950)" is in b1950
            id,ra,dec/1a,10,95                         | line 2: this is no position on the sky
            id,ra,dec/1a,10,30/1b,10,30.01/1c,10,-30   | line 4: this image lies 60° from the others
            id,x,y,order/1a,1,2,0                      | line 2: the arrival order is "0"
            1.1 -3 40 1 1 0 2 25/1.2 9 -8 1 1 0 2 25   | use columns=arcsec
            ~#REFERENCE 7 1 2/1a 1 2~                  | line 1: #REFERENCE has the modes
            ~#REFERENCE 0/1a 1 2/#REFERENCE 2 0 0~     | line 3: the rows above and below
            galactic/circle(1,2,3)                     | line 2: this region is in galactic coordinates
            fk5/circle(1,2,3)/image/circle(1,2,3)      | line 4: this region is in image coordinates
            image/circle(1,5,2,5,3)                    | line 2: this row has 5 values, but a whole circle has 3
            1 3 2 0/1 2 1 0.1 0.1 0 0 0                | line 1: this system should have 3 images, but has 1
            -1.5 2.5 1.7/3.5 4.5 2.9                   | line 2: the redshift changes within a system
            1 1 5 6 1 0 0 1/1 1 7 8 1 0 0 1            | line 2: system 1 has more rows
            0.5 0.7 0.1 0.9 0.3 0.2                    | columns=system,-,ra,dec,z
            a1 9.00x 2.001/a2 9.002 2.003/a3 9.003 2.002/a4 9.004 2.004 | line 1: RA is "9.00x"
            0.5 -4 7 u/0.5 5 1 u/0.5 1 -3 u            | line 1: no header names x and y
            id,x,y/a1 1 2/a2,3,4                       | line 2: x is missing
            Dear colleague,                            | starts no known kind of catalog
            ~# nothing~                                | the file is empty
            id,x,y                                     | there are no images
            """)
    void theMessageNamesThePlaceAndTheCause(String text, String message) {
        assertThatThrownBy(() -> Catalogs.read(text.replace('/', '\n') + "\n"))
                .isInstanceOf(FsqException.class)
                .hasMessageStartingWith("a.txt")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @EnumSource
    void aFileCutInItsLastRowGivesAMessageOrTheSamePositions(Specimen specimen) {
        // The quads alone, since a triple at the end is warned of even when whole.
        String text = specimen.text(Specimen.IMAGES.subList(0, 8));
        Catalog whole = Catalogs.read(text);
        assertThat(whole.warnings()).isEmpty();
        for (int end = text.lastIndexOf('\n', text.length() - 2) + 2; end < text.length(); end++) {
            try {
                Catalog cut = Catalogs.read(text.substring(0, end));
                assertThat(cut.positions().equals(whole.positions())
                                || !cut.warnings().isEmpty())
                        .as("cut to:%n%s", text.substring(0, end))
                        .isTrue();
            } catch (FsqException e) {
                assertThat(e).hasMessageContaining("line");
            }
        }
    }

    @Test
    void anImsSourceWithRowsMissingIsSwitchedOff() {
        Catalog catalog = Catalogs.read(Specimen.IMS.text(Specimen.IMAGES.subList(0, 7)));

        assertThat(catalog.systems()).extracting(ImageSystem::enabled).containsExactly(true, false);
        assertThat(catalog.warnings()).singleElement().asString().contains("system 2", "truncated");
    }

    @ParameterizedTest
    @CsvSource({
        "894844460d0a1a0a, Imaris",
        "53494d504c4520203d, a FITS file",
        "89504e470d0a1a0a, a PNG image",
        "ffd8ffe0, a JPEG image",
        "504b0304, spreadsheet",
        "1f8b08, gzip",
        "c0de00010203, binary data"
    })
    void anotherKindOfFileIsNamedForWhatItIs(String start, String name, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("cells.ims"), HexFormat.of().parseHex(start));

        assertThatThrownBy(() -> CatalogReader.read(file))
                .isInstanceOf(FsqException.class)
                .hasMessageContainingAll("cells.ims", name);
    }

    @Test
    void aMissingFileAndAFolderAreNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> CatalogReader.read(folder.resolve("none.ims")))
                .hasMessageContainingAll("none.ims", "no such file");
        assertThatThrownBy(() -> CatalogReader.read(folder)).hasMessageContaining("this is a folder");
    }

    @Test
    void aFilePastTheLimitIsRefused(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.txt");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(FileBytes.MOST_BYTES + 1L);
        }

        assertThatThrownBy(() -> CatalogReader.read(file)).hasMessageContaining("larger than 48 MB");
    }

    @Test
    void eachLimitOnTheContentIsNamed() {
        String systems = IntStream.rangeClosed(0, CatalogLimit.SYSTEMS.most())
                .mapToObj(i -> i + ",1,2\n")
                .collect(Collectors.joining());

        assertThatThrownBy(() -> Catalogs.read("1 ".repeat(CatalogLimit.LINE.most())))
                .hasMessageContainingAll("line 1", "100,000 characters");
        assertThatThrownBy(() -> Catalogs.read("system,x,y\n" + systems)).hasMessageContaining("100,000 systems");
        assertThatThrownBy(() -> Catalogs.read("x,y\n" + "1,2\n".repeat(CatalogLimit.IMAGES.most() + 1)))
                .hasMessageContaining("400,000 images");
        assertThatThrownBy(() -> Catalogs.read("x,y,id\n" + ("1,2," + "a".repeat(1000) + "\n").repeat(10_001)))
                .hasMessageContaining("10,000,000 characters in names");
    }
}
