package fiji.plugin.fsq.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The checksums of what FSQ wrote into a folder, which tell its own files from those that somebody changed or put there.
 * They are kept in a hidden file. Where that is lost, all files count as somebody else's.
 */
public final class WrittenFiles {
    static final String LIST = ".written-by-fsq";

    private final Path folder;
    private final Map<String, String> checksums = new TreeMap<>();

    private WrittenFiles(Path folder) {
        this.folder = folder;
    }

    public static WrittenFiles in(Path folder) throws IOException {
        WrittenFiles written = new WrittenFiles(folder);
        if (Files.isRegularFile(folder.resolve(LIST))) {
            for (String line : Files.readAllLines(folder.resolve(LIST), StandardCharsets.ISO_8859_1)) {
                String[] words = line.split(" ", 2);
                written.checksums.put(words[words.length - 1], words[0]);
            }
        }
        return written;
    }

    /** Whether there is a file or a folder of this name that is not as FSQ wrote it. */
    public boolean isChanged(String name) throws IOException {
        Path entry = folder.resolve(name);
        return Files.exists(entry) && !checksum(entry).equals(checksums.get(name));
    }

    /** Adds these entries of a folder, which may be a scratch one that stands in for this one, and saves the list there. */
    public void add(Path place, List<String> names) throws IOException {
        checksums.keySet().removeIf(name -> !Files.exists(folder.resolve(name)));
        for (String name : names) {
            checksums.put(name, checksum(place.resolve(name)));
        }
        List<String> lines = checksums.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .toList();
        SafeFile.write(place.resolve(LIST), scratch -> Files.write(scratch, lines, StandardCharsets.ISO_8859_1));
    }

    /** In order, and without the hidden ones. */
    public static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    /** A folder's covers the names and the contents of all that it holds. */
    private static String checksum(Path entry) throws IOException {
        CRC32 sum = new CRC32();
        try (Stream<Path> files = Files.walk(entry)) {
            for (Path file : files.sorted().toList()) {
                sum.update(entry.relativize(file).toString().getBytes(StandardCharsets.UTF_8));
                if (Files.isRegularFile(file)) {
                    try (InputStream bytes = new CheckedInputStream(Files.newInputStream(file), sum)) {
                        bytes.transferTo(OutputStream.nullOutputStream());
                    }
                }
            }
        }
        return Long.toHexString(sum.getValue());
    }
}
