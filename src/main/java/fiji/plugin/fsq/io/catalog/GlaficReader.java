package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.LensedImage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** glafic's point sources: a line {@code id n_images [z z_err]}, then {@code x y flux err err_flux delay err_delay parity}. */
final class GlaficReader {
    private static final Columns COLUMNS = Columns.of("x,y,-,-,-,delay,-,parity");
    private static final int DELAY_ERROR = 6;
    private static final int WIDEST_HEADING = 4;

    private final RowDraft draft;
    private final RowParser parser;
    private final Set<String> names = new HashSet<>();
    private final List<Row> images = new ArrayList<>();
    private Optional<Cells> heading = Optional.empty();
    private int expected;

    private GlaficReader(RowDraft draft) {
        this.draft = draft;
        this.parser = new RowParser(draft);
    }

    static boolean recognizes(Sample sample) {
        List<Cells> rows = sample.rows();
        return rows.size() > 1
                && isHeading(rows.get(0))
                && rows.get(1).size() > WIDEST_HEADING
                && !Numbers.isWhole(rows.get(1).text(3));
    }

    static Catalog read(RowDraft draft, Sample sample) {
        GlaficReader reader = new GlaficReader(draft);
        DataLines.of(draft, sample).forEach(reader::take);
        reader.closeSystem();
        reader.parser.finish();
        return Framing.finish(draft, FileUnit.ARCSEC);
    }

    private static boolean isHeading(Cells cells) {
        return cells.size() <= WIDEST_HEADING && Numbers.isWhole(cells.text(0)) && Numbers.isWhole(cells.text(1));
    }

    private void take(Cells cells, int block) {
        if (images.size() == expected || isHeading(cells)) {
            closeSystem();
            openSystem(cells);
            return;
        }
        if (cells.size() != COLUMNS.width() && cells.size() != COLUMNS.width() - 1) {
            throw cells.wrongCount("glafic's images are: x y flux err err_flux delay err_delay parity");
        }
        Cells system = heading.orElseThrow();
        Row row = parser.parse(cells, COLUMNS, block);
        // A delay of 0 with an error of 0 is glafic's way to give none.
        boolean timed = row.image().delay().orElse(0) != 0 || Numbers.parse(cells.text(DELAY_ERROR)) > 0;
        LensedImage image = timed
                ? row.image()
                : row.withTiming(OptionalDouble.empty(), row.image().parity()).image();
        Row named = new Row(Labels.tidy(system.text(0)), "", image, Numbers.parse(system.text(2)), true, block);
        images.add(named);
        draft.add(named);
    }

    private void openSystem(Cells cells) {
        if (!isHeading(cells)) {
            throw cells.line()
                    .error("a system should start here, with: id n_images z z_err. Correct the number of images of"
                            + " the system above.");
        }
        if (!names.add(Labels.tidy(cells.text(0)))) {
            throw cells.line().error("there is a system " + cells.text(0) + " already. Give each its own id.");
        }
        if (names.size() > Limits.SYSTEMS) {
            throw cells.line().error(Limits.exceeded(Limits.SYSTEMS, "systems") + " Split the catalog.");
        }
        heading = Optional.of(cells);
        expected = Numbers.parse(cells.text(1)) == 0 ? 0 : cells.count(cells.text(1), "the number of images");
    }

    private void closeSystem() {
        if (images.size() < expected) {
            throw heading.orElseThrow()
                    .line()
                    .error("this system should have " + Text.count(expected, "image") + ", but has " + images.size()
                            + ". Correct the number or, if the file is truncated, copy it again.");
        }
        List<Row> untimed =
                images.stream().filter(row -> row.image().delay().isEmpty()).toList();
        if (untimed.size() == 1
                && images.stream().noneMatch(row -> row.image().delay().orElse(1) == 0)) {
            // The one image without a delay is the one that the others count from.
            Row zero = untimed.get(0);
            draft.rows()
                    .set(
                            draft.rows().lastIndexOf(zero),
                            zero.withTiming(OptionalDouble.of(0), zero.image().parity()));
        }
        images.clear();
    }
}
