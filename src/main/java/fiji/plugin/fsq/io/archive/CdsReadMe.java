package fiji.plugin.fsq.io.archive;

import fiji.plugin.fsq.io.text.FileBytes;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The CDS keeps a table's description apart from it, in a file named ReadMe. */
public final class CdsReadMe {
    private CdsReadMe() {}

    /** The table under its description, if a ReadMe beside it has one; else as it is. */
    public static FileBytes joinedTo(Path file, FileBytes table) {
        Path readMe = file.resolveSibling("ReadMe");
        if (!Files.isRegularFile(readMe)
                || file.equals(readMe)
                || ArchiveFormat.of(table).isPresent()) {
            return table;
        }
        String name = Pattern.quote(String.valueOf(file.getFileName()).replaceFirst("\\.gz$", ""));
        Matcher description = Pattern.compile("(?m)^Byte-by-byte Description of file:.*[ ,]" + name
                        + "\\b.*\\n-{10,}+ *+\\n.*\\n-{10,}+ *+\\n(?s:.*?)^-{10,}+ *+\\n")
                .matcher(FileBytes.read(readMe, "a ReadMe").text().stream()
                        .map(line -> line.text() + "\n")
                        .collect(Collectors.joining()));
        if (!description.find()) {
            return table;
        }
        byte[] head = description.group().getBytes(StandardCharsets.UTF_8);
        return new FileBytes(
                table.source(),
                ByteBuffer.allocate(head.length + table.bytes().length)
                        .put(head)
                        .put(table.bytes())
                        .array());
    }
}
