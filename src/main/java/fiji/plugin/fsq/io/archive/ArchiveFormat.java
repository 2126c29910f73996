package fiji.plugin.fsq.io.archive;

import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.text.FileBytes;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tables that describe their own columns. They are told apart without STIL, which loads only when one comes. */
public enum ArchiveFormat {
    FITS("a FITS", "(?!)"),
    VOTABLE("a VOTable", "(?i)\\A\\s*+<(?:\\?xml|!doctype|!--|(?:\\w++:)?votable)"),
    ECSV("an ECSV", "\\A\\s*+# *+%ECSV"),
    MRT("an MRT", "(?im)^Byte-by-byte Description"),
    IPAC("an IPAC", "(?im)^\\|[^\\n\\r]*+\\R\\|[ -]*+(?:char|double|float|real|int|long|[cdfril])[ -]*+\\|");

    private static final int HEAD_BYTES = 1 << 16;

    private final String title;
    private final Pattern sign;

    ArchiveFormat(String title, String sign) {
        this.title = title;
        this.sign = Pattern.compile(sign);
    }

    public static Optional<ArchiveFormat> of(FileBytes file) {
        if (file.isFits()) {
            return Optional.of(FITS);
        }
        // Without its zero bytes and its byte-order mark, UTF-16 reads as ASCII too.
        String head = new String(file.bytes(), 0, Math.min(HEAD_BYTES, file.bytes().length), StandardCharsets.US_ASCII)
                .replace("\0", "")
                .replace("\uFFFD", "");

        return Stream.of(values())
                .filter(format -> format.sign.matcher(head).find())
                .findFirst();
    }

    public InputTable decode(FileBytes file, Consumer<String> notes) {
        return StilReader.read(this, file, notes);
    }

    String title() {
        return title;
    }
}
