package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.base.FsqException;
import java.util.List;
import java.util.regex.Pattern;

/** A kind of file that gets mistaken for a catalog, known by its first bytes. */
record ForeignFile(String start, String name, String wayOut) {
    private static final String PICTURE = "Open it with Open Observation..., or give it with --image.";
    private static final String TO_CSV = "Save the table as CSV.";
    private static final List<ForeignFile> KINDS = List.of(
            new ForeignFile(
                    "\\x89HDF\r\n",
                    "an HDF5 file, such as an Imaris .ims image",
                    "The .ims files of lens models are plain text; Fiji opens Imaris files with Bio-Formats."),
            new ForeignFile("\\x89PNG", "a PNG image", PICTURE),
            new ForeignFile("\\xFF\\xD8\\xFF", "a JPEG image", PICTURE),
            new ForeignFile("GIF8[79]a", "a GIF image", PICTURE),
            new ForeignFile(
                    "II[*+]\\x00|MM\\x00[*+]",
                    "a TIFF image",
                    "Open it in ImageJ, and use Export Catalog... for its clicks."),
            new ForeignFile(
                    "PK\\x03\\x04",
                    "a zip archive or a spreadsheet (.xlsx, .ods)",
                    "Unpack it, or save the table as CSV."),
            new ForeignFile("\\xD0\\xCF\\x11\\xE0", "an Office document (.xls, .doc)", TO_CSV),
            new ForeignFile(
                    ResultTable.CSV_START + "|" + HaloTable.CSV_START,
                    "a table of results",
                    "The images are in the quads.csv of each catalog's folder."),
            new ForeignFile("%PDF-", "a PDF document", "Copy the table, and paste it into a text file."),
            new ForeignFile("\\{\\\\rtf", "a rich text document", "Save it as plain text."),
            new ForeignFile("(?i)(\\xEF\\xBB\\xBF)?\\s*<(!doctype\\s+html|html)", "an HTML page", TO_CSV));

    /** The bytes are given as Latin-1 text. */
    static void refuse(String source, String bytes, String wanted) {
        for (ForeignFile kind : KINDS) {
            if (Pattern.compile(kind.start).matcher(bytes).lookingAt()) {
                throw FsqException.at(source, 0, "this is " + kind.name + ", not " + wanted + ". " + kind.wayOut);
            }
        }
    }
}
