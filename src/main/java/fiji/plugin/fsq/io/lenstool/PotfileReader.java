package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.catalog.ImportedHalo;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.MemberRow;
import fiji.plugin.fsq.io.table.Row;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.List;
import java.util.function.BiFunction;

/** Reads a potfile's rows as its type says, and gives each galaxy the magnitude that a common rule needs for its mass. */
record PotfileReader(
        Potfile potfile, GalaxyScaling common, CatalogRows list, List<MemberRow> galaxies, List<ImportedHalo> halos) {
    /** Beyond it lie the nulls, such as 99. */
    private static final double FAINTEST = 90;

    /** No cluster galaxy has a magnitude below this, or a log stellar mass above it. */
    private static final double HEAVIEST = 13.5;

    private static final double USUAL_LOG_MASS = 11;
    private static final int MAGNITUDE = 6;

    /** Adds to the galaxies and the halos, given the map into the catalog's frame. */
    void read(BiFunction<Point, FileUnit, Point> toCatalog) {
        FileHead head = list.head();
        if (head.rows().isEmpty()) {
            throw list.file().error("there are no members in this file. Check that it is the right one, and whole.");
        }
        boolean logMasses =
                potfile.statesStellarMasses() && head.mostRows(row -> Numbers.parse(row.text(MAGNITUDE)) < HEAVIEST);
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
        LenstoolFrame frame = new LenstoolFrame(list);
        frame.forEach(comment -> false, row -> {
            checkWidth(row.cells());
            Point center = toCatalog.apply(frame.inUnit(row.position()), frame.unit());
            if (potfile.statesMasses()) {
                readMass(row, center);
            } else {
                readLight(row, center, logMasses);
            }
            CatalogLimit.LIST_ROWS.check(
                    (long) galaxies.size() + halos.size(), row.cells().line());
        });
    }

    private int width() {
        return potfile.statesMasses() ? 9 : potfile.statesRedshifts() ? 8 : 7;
    }

    /** Only the count shows that a cell is missing and the others have moved. */
    private void checkWidth(LineCells cells) {
        if (cells.size() < Math.max(width(), Math.min(list.head().width(), 8))) {
            String light = "id x y a b theta mag " + (potfile.statesRedshifts() ? "z" : "lum");
            String layout = potfile.statesMasses() ? "type x y e theta core cut v_disp z" : light;
            throw cells.wrongCount("with filein " + potfile.type() + " a row is: " + layout);
        }
    }

    /** Its radii are in kpc. */
    private void readMass(Row row, Point center) {
        LineCells cells = row.cells();
        String profile = ImageLabels.tidy(cells.text(0));
        double kpc = Potential.kpcPerArcsec(redshift(row).known().orElse(potfile.redshift()), potfile.cosmology());
        Piemd mass = Piemd.round(
                cells.number(5, "the core") / kpc, cells.number(6, "the cut") / kpc, cells.number(7, "v_disp"));
        if (Potential.isNfw(profile) || mass.isLargeHalo(kpc)) {
            halos.add(new ImportedHalo("line " + row.line(), center));
        } else if (Potential.isPiemd(profile) && mass.dispersion() > 0 && mass.cut() > mass.core()) {
            addGalaxy(row, center, common.magnitudeOf(mass));
        } else {
            row.note("Left out because it has no mass, or another profile than 81: %s.");
        }
    }

    private void readLight(Row row, Point center, boolean logMasses) {
        String cell = row.cells().text(MAGNITUDE);
        double stated = Numbers.isNull(cell) ? 0 : row.cells().number(cell, "the magnitude");
        double mag0 = potfile.reference().magnitude();
        if (potfile.holdsHalos()) {
            halos.add(new ImportedHalo(row.text(ColumnRole.ID), center));
        } else if (stated == 0 || Math.abs(stated) > FAINTEST) {
            row.note("Left out because it has no magnitude: %s.");
        } else {
            double magnitude = logMasses ? mag0 - 2.5 * (stated - (mag0 < HEAVIEST ? mag0 : USUAL_LOG_MASS)) : stated;
            addGalaxy(row, center, potfile.magnitudeIn(common, magnitude));
        }
    }

    private void addGalaxy(Row row, Point center, double magnitude) {
        String line = row.line() + " of " + potfile.named().text(2);
        galaxies.add(new MemberRow(line, new MemberGalaxy(center, magnitude), redshift(row)));
    }

    private StatedRedshift redshift(Row row) {
        return potfile.statesRedshifts() ? StatedRedshift.parse(row.cells().text(width() - 1)) : StatedRedshift.NONE;
    }
}
