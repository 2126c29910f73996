package fiji.plugin.fsq.picture.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.Pictures;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.testing.Reference;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PressTagsTest {
    @TempDir
    Path folder;

    private static Path given(String name) {
        return Reference.path("../inputs/cases/" + name);
    }

    /** The replacement is as long as what it replaces, so that the JPEG stays whole. */
    private Observation edited(String old, String replacement) throws IOException {
        String bytes = Files.readString(given("avm_pyavm.jpg"), StandardCharsets.ISO_8859_1);
        return Pictures.open(
                Files.writeString(
                        folder.resolve("edited.jpg"), bytes.replace(old, replacement), StandardCharsets.ISO_8859_1),
                "");
    }

    @Test
    void theCurrentNamespaceOutranksAnOlderOneThatContradictsIt() {
        Observation picture = Pictures.open(given("avm_two_namespaces.jpg"), "");
        Point up = picture.wcs().orElseThrow().toArcsecNear(new Point(163, 57)).applyToOffset(new Point(0, 1));

        assertThat(Math.toDegrees(up.angleTo(new Point(0, 1)))).isCloseTo(0.033, within(0.002));
        assertThat(picture.warnings()).singleElement().asString().contains("contradict");
    }

    @Test
    void aCompressedPacketThatCannotBeReadIsAWarning() throws IOException {
        IIOMetadataNode entry = new IIOMetadataNode("iTXtEntry");
        Map.of(
                        "keyword", "XML:com.adobe.xmp",
                        "compressionFlag", "TRUE",
                        "compressionMethod", "0",
                        "languageTag", "",
                        "translatedKeyword", "",
                        "text", "<x:xmpmeta><rdf:RDF><avm:Spatial.ReferenceValue>")
                .forEach(entry::setAttribute);
        IIOMetadataNode root = new IIOMetadataNode("javax_imageio_png_1.0");
        root.appendChild(new IIOMetadataNode("iTXt")).appendChild(entry);
        BufferedImage pixels = new BufferedImage(20, 10, BufferedImage.TYPE_INT_RGB);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata tags = writer.getDefaultImageMetadata(new ImageTypeSpecifier(pixels), null);
        tags.mergeTree(root.getNodeName(), root);
        Path file = folder.resolve("packed.png");
        try (ImageOutputStream stream = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(stream);
            writer.write(new IIOImage(pixels, null, tags));
        }

        assertThat(Pictures.open(file, "").warnings())
                .singleElement()
                .asString()
                .contains("damaged");
    }

    @ParameterizedTest
    @CsvSource({
        "</rdf:Description>, </rdf:Descriptiox>, damaged",
        "ReferenceValue, ReferenceVelue, they lack",
        ">-28<, >-2x<, Align Picture"
    })
    void tagsThatCannotBeReadAreAWarning(String old, String replacement, String warning) throws IOException {
        Observation picture = edited(old, replacement);

        assertThat(picture.wcs()).isEmpty();
        assertThat(picture.warnings()).singleElement().asString().contains(warning);
    }
}
