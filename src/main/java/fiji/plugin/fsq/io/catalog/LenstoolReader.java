package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.DataLines;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.RowNaming;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextLine;

/** Lenstool's {@code id x y a b theta z mag}. */
final class LenstoolReader implements FormatReader {
    /** Starts the rows of a system that is switched off, which Lenstool then takes for comments. */
    static final String OFF = "#OFF ";

    static final int FULL_WIDTH = 8;

    @Override
    public boolean isDeclaredBy(CatalogInput input) {
        return LenstoolFrame.isStatedIn(input.head());
    }

    @Override
    public boolean fits(CatalogInput input) {
        FileHead sample = input.head();
        return !input.table().isNamed()
                && sample.width() == FULL_WIDTH
                && sample.mostRows(cells -> cells.numberCount() >= FULL_WIDTH - 1)
                && (FrameResolver.hasSkyAt(sample, 1)
                        || !FrameResolver.hasSkyAt(sample, 2)
                                && !(ImageLabels.repeat(sample.column(0))
                                        && sample.mostRows(cells -> Numbers.isWhole(cells.text(1)))));
    }

    @Override
    public Catalog read(CatalogInput input) {
        CatalogRows draft = input.draft();
        Pass pass = new Pass(input);
        DataLines.of(draft, input.head()).forEach((cells, block) -> draft.add(pass.row(cells, block)), pass::directive);
        pass.parser.finish();
        RowNaming.apply(draft);
        if (isDeclaredBy(input)) {
            return FrameResolver.finish(draft, pass.frame.unit(), pass.frame.reference());
        }
        if (draft.option().unit().isEmpty()) {
            draft.note("There is no #REFERENCE line, so positions were read as RA and Dec in degrees.");
        }
        return FrameResolver.finish(draft, draft.option().unit().orElse(FileUnit.DEGREE));
    }

    /** One reading of one file. */
    private static final class Pass {
        private final CatalogRows draft;
        private final int width;
        private final RowParser parser;
        private final LenstoolFrame frame;
        private Columns columns;

        Pass(CatalogInput input) {
            draft = input.draft();
            width = input.head().width();
            parser = new RowParser(draft);
            frame = new LenstoolFrame(input);
            columns = frame.columns("z");
        }

        ImageRow row(LineCells cells, int block) {
            if (cells.size() < 3
                    || cells.size() > FULL_WIDTH && width <= FULL_WIDTH && cells.numberCount() > FULL_WIDTH) {
                throw cells.wrongCount("Lenstool's rows are: id x y a b theta z mag");
            }
            if (cells.size() < width && !columns.isOnSky()) {
                throw cells.wrongCount("the other rows have " + width);
            }
            ImageRow row = parser.parse(cells, columns, block);
            return row.withImage(
                    row.image().movedTo(frame.inUnit(row.position())).withLenstoolRow(LenstoolWriter.kept(cells)));
        }

        boolean directive(TextLine line) {
            if (frame.follow(line)) {
                columns = frame.columns("z");
                return true;
            }
            if (line.text().startsWith(OFF)) {
                LineCells cells =
                        new LineCells(line, Separator.SPACES.split(line.text().substring(OFF.length())));
                if (cells.size() == FULL_WIDTH && cells.looksLikeData()) {
                    draft.add(row(cells, 0).switchedOff());
                    return true;
                }
            }
            return false;
        }
    }
}
