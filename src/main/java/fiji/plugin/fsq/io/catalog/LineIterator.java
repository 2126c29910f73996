package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.FsqException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Cuts text at LF, CRLF or CR, and takes out the invisible characters that editors and web pages leave. */
final class LineIterator implements Iterator<Line> {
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
    public Line next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        number++;
        text.setLength(0);
        while (hasNext()) {
            char next = buffer[position++];
            if (next == '\n' || next == '\r') {
                skipRestOfLineEnd(next);
                return new Line(source, number, text.toString(), true);
            }
            append(next);
        }
        return new Line(source, number, text.toString(), false);
    }

    private void skipRestOfLineEnd(char first) {
        if (first == '\r' && hasNext() && buffer[position] == '\n') {
            position++;
        }
    }

    private void append(char next) {
        if (next >= ' ' && next <= '~' || next == '\t') {
            text.append(next);
        } else if (next == 0) {
            throw FsqException.at(source, number, "this line holds binary data. The file is damaged, or is not text.");
        } else if (Character.isSpaceChar(next) || Character.isISOControl(next)) {
            text.append(' ');
        } else if (Character.getType(next) != Character.FORMAT) {
            text.append(next);
        }
        if (text.length() > Limits.LINE_CHARACTERS) {
            throw FsqException.at(
                    source,
                    number,
                    Limits.exceeded(Limits.LINE_CHARACTERS, "characters on this line") + " Put each row on a line.");
        }
    }
}
