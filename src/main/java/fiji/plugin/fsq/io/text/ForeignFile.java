package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.base.FsqException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** A kind of file that gets mistaken for a catalog, known by its first bytes. */
record ForeignFile(Pattern start, String name, String wayOut) {
    private static final String PICTURE = "Open it with Open Observation..., or give it with --image.";
    private static final String TO_CSV = "Save the table as CSV.";
    private static final List<ForeignFile> KINDS = List.of(
            kind(
                    "\\x89HDF\r\n",
                    "an HDF5 file, such as an Imaris .ims image",
                    "The .ims files of lens models are plain text; Fiji opens Imaris files with Bio-Formats."),
            kind("\\x89PNG", "a PNG image", PICTURE),
            kind("\\xFF\\xD8\\xFF", "a JPEG image", PICTURE),
            kind("GIF8[79]a", "a GIF image", PICTURE),
            kind(
                    "II[*+]\\x00|MM\\x00[*+]",
                    "a TIFF image",
                    "Open it in ImageJ, and use Export Catalog... for its clicks."),
            kind(
                    "PK\\x03\\x04",
                    "a zip archive or a spreadsheet (.xlsx, .ods)",
                    "Unpack it, or save the table as CSV."),
            kind("\\xD0\\xCF\\x11\\xE0", "an Office document (.xls, .doc)", TO_CSV),
            kind(
                    ResultTable.CSV_START + "|" + HaloTable.CSV_START,
                    "a table of results",
                    "The images are in the quads.csv of each catalog's folder."),
            kind("%PDF-", "a PDF document", "Copy the table, and paste it into a text file."),
            kind("\\{\\\\rtf", "a rich text document", "Save it as plain text."),
            kind("(?i)(\\xEF\\xBB\\xBF)?\\s*<(!doctype\\s+html|html)", "an HTML page", TO_CSV));

    static void refuse(String source, byte[] head, String wanted) {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        for (ForeignFile kind : KINDS) {
            if (kind.start.matcher(bytes).lookingAt()) {
                throw FsqException.at(source, 0, "this is " + kind.name + ", not " + wanted + ". " + kind.wayOut);
            }
        }
    }

    private static ForeignFile kind(String start, String name, String wayOut) {
        return new ForeignFile(Pattern.compile(start), name, wayOut);
    }
}
