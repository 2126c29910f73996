package fiji.plugin.fsq.io.archive;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.io.text.TextLine;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uk.ac.starlink.ecsv.EcsvTableBuilder;
import uk.ac.starlink.fits.FitsTableBuilder;
import uk.ac.starlink.table.TableBuilder;
import uk.ac.starlink.table.formats.ErrorMode;
import uk.ac.starlink.table.formats.IpacTableBuilder;
import uk.ac.starlink.table.formats.MrtTableBuilder;

/** Streams a file's bytes through STIL, which is never given a name or an address to open. */
final class StilReader {
    private static final Pattern BYTE_RANGE = Pattern.compile(" *+(?:\\d++ *+- *+)?(\\d{1,4}+) ++[AIFE]\\d.*");

    /** The heading that astropy writes over no notes. STIL would take it for a row. */
    private static final Pattern ASTROPY_NOTES = Pattern.compile("Notes?: *+");

    /** Astropy marks its own classes in an ECSV's header, and a YAML parser refuses those that it does not know. */
    private static final Pattern PYTHON_TAG = Pattern.compile("(?<=\\s)(?:!!python|!(?!!))[\\w./:]++");

    private static final int DESCRIPTION_LINES = 1000;
    private static final int MOST_FITS_TABLES = 20;

    /** Held here, or it would be collected and forget its level. Whatever matters comes as an exception. */
    private static final Logger LOG = Logger.getLogger("uk.ac.starlink");

    static {
        LOG.setLevel(Level.OFF);
    }

    private StilReader() {}

    static InputTable read(ArchiveFormat format, FileBytes file, Consumer<String> notes) {
        List<StreamedTable> tables = tables(format, file);
        StreamedTable table = tables.stream()
                .filter(each -> each.size() > 0)
                .max(Comparator.comparingInt(StreamedTable::likelihood))
                .orElseThrow(
                        () -> FsqException.at(
                                file.source(),
                                0,
                                format == ArchiveFormat.FITS
                                        ? "this is a FITS file without a table, not a catalog. Open it with Open Observation..., or give it with --image."
                                        : "this is " + format.title()
                                                + " file, but it holds no table with rows. Check that it is the right one, and that it is whole."));
        if (tables.size() > 1) {
            notes.accept(
                    "Of the file's " + tables.size() + " tables, number " + (tables.indexOf(table) + 1) + " was read.");
        }
        boolean inLines = format != ArchiveFormat.FITS && format != ArchiveFormat.VOTABLE;
        int lastLine = inLines
                ? file.text().stream()
                        .filter(line -> !line.text().isBlank())
                        .mapToInt(TextLine::number)
                        .max()
                        .orElse(0)
                : 0;
        return table.toTable(Math.max(0, lastLine - table.size()));
    }

    private static List<StreamedTable> tables(ArchiveFormat format, FileBytes file) {
        try {
            return switch (format) {
                case FITS -> fitsTables(file);
                case VOTABLE -> VoTableParser.read(file);
                case ECSV -> List.of(stream(new EcsvTableBuilder(), file, StilReader::withoutTags));
                case IPAC -> List.of(stream(new IpacTableBuilder(), file, UnaryOperator.identity()));
                case MRT -> List.of(stream(new MrtTableBuilder(ErrorMode.FAIL, false, false), file, padding(file)));
            };
        } catch (FsqException ours) {
            throw ours;
        } catch (IOException | RuntimeException | AssertionError e) {
            // STIL reports a faulty header by any of these.
            String cause = e instanceof EOFException || e.getMessage() == null
                    ? "it ends too soon"
                    : TextLine.quote(e.getMessage());
            throw new FsqException(
                    file.source() + ": this is " + format.title() + " file that cannot be read: " + cause
                            + ". Correct it, copy it again, or save it as CSV.",
                    e);
        }
    }

    private static List<StreamedTable> fitsTables(FileBytes file) throws IOException {
        List<StreamedTable> tables = new ArrayList<>();
        int rows = 0;
        for (int extension : FitsFile.tableExtensions(file.bytes())) {
            if (tables.size() < MOST_FITS_TABLES && rows < CatalogLimit.IMAGES.most()) {
                StreamedTable table = new StreamedTable(file.source());
                new FitsTableBuilder()
                        .streamStarTable(new ByteArrayInputStream(file.bytes()), table, Integer.toString(extension));
                tables.add(table);
                rows += table.size();
            }
        }
        return tables;
    }

    /** STIL gets UTF-8 with Unix line ends and no blank lines, however the file was saved. */
    private static StreamedTable stream(TableBuilder builder, FileBytes file, UnaryOperator<String> mend)
            throws IOException {
        Iterator<InputStream> lines = file.text().stream()
                .filter(line -> !line.text().isBlank())
                .map(line -> (mend.apply(line.text().stripTrailing()) + "\n").getBytes(StandardCharsets.UTF_8))
                .<InputStream>map(ByteArrayInputStream::new)
                .iterator();
        Enumeration<InputStream> each = new Enumeration<>() {
            @Override
            public boolean hasMoreElements() {
                return lines.hasNext();
            }

            @Override
            public InputStream nextElement() {
                return lines.next();
            }
        };

        StreamedTable table = new StreamedTable(file.source());
        builder.streamStarTable(new SequenceInputStream(each), table, null);
        return table;
    }

    private static String withoutTags(String line) {
        return line.startsWith("#") ? PYTHON_TAG.matcher(line).replaceAll("") : line;
    }

    /** STIL wants each row as wide as the description says, but editors and journals cut the spaces at its end. */
    private static UnaryOperator<String> padding(FileBytes file) {
        int width = file.text().stream()
                .limit(DESCRIPTION_LINES)
                .map(line -> BYTE_RANGE.matcher(line.text()))
                .filter(Matcher::matches)
                .mapToInt(range -> Integer.parseInt(range.group(1)))
                .max()
                .orElse(0);
        return line -> ASTROPY_NOTES.matcher(line).matches()
                ? "Note (1): none"
                : line.replaceAll("[^ -~−–]", "?").replaceAll("[−–]", "-")
                        + " ".repeat(Math.max(0, width - line.length()));
    }
}
