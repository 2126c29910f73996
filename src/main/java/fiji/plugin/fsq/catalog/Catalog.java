package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The lensed systems of one cluster. No two systems share a name.
 *
 * @param source the path as the user gave it, or the title of the picture that was clicked on
 * @param notes what a reader left out or assumed, in whole sentences
 * @param warnings what a reader saw that may make a result wrong, in whole sentences
 * @param readings by the things that were read, such as members, how many rows were used and which columns
 */
public record Catalog(
        String source,
        Frame frame,
        List<ImageSystem> systems,
        LensingCluster cluster,
        List<String> notes,
        List<String> warnings,
        Map<String, String> readings) {
    public Catalog {
        systems = List.copyOf(systems);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
        readings = Collections.unmodifiableMap(new LinkedHashMap<>(readings));
    }

    public static Catalog of(String source, Frame frame, List<ImageSystem> systems) {
        return new Catalog(source, frame, systems, LensingCluster.UNKNOWN, List.of(), List.of(), Map.of());
    }

    /** The source without its folders. */
    public String fileName() {
        return source.replaceFirst(".*[/\\\\]", "");
    }

    public int quadCount() {
        return (int) systems.stream().filter(ImageSystem::isQuad).count();
    }

    public List<Point> positions() {
        return systems.stream().flatMap(system -> system.positions().stream()).toList();
    }

    public Catalog withSystems(List<ImageSystem> newSystems) {
        return new Catalog(source, frame, newSystems, cluster, notes, warnings, readings);
    }

    public Catalog withSource(String newSource) {
        return new Catalog(newSource, frame, systems, cluster, notes, warnings, readings);
    }

    public Catalog withCluster(LensingCluster newCluster) {
        return new Catalog(source, frame, systems, newCluster, notes, warnings, readings);
    }

    /** The same images in another frame, given the map into it. */
    public Catalog inFrame(Frame newFrame, UnaryOperator<Point> map) {
        List<ImageSystem> moved =
                systems.stream().map(system -> system.mapped(map)).toList();
        return new Catalog(source, newFrame, moved, cluster.mapped(map), notes, warnings, readings);
    }

    public Catalog withNote(String note) {
        return new Catalog(source, frame, systems, cluster, append(notes, note), warnings, readings);
    }

    public Catalog withWarning(String warning) {
        return new Catalog(source, frame, systems, cluster, notes, append(warnings, warning), readings);
    }

    /** It takes the place of an earlier reading of the same things; an empty one only removes that. */
    public Catalog withReading(String things, String reading) {
        Map<String, String> changed = new LinkedHashMap<>(readings);
        changed.put(things, reading);
        changed.remove(things, "");
        return new Catalog(source, frame, systems, cluster, notes, warnings, changed);
    }

    private static List<String> append(List<String> sentences, String sentence) {
        return Stream.concat(sentences.stream(), Stream.of(sentence)).toList();
    }
}
