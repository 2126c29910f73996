package fiji.plugin.fsq.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Chooses the column of a member list that says best how bright its galaxies are. */
final class BrightnessChoice {
    /** Of the fullest column's values. A column with fewer would drop galaxies for nothing. */
    private static final double FULL_ENOUGH = 0.9;

    private static final int FEWEST_TO_JUDGE = 10;
    private static final double LEAST_CORRELATION = 0.4;

    private BrightnessChoice() {}

    static void give(Roles roles, CatalogRows remarks) {
        if (roles.isSettled(ColumnRole::isBrightness)) {
            return;
        }
        Optional<Brightness> chosen = roles.table().isNamed() ? best(roles, remarks) : withoutNames(roles, remarks);
        chosen.ifPresent(brightness -> {
            Column column = brightness.column();
            roles.give(brightness.scale(), column);
            if (brightness.scale() == ColumnRole.FLUX && brightness.isGuessed()) {
                remarks.warn("The values in " + column.title() + " have no unit and are unlike magnitudes, so they"
                        + " were read as fluxes. If they are magnitudes, use "
                        + remarks.option().giving(ColumnRole.MAG, column) + ".");
            } else if (isDoubtful(brightness)
                    && !areRelative(column, roles.table().isNamed())) {
                remarks.warn("The values in " + column.title() + " are unlike the magnitudes of a cluster's galaxies,"
                        + " but were read as such. If they are fluxes, use "
                        + remarks.option().giving(ColumnRole.FLUX, column) + ".");
            }
        });
    }

    /** Magnitudes come before fluxes, a plain name before a band, and those that miss much light last. */
    private static Optional<Brightness> best(Roles roles, CatalogRows remarks) {
        List<Brightness> all = Brightness.among(roles.free());
        long most = all.stream().mapToLong(BrightnessChoice::filled).max().orElse(0);
        Comparator<Brightness> byMerit = Comparator.comparing(BrightnessChoice::isDoubtful)
                .thenComparing(one -> one.missesLight() || all.stream().anyMatch(one::isPsfOf))
                .thenComparing(Brightness::isStrange)
                .thenComparing(Brightness::scale)
                .thenComparing(Brightness::isGuessed)
                .thenComparing(one -> ColumnRole.MAG.rankOf(one.column().name().stem()));
        List<Brightness> full =
                all.stream().filter(one -> filled(one) >= FULL_ENOUGH * most).toList();

        Optional<Brightness> best = full.stream().min(byMerit);
        best.ifPresent(first -> full.stream()
                .filter(rival -> byMerit.compare(first, rival) == 0)
                .skip(1)
                .findFirst()
                .filter(rival -> disagree(first, rival, roles.table()))
                .ifPresent(rival -> remarks.warn("The columns " + first.column().title() + " and "
                        + rival.column().title()
                        + " could both be the brightness, and they disagree; the first was read. For the other, use "
                        + remarks.option().giving(rival.scale(), rival.column()) + ".")));
        return best;
    }

    /** A galaxy that is bright in one band is bright in the next. */
    private static boolean disagree(Brightness one, Brightness other, InputTable table) {
        SimpleRegression line = new SimpleRegression();
        table.sample()
                .filter(row -> Double.isFinite(one.in(row) + other.in(row)) && one.in(row) > 0 == other.in(row) > 0)
                .forEach(row -> line.addData(one.in(row), other.in(row)));
        return line.getN() >= FEWEST_TO_JUDGE && line.getR() < LEAST_CORRELATION;
    }

    /** The first column of magnitudes after the position, or else the next one. Only the manual's layouts pass unwarned. */
    private static Optional<Brightness> withoutNames(Roles roles, CatalogRows remarks) {
        List<Column> rest = roles.afterPosition();
        if (rest.isEmpty()) {
            return Optional.empty();
        }

        Column column =
                rest.stream().filter(Brightness::areMagnitudes).findFirst().orElse(rest.get(0));
        boolean magnitudes = Brightness.areMagnitudes(column);
        boolean usual = column.equals(rest.get(0)) && magnitudes && roles.isSettled(ColumnRole.ID::equals)
                || column.place() == BareColumns.LENSTOOLS_VALUE;
        if (rest.size() > 1 && !usual) {
            remarks.warn(BareColumns.guessed(column, "magnitudes", Subject.MEMBERS));
        }
        boolean fluxes = !magnitudes
                && Brightness.areMostlyLow(column)
                && column.numbers().allMatch(value -> value > 0);
        return Optional.of(new Brightness(column, fluxes ? ColumnRole.FLUX : ColumnRole.MAG));
    }

    /** A column of 0 or 99 is empty, though one galaxy may have the magnitude 0 that the others are relative to. */
    private static long filled(Brightness brightness) {
        return brightness
                .column()
                .numbers()
                .filter(value ->
                        value != 0 && Math.floor(value) != 99 && Double.isFinite(brightness.magnitudeOf(value)))
                .count();
    }

    private static boolean isDoubtful(Brightness brightness) {
        return brightness.scale() == ColumnRole.MAG && !Brightness.areMagnitudes(brightness.column())
                || brightness.scale() == ColumnRole.FLUX && brightness.isGuessed();
    }

    /** A few values cannot speak against a name. */
    private static boolean areRelative(Column column, boolean named) {
        return column.numbers().count() < FEWEST_TO_JUDGE ? named : Brightness.areRelativeMagnitudes(column);
    }
}
