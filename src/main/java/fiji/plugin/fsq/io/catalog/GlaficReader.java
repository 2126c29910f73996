package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.table.DataLines;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.table.RowNaming;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * glafic's point sources. Its input has a line {@code id n_images [z z_err]}, then a row {@code x y flux err err_flux
 * delay err_delay parity} for each image. Its output has {@code n_images z x y}, then rows {@code x y magnification
 * delay}.
 */
final class GlaficReader implements FormatReader {
    private static final int WIDEST_HEADING = 4;
    private static final int WIDTH = 8;

    private static final int POSITION_ERROR = 3;
    private static final int DELAY = 5;
    private static final int DELAY_ERROR = 6;

    @Override
    public boolean fits(CatalogInput input) {
        List<LineCells> rows = input.head().rows();
        return isOutput(rows)
                || rows.size() > 1
                        && isHeading(rows.get(0))
                        && rows.get(1).size() > WIDEST_HEADING
                        && !IntStream.of(0, 1, 3)
                                .allMatch(place -> Numbers.isWhole(rows.get(1).text(place)));
    }

    @Override
    public Catalog read(CatalogInput input) {
        boolean output = isOutput(input.head().rows());
        String names = output
                ? "system,z,x,y,magnification,delay"
                : "system,z,z_error,x,y,position_error_arcsec,delay,delay_error,parity";
        InputTable table = InputTable.named(
                input.draft().file().source(), names, (roles, directives, action) -> decode(input, output, action));
        input.readImages(table, cells -> {});
        RowNaming.apply(input.draft());
        return FrameResolver.finish(input.draft(), FileUnit.ARCSEC);
    }

    /** Each image's row gets the name and the redshift from its heading. */
    private static void decode(CatalogInput input, boolean output, Consumer<LineCells> rows) {
        Set<String> systems = new HashSet<>();
        forEachSystem(input, output, (heading, images) -> {
            String name = output ? Integer.toString(systems.size() + 1) : ImageLabels.tidy(heading.text(0));
            if (!systems.add(name)) {
                throw heading.line().error("there is a system " + name + " already. Give each its own id.");
            }
            CatalogLimit.SYSTEMS.check(systems.size(), heading.line());
            for (LineCells image : images) {
                List<String> ofSystem =
                        output ? List.of(name, heading.text(1)) : List.of(name, heading.text(2), heading.text(3));
                List<String> own = output
                        ? image.texts()
                        : List.of(
                                image.text(0),
                                image.text(1),
                                image.text(POSITION_ERROR),
                                delay(image, images),
                                image.text(DELAY_ERROR),
                                image.text(WIDTH - 1));
                rows.accept(image.with(
                        Stream.concat(ofSystem.stream(), own.stream()).toList()));
            }
        });
    }

    private static boolean isHeading(LineCells cells) {
        return cells.size() <= WIDEST_HEADING && Numbers.isWhole(cells.text(0)) && Numbers.isWhole(cells.text(1));
    }

    /** Each heading counts the rows up to the next, and those do not start with whole numbers as ids would. */
    private static boolean isOutput(List<LineCells> rows) {
        int headings = 0;
        for (int next = 0;
                next < rows.size();
                next += 1 + (int) Numbers.parse(rows.get(next).text(0))) {
            LineCells heading = rows.get(next);
            if (heading.size() != WIDEST_HEADING
                    || !heading.text(0).matches("\\d\\d?([.,]0*(\\D\\W00)?)?")
                    || !(Numbers.parse(heading.text(1)) > 0)) {
                return false;
            }
            headings++;
        }
        return rows.stream().filter(cells -> !Numbers.isWhole(cells.text(0))).count()
                        >= Math.max(headings, (rows.size() - headings) * 0.8)
                && headings > 0;
    }

    private static void forEachSystem(
            CatalogInput input, boolean output, BiConsumer<LineCells, List<LineCells>> action) {
        List<LineCells> system = new ArrayList<>();
        DataLines.of(input.draft()).forEach(cells -> {
            if (!output && system.isEmpty() != isHeading(cells)) {
                throw system.isEmpty()
                        ? cells.line()
                                .error(
                                        "a system should start here, with: id n_images z z_err. Correct the number of images of the system above.")
                        : tooFew(system, output);
            }
            if (!system.isEmpty()
                    && (output ? cells.size() != WIDEST_HEADING : cells.size() != WIDTH && cells.size() != WIDTH - 1)) {
                throw cells.wrongCount("glafic's images are: "
                        + (output ? "x y magnification delay" : "x y flux err err_flux delay err_delay parity"));
            }
            system.add(cells);
            if (system.size() > expected(system.get(0), output)) {
                action.accept(system.get(0), system.subList(1, system.size()));
                system.clear();
            }
        });
        if (!system.isEmpty()) {
            throw tooFew(system, output);
        }
    }

    private static int expected(LineCells heading, boolean output) {
        String cell = heading.text(output ? 0 : 1);
        int count = Numbers.parse(cell) == 0 ? 0 : heading.count(cell, "the number of images");
        CatalogLimit.IMAGES_OF_SYSTEM.check(count, heading.line());
        return count;
    }

    private static FsqException tooFew(List<LineCells> system, boolean output) {
        return system.get(0)
                .line()
                .error("this system should have " + Text.count(expected(system.get(0), output), "image") + ", but has "
                        + (system.size() - 1) + ". Correct the number or, if the file is truncated, copy it again.");
    }

    /** A delay with an error of 0 was not measured. If it is the only such, and the only 0, the others count from it. */
    private static String delay(LineCells image, List<LineCells> images) {
        Predicate<LineCells> measured = cells -> Numbers.parse(cells.text(DELAY_ERROR)) > 0;
        Predicate<LineCells> atZero = cells -> Numbers.parse(cells.text(DELAY)) == 0;
        boolean origin = atZero.test(image)
                && images.stream().filter(measured.negate().or(atZero)).count() == 1;
        return measured.test(image) || origin ? image.text(DELAY) : "";
    }
}
