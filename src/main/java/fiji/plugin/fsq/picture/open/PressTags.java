package fiji.plugin.fsq.picture.open;

import com.adobe.internal.xmp.XMPMetaFactory;
import com.drew.metadata.Metadata;
import com.drew.metadata.xmp.XmpDirectory;
import com.drew.metadata.xmp.XmpReader;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.place.Registration;
import fiji.plugin.fsq.sky.Wcs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * All the AVM tags in a picture's XMP. Those of different packets and namespaces are never mixed.
 *
 * @param sets those in AVM's own namespace first
 * @param damaged whether there are further tags that cannot be read
 */
record PressTags(List<AvmTags> sets, boolean damaged) {
    private static final Pattern TAG = Pattern.compile("([^:/]++):Spatial\\.(.++)");
    private static final Pattern PACKET = Pattern.compile("(?s)<(\\w++:x[ma]pmeta)\\b.*?</\\1>");
    private static final int SEARCHED_BYTES = 8 << 20;

    /** Two sets agree if they put the picture's corners within this share of its diagonal of each other. */
    private static final double AGREEING = 0.003;

    static PressTags of(Metadata metadata, Path file) throws IOException {
        List<XmpDirectory> packets = new ArrayList<>(metadata.getDirectoriesOfType(XmpDirectory.class));
        boolean damaged = false;
        if (packets.isEmpty() || packets.stream().anyMatch(XmpDirectory::hasErrors)) {
            String head = head(file);
            boolean compressed = !packets.isEmpty() && !head.contains("<rdf:");
            Metadata mended = new Metadata();
            // The pattern is slow over megabytes of pixels, and most pictures hold no packet.
            String searched = head.contains("pmeta") ? head : "";
            // PyAVM declares the namespaces further out, and the library wants one on this element.
            PACKET.matcher(searched)
                    .results()
                    .limit(1)
                    .map(packet -> packet.group().replaceFirst("(<\\w++:RDF)\\s*+>", "$1 xmlns:unused=\"urn:unused\">"))
                    .forEach(packet -> new XmpReader().extract(packet.getBytes(StandardCharsets.ISO_8859_1), mended));
            packets.addAll(mended.getDirectoriesOfType(XmpDirectory.class));
            // A compressed packet cannot be searched for the tags.
            damaged = (head.contains(":Spatial.Reference") || compressed)
                    && mended.getDirectoriesOfType(XmpDirectory.class).stream().allMatch(XmpDirectory::hasErrors);
        }
        List<AvmTags> own = new ArrayList<>();
        List<AvmTags> older = new ArrayList<>();
        for (XmpDirectory packet : packets) {
            byPrefix(packet).forEach((prefix, tags) -> {
                String namespace =
                        String.valueOf(XMPMetaFactory.getSchemaRegistry().getNamespaceURI(prefix));
                (namespace.contains("/avm/") ? own : older).add(new AvmTags(tags));
            });
        }
        return new PressTags(
                Stream.concat(own.stream(), older.stream())
                        .filter(AvmTags::speakOfTheSky)
                        .toList(),
                damaged);
    }

    private static String head(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return new String(stream.readNBytes(SEARCHED_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    private static Map<String, Map<String, String>> byPrefix(XmpDirectory packet) {
        Map<String, Map<String, String>> sets = new TreeMap<>();
        packet.getXmpProperties().forEach((path, value) -> {
            Matcher tag = TAG.matcher(path);
            if (tag.matches()) {
                Map<String, String> tags = sets.computeIfAbsent(tag.group(1), prefix -> new HashMap<>());
                tags.put(tag.group(2), value.strip());
                // The older namespace writes a list as one text.
                String[] items = value.split(";");
                for (int i = 0; items.length > 1 && i < items.length; i++) {
                    tags.put(tag.group(2) + "[" + (i + 1) + "]", items[i].strip());
                }
            }
        });
        return sets;
    }

    /** Empty if the tags say nothing of the sky. */
    Optional<Registration> registration(String title, ScreenFrame screen) {
        if (sets.isEmpty()) {
            return damaged
                    ? Optional.of(Registration.PLAIN.withWarning(
                            title + ": its AVM tags are damaged and cannot be read. Use Align Picture."))
                    : Optional.empty();
        }
        Registration first = sets.get(0).registration(title, screen);
        boolean contradicted = first.wcs().isPresent()
                && Stream.concat(sets.stream().skip(1), sets.get(0).byMatrix().stream())
                        .map(rival -> rival.registration(title, screen).wcs())
                        .anyMatch(rival -> rival.isEmpty() || !agree(first.wcs().get(), rival.get(), screen));
        return Optional.of(
                contradicted
                        ? first.withWarning(title
                                + ": its AVM tags contradict each other, and those of the current standard were used."
                                + " Check that marks lie on their images.")
                        : first);
    }

    private static boolean agree(Wcs one, Wcs other, ScreenFrame screen) {
        Point far = new Point(screen.width(), screen.height());
        return Stream.of(Point.ORIGIN, far, new Point(0, far.y()))
                .allMatch(corner -> other.fromSky(one.toSky(corner)).distanceTo(corner) < AGREEING * far.length());
    }
}
