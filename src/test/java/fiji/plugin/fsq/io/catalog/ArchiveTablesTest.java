package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.sky.SkyPosition;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTablesTest {
    private static final String FIELDS = """
            <VOTABLE><RESOURCE><TABLE><FIELD name="Name" datatype="char" arraysize="*"/><DATA><TABLEDATA><TR><TD>notes</TD></TR></TABLEDATA></DATA></TABLE>
            <TABLE><FIELD name="ID" datatype="char" arraysize="*"/>
            <FIELD name="a" datatype="double" unit="rad" ucd="pos.eq.ra;meta.main"/>
            <FIELD name="d" datatype="double" unit="rad" ucd="pos.eq.dec;meta.main"/><DATA>""";
    private static final String END = "</DATA></TABLE></RESOURCE></VOTABLE>";

    @TempDir
    Path folder;

    private static String rows(String firstId) {
        return "<TABLEDATA><TR><TD>" + firstId
                + "</TD><TD>1</TD><TD>-0.5</TD></TR><TR><TD>1.2</TD><TD>1.0001</TD><TD>-0.5</TD></TR></TABLEDATA>";
    }

    @Test
    void aGzippedVoTableGivesItsLikeliestTableByUcdAndUnit() throws IOException {
        Path file = folder.resolve("a.vot.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write((FIELDS + rows("1.1") + END).getBytes(StandardCharsets.UTF_8));
        }
        Catalog catalog = CatalogReader.read(file);

        assertThat(Catalogs.outline(catalog)).isEqualTo("1:1,2");
        assertThat(Catalogs.sky(catalog).get(0).arcsecTo(new SkyPosition(Math.toDegrees(1), Math.toDegrees(-0.5))))
                .isLessThan(1e-4);
        assertThat(catalog.notes()).anyMatch(note -> note.contains("number 2 was read"));
    }

    @Test
    void noLinkAndNoExternalEntityIsFollowed() throws IOException {
        URI other = Files.writeString(folder.resolve("other.txt"), "1.1").toUri();
        for (String text : List.of(
                "<!DOCTYPE VOTABLE [<!ENTITY id SYSTEM \"" + other + "\">]>" + FIELDS + rows("&id;") + END,
                FIELDS + "<BINARY><STREAM href=\"" + other + "\"/></BINARY>" + END)) {
            assertThatThrownBy(() -> Catalogs.read(text))
                    .isInstanceOf(FsqException.class)
                    .hasMessageContaining("follows no link");
        }
        // Were that file loaded as a DTD, it would be a syntax error.
        assertThat(Catalogs.read("<!DOCTYPE VOTABLE SYSTEM \"" + other + "\">" + FIELDS + rows("1.1") + END)
                        .systems())
                .hasSize(1);
    }

    @Test
    void aGzipStreamIsHeldToTheLimitOfSize() throws IOException {
        Path file = folder.resolve("large.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(" ".repeat(FileBytes.MOST_BYTES + 1).getBytes(StandardCharsets.US_ASCII));
        }
        assertThatThrownBy(() -> CatalogReader.read(file)).hasMessageContaining("larger than 48 MB");
    }

    @Test
    void aCdsTableIsReadByTheReadMeBesideIt() throws IOException {
        String rule = "-".repeat(80) + "\n";
        Files.writeString(
                folder.resolve("ReadMe"),
                "J/X/1\nByte-by-byte Description of file: table2.dat\n" + rule
                        + "   Bytes Format Units   Label     Explanations\n" + rule + """
                   1-  4  F4.2  ---     z         ?=0.00 Redshift
                   5-  7  A3    ---     ID        Image
                   9- 17  F9.5  deg     RAdeg     Right ascension
                  18- 26  F9.5  deg     DEdeg     Declination
                """ + rule);
        Catalog catalog = CatalogReader.read(Files.writeString(
                folder.resolve("table2.dat"), "0.001.1 150.10000-12.20000\n2.501.2 150.10500-12.20300\n"));

        assertThat(Catalogs.outline(catalog)).isEqualTo("1:1,2");
        assertThat(catalog.systems().get(0).redshift()).hasValue(2.5);
        assertThat(Catalogs.sky(catalog).get(1).arcsecTo(new SkyPosition(150.105, -12.203)))
                .isLessThan(1e-4);
    }

    @Test
    void aBinaryVoTableIsHeldToTheLimitOfImages() {
        // Each row is an empty text and two zeros.
        String rows = Base64.getMimeEncoder().encodeToString(new byte[20 * (CatalogLimit.IMAGES.most() + 50_000)]);
        assertThatThrownBy(() -> Catalogs.read(
                        FIELDS + "<BINARY><STREAM encoding=\"base64\">" + rows + "</STREAM></BINARY>" + END))
                .hasMessageContaining("more than 400,000 images");
    }
}
