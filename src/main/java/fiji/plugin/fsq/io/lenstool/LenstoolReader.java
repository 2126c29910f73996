package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.Row;
import fiji.plugin.fsq.io.table.RowNaming;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** One reading of Lenstool's list of images, whose rows are {@code id x y a b theta z mag}. */
public final class LenstoolReader {
    /** Starts the rows of a system that is switched off, which Lenstool then takes for comments. */
    static final String OFF = "#OFF ";

    public static final int FULL_WIDTH = 8;

    private final CatalogRows draft;
    private final FileHead head;

    private final LenstoolFrame frame;

    public LenstoolReader(CatalogRows draft) {
        this.draft = draft;
        head = draft.head();
        frame = new LenstoolFrame(draft);
    }

    public static boolean fits(FileHead sample) {
        return sample.width() == FULL_WIDTH
                && sample.mostRows(cells -> cells.numberCount() >= FULL_WIDTH - 1)
                && (FrameResolver.hasSkyAt(sample, 1)
                        || !FrameResolver.hasSkyAt(sample, 2)
                                && !(ImageLabels.repeat(sample.column(0))
                                        && sample.mostRows(cells -> Numbers.isWhole(cells.text(1)))));
    }

    /** A list that may never have been given to Lenstool, so that 3.10 is the tenth image of system 3. Only ids such as 11, 12 and 21 need its rule. */
    public Catalog readAlone() {
        return read(ids -> ids.stream().allMatch(id -> id.matches("\\d++\\p{L}?"))
                && ids.stream().anyMatch(Numbers::isNumber));
    }

    /** A project's multfile, whose systems are those that Lenstool makes of it. */
    Catalog readInProject() {
        return read(ids -> true);
    }

    private Catalog read(Predicate<List<String>> areLenstools) {
        frame.forEach(this::takeSwitchedOff, row -> draft.add(image(row)));
        List<String> ids = draft.rows().stream()
                .map(row -> ImageLabels.tidyLabel(row.label()))
                .toList();
        if (areLenstools.test(ids)
                && !ImageLabels.repeat(ids)
                && ids.stream().noneMatch(id -> ImageId.of(id).system().isEmpty())) {
            nameAsLenstool(ids);
        } else {
            RowNaming.apply(draft);
        }
        if (LenstoolFrame.isStatedIn(head)) {
            return FrameResolver.finish(draft, frame.unit(), frame.reference());
        }
        if (draft.option().unit().isEmpty()) {
            draft.note("There is no #REFERENCE line, so positions were read as RA and Dec in degrees.");
        }
        return FrameResolver.finish(draft, draft.option().unit().orElse(FileUnit.DEGREE));
    }

    private void nameAsLenstool(List<String> ids) {
        Set<String> known = new HashSet<>(ids);
        for (int i = 0; i < ids.size(); i++) {
            ImageId id = ImageId.of(ids.get(i));
            ImageRow row = draft.rows().get(i);
            draft.rows().set(i, row.named(id.system(), id.image()));
            if (ids.get(i).endsWith(".10") && known.contains(ids.get(i).replaceFirst("10$", "9"))) {
                draft.warnOn(
                        row.line(),
                        "As in Lenstool, the id on %s starts a system of its own. From a tenth image on, write letters.");
            }
        }
    }

    private ImageRow image(Row row) {
        LineCells cells = row.cells();
        if (cells.size() < 3
                || cells.size() > FULL_WIDTH && head.width() <= FULL_WIDTH && cells.numberCount() > FULL_WIDTH) {
            throw cells.wrongCount("Lenstool's rows are: id x y a b theta z mag");
        }
        if (cells.size() < head.width() && !row.columns().isOnSky()) {
            throw cells.wrongCount("the other rows have " + head.width());
        }
        ImageRow read = row.imageAt(frame.inUnit(row.position()));
        return read.withImage(read.image().withLenstoolRow(LenstoolWriter.kept(cells)));
    }

    private boolean takeSwitchedOff(TextLine line) {
        LineCells cells = new LineCells(line, Separator.SPACES.split(line.text().replaceFirst("^" + OFF, "")));
        boolean isRow = cells.size() == FULL_WIDTH
                && cells.looksLikeData()
                && line.text().startsWith(OFF);
        if (isRow) {
            draft.add(image(frame.row(cells)).switchedOff());
        }
        return isRow;
    }
}
