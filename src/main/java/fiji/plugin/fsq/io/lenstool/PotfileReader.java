package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.DataLines;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Reads a potfile's rows as its type says, and gives each galaxy the magnitude that a common rule needs for its mass. */
final class PotfileReader {
    /** Beyond it lie the nulls, such as 99. */
    private static final double FAINTEST = 90;

    /** No cluster galaxy has a magnitude below this, or a log stellar mass above it. */
    private static final double HEAVIEST = 13.5;

    private static final double USUAL_LOG_MASS = 11;
    private static final int MAGNITUDE = 6;

    /** The magnitude is empty for a large halo. */
    record Row(String id, int line, Point position, FileUnit unit, OptionalDouble magnitude, StatedRedshift redshift) {}

    private final Potfile potfile;
    private final GalaxyScaling common;
    private final CatalogRows list;
    private final FileHead head;
    private final LenstoolFrame frame;
    private final RowParser parser;
    private final int width;
    private final boolean logMasses;

    PotfileReader(Potfile potfile, GalaxyScaling common, CatalogRows list) {
        this.potfile = potfile;
        this.common = common;
        this.list = list;
        head = FileHead.of(list.file());
        frame = new LenstoolFrame(list, head);
        parser = new RowParser(list);
        width = potfile.statesMasses() ? 9 : potfile.statesRedshifts() ? 8 : 7;
        logMasses =
                potfile.statesStellarMasses() && head.mostRows(row -> Numbers.parse(row.text(MAGNITUDE)) < HEAVIEST);
    }

    void forEach(Consumer<Row> rows) {
        if (head.rows().isEmpty()) {
            throw list.file().error("there are no members in this file. Check that it is the right one, and whole.");
        }
        if (potfile.statesStellarMasses()) {
            list.note(
                    logMasses
                            ? "Its stellar masses stand for the light."
                            : "Its seventh column is too large for log stellar masses, so it was read as magnitudes.");
        } else if (!potfile.statesMasses()
                && head.width() == 9
                && head.mostRows(row -> Potential.isPiemd(row.text(0)))) {
            throw potfile.named().line().error("the rows of this potfile are whole potentials. Write filein 2 for it.");
        }
        DataLines.of(list, head).forEach((cells, block) -> read(cells, rows), frame::follow);
        parser.finish();
    }

    private void read(LineCells cells, Consumer<Row> rows) {
        checkWidth(cells);
        parser.watchForDamage(cells);
        int line = cells.line().number();
        String id = potfile.statesMasses() ? "line " + line : cells.text(0);
        Point position = frame.inUnit(parser.position(cells, frame.columns()));
        StatedRedshift redshift =
                potfile.statesRedshifts() ? StatedRedshift.parse(cells.text(width - 1)) : StatedRedshift.NONE;
        Consumer<OptionalDouble> add =
                magnitude -> rows.accept(new Row(id, line, position, frame.unit(), magnitude, redshift));
        if (potfile.statesMasses()) {
            readMass(cells, redshift, add);
        } else {
            readLight(cells, add);
        }
    }

    /** Only the count shows that a cell is missing and the others have moved. */
    private void checkWidth(LineCells cells) {
        if (cells.size() < Math.max(width, Math.min(head.width(), 8))) {
            throw cells.wrongCount("with filein " + potfile.type() + " a row is: "
                    + (potfile.statesMasses()
                            ? "type x y e theta core cut v_disp z"
                            : "id x y a b theta mag " + (potfile.statesRedshifts() ? "z" : "lum")));
        }
    }

    /** Its radii are in kpc. */
    private void readMass(LineCells cells, StatedRedshift redshift, Consumer<OptionalDouble> add) {
        String profile = ImageLabels.tidy(cells.text(0));
        double kpc =
                Potential.kpcPerArcsec(redshift.isKnown() ? redshift.value() : potfile.redshift(), potfile.cosmology());
        Piemd mass = new Piemd(
                Point.ORIGIN,
                0,
                0,
                cells.number(cells.text(5), "the core") / kpc,
                cells.number(cells.text(6), "the cut") / kpc,
                cells.number(cells.text(7), "v_disp"));
        if (Potential.isNfw(profile) || mass.isLargeHalo(kpc)) {
            add.accept(OptionalDouble.empty());
        } else if (Potential.isPiemd(profile) && mass.dispersion() > 0 && mass.cut() > mass.core()) {
            add.accept(OptionalDouble.of(common.magnitudeOf(mass)));
        } else {
            list.noteOn(cells.line().number(), "Left out because it has no mass, or another profile than 81: %s.");
        }
    }

    private void readLight(LineCells cells, Consumer<OptionalDouble> add) {
        String cell = cells.text(MAGNITUDE);
        double stated = RowParser.isNull(cell) ? 0 : cells.number(cell, "the magnitude");
        double mag0 = potfile.reference().magnitude();
        if (potfile.holdsHalos()) {
            add.accept(OptionalDouble.empty());
        } else if (stated == 0 || Math.abs(stated) > FAINTEST) {
            list.noteOn(cells.line().number(), "Left out because it has no magnitude: %s.");
        } else {
            double magnitude = logMasses ? mag0 - 2.5 * (stated - (mag0 < HEAVIEST ? mag0 : USUAL_LOG_MASS)) : stated;
            add.accept(OptionalDouble.of(potfile.magnitudeIn(common, magnitude)));
        }
    }
}
