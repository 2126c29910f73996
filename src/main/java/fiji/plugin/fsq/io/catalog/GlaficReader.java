package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.DataLines;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** glafic's point sources: a line {@code id n_images [z z_err]}, then {@code x y flux err err_flux delay err_delay parity}. */
final class GlaficReader implements FormatReader {
    private static final Columns COLUMNS = Columns.of("x,y,-,-,-,delay,-,parity");
    private static final int DELAY_ERROR = 6;
    private static final int WIDEST_HEADING = 4;

    @Override
    public boolean fits(CatalogInput input) {
        List<LineCells> rows = input.head().rows();
        return rows.size() > 1
                && isHeading(rows.get(0))
                && rows.get(1).size() > WIDEST_HEADING
                && !IntStream.of(0, 1, 3)
                        .allMatch(place -> Numbers.isWhole(rows.get(1).text(place)));
    }

    @Override
    public Catalog read(CatalogInput input) {
        Pass pass = new Pass(input.draft());
        DataLines.of(input.draft(), input.head()).forEach(pass::take);
        pass.closeSystem();
        pass.parser.finish();
        return FrameResolver.finish(input.draft(), FileUnit.ARCSEC);
    }

    private static boolean isHeading(LineCells cells) {
        return cells.size() <= WIDEST_HEADING && Numbers.isWhole(cells.text(0)) && Numbers.isWhole(cells.text(1));
    }

    /** One reading of one file. */
    private static final class Pass {
        private final CatalogRows draft;
        private final RowParser parser;
        private final Set<String> names = new HashSet<>();
        private final List<ImageRow> images = new ArrayList<>();
        private Optional<LineCells> heading = Optional.empty();
        private int expected;
        private final Set<Integer> atZero = new HashSet<>();

        Pass(CatalogRows draft) {
            this.draft = draft;
            this.parser = new RowParser(draft);
        }

        private void take(LineCells cells, int block) {
            if (images.size() == expected || isHeading(cells)) {
                closeSystem();
                openSystem(cells);
                return;
            }
            if (cells.size() != COLUMNS.width() && cells.size() != COLUMNS.width() - 1) {
                throw cells.wrongCount("glafic's images are: x y flux err err_flux delay err_delay parity");
            }
            LineCells system = heading.orElseThrow();
            ImageRow row = parser.parse(cells, COLUMNS, block);
            // A delay with an error of 0 was not measured.
            boolean timed = Numbers.parse(cells.text(DELAY_ERROR)) > 0;
            if (!timed && row.image().delay().orElse(1) == 0) {
                atZero.add(cells.line().number());
            }
            LensedImage image = timed
                    ? row.image()
                    : row.image().withTiming(OptionalDouble.empty(), row.image().parity());
            ImageRow named = new ImageRow(
                    ImageLabels.tidy(system.text(0)),
                    "",
                    image,
                    StatedRedshift.parse(system.text(2)).withError(Numbers.parse(system.text(3))),
                    true,
                    block);
            images.add(named);
            draft.add(named);
        }

        private void openSystem(LineCells cells) {
            if (!isHeading(cells)) {
                throw cells.line()
                        .error("a system should start here, with: id n_images z z_err. Correct the number of images of"
                                + " the system above.");
            }
            if (!names.add(ImageLabels.tidy(cells.text(0)))) {
                throw cells.line().error("there is a system " + cells.text(0) + " already. Give each its own id.");
            }
            if (names.size() > CatalogLimits.SYSTEMS) {
                throw cells.line()
                        .error(CatalogLimits.exceeded(CatalogLimits.SYSTEMS, "systems") + " Split the catalog.");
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
            List<ImageRow> untimed =
                    images.stream().filter(row -> row.image().delay().isEmpty()).toList();
            if (untimed.size() == 1
                    && atZero.contains(untimed.get(0).line())
                    && images.stream().noneMatch(row -> row.image().delay().orElse(1) == 0)) {
                // The one image without a delay is the one that the others count from.
                ImageRow zero = untimed.get(0);
                draft.rows()
                        .set(
                                draft.rows().lastIndexOf(zero),
                                zero.withImage(zero.image()
                                        .withTiming(
                                                OptionalDouble.of(0),
                                                zero.image().parity())));
            }
            images.clear();
            atZero.clear();
        }
    }
}
