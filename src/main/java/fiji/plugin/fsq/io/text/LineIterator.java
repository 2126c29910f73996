package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.FsqException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Cuts text at LF, CRLF or CR, and takes out the invisible characters that editors and web pages leave. */
final class LineIterator implements Iterator<TextLine> {
    private final String source;
    private final Reader reader;
    private final char[] buffer = new char[8192];
    private final StringBuilder text = new StringBuilder();
    private int position;
    private int filled;
    private int number;

    LineIterator(String source, Reader reader) {
        this.source = source;
        this.reader = reader;
    }

    @Override
    public boolean hasNext() {
        if (position == filled) {
            try {
                filled = Math.max(0, reader.read(buffer));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            position = 0;
        }
        return position < filled;
    }

    @Override
    public TextLine next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        number++;
        text.setLength(0);
        while (hasNext()) {
            String run = plainRun();
            if (position == filled) {
                append(run);
                continue;
            }
            char next = buffer[position++];
            if (next == '\n' || next == '\r') {
                skipRestOfLineEnd(next);
                return new TextLine(
                        source, number, text.isEmpty() ? run : append(run).toString(), true);
            }
            append(run + tidied(next));
        }
        return new TextLine(source, number, text.toString(), false);
    }

    /** Printable ASCII and tabs, which nearly all of a catalog is. */
    private String plainRun() {
        char[] characters = buffer;
        int start = position;
        int end = start;
        while (end < filled && (characters[end] >= ' ' && characters[end] <= '~' || characters[end] == '\t')) {
            end++;
        }
        position = end;
        return new String(characters, start, end - start);
    }

    private void skipRestOfLineEnd(char first) {
        if (first == '\r' && hasNext() && buffer[position] == '\n') {
            position++;
        }
    }

    private String tidied(char other) {
        if (other == 0) {
            throw FsqException.at(source, number, "this line holds binary data. The file is damaged, or is not text.");
        }
        if (Character.isSpaceChar(other) || Character.isISOControl(other)) {
            return " ";
        }
        return Character.getType(other) == Character.FORMAT ? "" : String.valueOf(other);
    }

    private StringBuilder append(String more) {
        if (text.length() + more.length() > CatalogLimits.LINE_CHARACTERS) {
            throw FsqException.at(
                    source,
                    number,
                    CatalogLimits.exceeded(CatalogLimits.LINE_CHARACTERS, "characters on this line")
                            + " Put each row on a line.");
        }
        return text.append(more);
    }
}
