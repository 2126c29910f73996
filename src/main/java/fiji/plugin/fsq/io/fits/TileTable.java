package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.base.FsqException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The binary table of a tile-compressed image: a row a tile, which points to its bytes in the heap. */
final class TileTable {
    private static final Pattern FORM = Pattern.compile("(\\d{0,6})([LBAIJEKDPQ])([BIJEKD]?).*");

    private final FitsBytes bytes;
    private final Map<String, Column> columns = new HashMap<>();
    private final int rowBytes;
    private final long heapStart;
    private final long heapEnd;
    private final ByteBuffer rows;

    private record Column(int offset, char type, int elementBytes) {}

    TileTable(FitsBytes bytes, Hdu hdu) throws IOException {
        this.bytes = bytes;
        FitsHeader header = hdu.header();
        int offset = 0;
        for (int field = 1; field <= header.count("TFIELDS"); field++) {
            Matcher form = FORM.matcher(header.cards().text("TFORM" + field));
            if (!form.matches()) {
                throw new FsqException("its header is damaged: TFORM" + field + " is no column of a compressed image");
            }
            char type = form.group(2).charAt(0);
            char element = form.group(3).isEmpty() ? type : form.group(3).charAt(0);
            columns.put(header.cards().text("TTYPE" + field), new Column(offset, type, sizeOf(element)));
            offset += sizeOf(type) * (form.group(1).isEmpty() ? 1 : Integer.parseInt(form.group(1)));
        }
        rowBytes = Math.toIntExact(header.count("NAXIS1"));
        long tableBytes = Math.multiplyExact(rowBytes, header.count("NAXIS2"));
        heapStart = hdu.dataStart() + header.count("THEAP", tableBytes);
        heapEnd = hdu.dataStart() + tableBytes + header.count("PCOUNT");
        rows = bytes.read(hdu.dataStart(), Math.toIntExact(tableBytes));
    }

    boolean has(String column) {
        return columns.containsKey(column);
    }

    OptionalDouble number(int tile, String name) {
        Column column = columns.get(name);
        if (column == null) {
            return OptionalDouble.empty();
        }
        int at = tile * rowBytes + column.offset;
        return OptionalDouble.of(
                switch (column.type) {
                    case 'I' -> rows.getShort(at);
                    case 'J' -> rows.getInt(at);
                    case 'K' -> rows.getLong(at);
                    case 'E' -> rows.getFloat(at);
                    default -> rows.getDouble(at);
                });
    }

    /** Empty where the tile has nothing in this column. */
    Optional<ByteBuffer> data(int tile, String name) throws IOException {
        Column column = columns.get(name);
        if (column == null) {
            return Optional.empty();
        }
        int at = tile * rowBytes + column.offset;
        boolean wide = column.type == 'Q';
        long length = (wide ? rows.getLong(at) : rows.getInt(at)) * column.elementBytes;
        long start = heapStart
                + (wide ? rows.getLong(at + Long.BYTES) : Integer.toUnsignedLong(rows.getInt(at + Integer.BYTES)));
        if (length == 0) {
            return Optional.empty();
        }
        if (length < 0 || start < heapStart || start + length > heapEnd) {
            throw new IllegalStateException("a tile lies outside the heap");
        }
        return Optional.of(bytes.read(start, Math.toIntExact(length)));
    }

    private static int sizeOf(char type) {
        return switch (type) {
            case 'I' -> 2;
            case 'J', 'E' -> 4;
            case 'K', 'D', 'P' -> 8;
            case 'Q' -> 16;
            default -> 1;
        };
    }
}
