package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Chooses the columns of sure and of estimated redshifts, and tells of any other that could have been one. */
final class RedshiftColumns {
    private static final Pattern KIND = Pattern.compile("(?i)(?:s|spec|p|phot|model|lens|geom?)\\p{L}*+");

    /** No known source is this far, and most galaxies of a cluster are fainter in the z band. */
    private static final double LOWEST_MAGNITUDE = 16;

    /** Some source is farther than this, and no error of a position is as large. */
    private static final double LOWEST_SOURCE = 0.6;

    private static final double LOWEST_CLUSTER = 0.05;

    /** Of 1 + z. Two values that differ by less are one, or those of one cluster. */
    private static final double AGREEING = 0.01;

    private static final double MOST = 0.6;

    private final Roles roles;
    private final CatalogRows remarks;

    RedshiftColumns(Roles roles, CatalogRows remarks) {
        this.roles = roles;
        this.remarks = remarks;
    }

    /** By its values alone. */
    static boolean couldBe(Column column) {
        return known(column).findAny().isPresent()
                && column.holds(MOST, cell -> valueOf(cell) < LOWEST_MAGNITUDE || Numbers.parse(cell) <= 0);
    }

    /** With decimals, unlike flags and counts, and not as ids such as 1.2. */
    static boolean areWrittenAsSuch(Column column) {
        return couldBe(column)
                && column.filled().anyMatch(cell -> cell.matches(".*\\d[.,]\\d{1,8}(?!\\d*[eE]).*|.*[.,]0*[1-9].*"))
                && !ImageLabels.areImageIds(column.values());
    }

    static boolean areTooHigh(Column column) {
        DoubleStream values = column.numbers().filter(value -> value > 0 && value < Brightness.FAINTEST);
        return values.map(value -> value > LOWEST_MAGNITUDE ? 1 : -1).sum() > 0;
    }

    static boolean isOfSpectra(Column column) {
        return column.name().mentions(".*(?:spec|muse|grism|prism).*|z?sp");
    }

    void giveByNames(List<Claim> claims) {
        Set<Integer> free = roles.free().map(Column::place).collect(Collectors.toSet());
        List<Claim> named = claims.stream()
                .filter(claim -> claim.role().isRedshift()
                        && free.contains(claim.column().place()))
                .toList();
        List<Claim> ranked = named.stream()
                .filter(claim -> holdsRedshifts(claim, named.size() > 1))
                .sorted(Comparator.comparing((Claim claim) -> isEmpty(claim.column()))
                        .thenComparing(claim -> claim.role() == ColumnRole.Z && isConstant(claim.column()))
                        .thenComparing(claim -> !isOfSpectra(claim.column())))
                .toList();

        ranked.stream().filter(claim -> !isUnclear(claim)).forEach(claim -> roles.give(claim.role(), claim.column()));
        if (remarks.option().byName().keySet().stream().noneMatch(ColumnRole::isRedshift)) {
            ranked.stream()
                    .filter(claim ->
                            !claim.column().equals(roles.get(claim.role()).orElse(null)))
                    .forEach(this::weighRival);
        }
        named.forEach(claim -> roles.setAside(claim.column()));
    }

    /** Where no name speaks of redshifts: without a header the likeliest column is read, and with one it is named. */
    void giveByValues() {
        if (roles.isSettled(ColumnRole::isRedshift)) {
            return;
        }
        boolean bare = !roles.table().isNamed();
        List<Column> possible = roles.free()
                .filter(Claim::couldBeRedshifts)
                .sorted(Comparator.comparing(RedshiftColumns::isConstant))
                .toList();
        List<Column> likely = possible.stream().filter(this::areLikely).toList();
        if (!bare || likely.isEmpty()) {
            (bare && roles.subject() != Subject.MEMBERS ? possible : likely)
                    .stream().filter(column -> !isConstant(column)).limit(1).forEach(this::warnOfUnread);
            return;
        }

        Column first = likely.get(0);
        boolean sure =
                switch (roles.subject()) {
                    case IMAGES -> !isConstant(first);
                    case TARGETS -> followsPosition(first);
                    case MEMBERS, PARTS -> false;
                };
        if (!sure || likely.size() > 1 && !isConstant(likely.get(1))) {
            remarks.warn(BareColumns.guessed(first, "redshifts", roles.subject()));
        }
        roles.give(ColumnRole.Z, first);
    }

    private boolean followsPosition(Column column) {
        return !roles.table().isNamed() && roles.afterPosition().indexOf(column) == 0;
    }

    /** A column that holds flags or kinds gets that role instead. */
    private boolean holdsRedshifts(Claim claim, boolean hasRival) {
        Column column = claim.column();
        // A column of zeros alone is one without redshifts.
        if (column.holds(1, cell -> Numbers.parse(cell) == 0)) {
            return true;
        }
        if (hasRival && column.holdsFlags()) {
            roles.give(claim.role() == ColumnRole.Z ? ColumnRole.SPECTROSCOPIC : ColumnRole.PHOTOMETRIC, column);
        } else if (column.holds(1, KIND.asMatchPredicate())) {
            roles.give(ColumnRole.Z_TYPE, column);
        } else if (!areTooHigh(column)) {
            return !claim.isWeak() || areWrittenAsSuch(column);
        } else if (!hasRival
                && roles.table().called("[grijhk]|[gri]mag").findAny().isEmpty()) {
            remarks.warn("The values in the column " + column.title()
                    + " are too high for redshifts, and were not read as such.");
        }
        return false;
    }

    /** Whether its name says neither that it is from spectra nor that it is an estimate. */
    private static boolean isUnclear(Claim claim) {
        return claim.isWeak()
                && !isOfSpectra(claim.column())
                && !claim.column().name().mentions("z?(?:" + ColumnRole.ESTIMATE + ")z?");
    }

    private void weighRival(Claim claim) {
        Column rival = claim.column();
        Optional<Column> chosen = roles.get(ColumnRole.Z).or(() -> roles.get(ColumnRole.Z_PHOT));
        if (chosen.isEmpty() && !areLikely(rival)) {
            warnOfUnread(rival);
        } else if (chosen.isEmpty()) {
            roles.give(ColumnRole.Z_PHOT, rival);
            remarks.warn("The column " + rival.title() + " was taken for estimated redshifts. If they are sure, use "
                    + remarks.option().giving(ColumnRole.Z, rival) + "; if they are none, z:-.");
        } else if (claim.role() == ColumnRole.Z) {
            compare(chosen.get(), rival);
        } else if (roles.get(ColumnRole.Z_PHOT).isEmpty() && adds(chosen.get(), rival)) {
            warnOfUnread(rival);
        }
    }

    private void compare(Column chosen, Column rival) {
        if (isConstant(rival)) {
            return;
        }
        if (isOfSpectra(chosen) && !isOfSpectra(rival)) {
            // Where there is no spectrum, the general column holds an estimate.
            roles.give(ColumnRole.Z_PHOT, rival);
        } else if (isEmpty(rival) && isOfSpectra(rival) && !isEmpty(chosen) && !isOfSpectra(chosen)) {
            remarks.warn("The column " + rival.title() + " is empty, but the redshifts in " + chosen.title()
                    + " were taken as sure. If they are estimates, use "
                    + remarks.option().giving(ColumnRole.Z_PHOT, chosen) + ".");
        } else if (adds(chosen, rival)) {
            remarks.warn("The columns " + chosen.title() + " and " + rival.title() + " could both be the redshift,"
                    + " and they differ; " + chosen.title() + " was read. For the other, use "
                    + remarks.option().giving(ColumnRole.Z, rival) + ".");
        }
    }

    private void warnOfUnread(Column column) {
        remarks.warn("The values in " + column.title() + " could be redshifts, and were not read. If they are, use "
                + remarks.option().giving(ColumnRole.Z, column) + "; if not, z:-.");
    }

    /** A source has one redshift in all its images, and most of a cluster's galaxies have nearly the same. */
    private boolean areLikely(Column column) {
        boolean ofSources = areWrittenAsSuch(column) && known(column).anyMatch(z -> z > LOWEST_SOURCE);
        double median = StatUtils.percentile(known(column).toArray(), 50);
        return switch (roles.subject()) {
            case IMAGES -> ofSources && agreeWithinSystems(column);
            case TARGETS -> ofSources || followsPosition(column);
            case PARTS -> false;
            case MEMBERS ->
                areWrittenAsSuch(column)
                        && median > LOWEST_CLUSTER
                        && !isConstant(column)
                        && known(column).filter(z -> agree(z, median)).count()
                                > MOST * known(column).count();
        };
    }

    private boolean agreeWithinSystems(Column column) {
        List<String> systems = roles.get(ColumnRole.SYSTEM)
                .map(Column::values)
                .or(() -> roles.get(ColumnRole.ID).map(ids -> ImageLabels.systemsOf(ids.values())))
                .orElse(Collections.nCopies(column.values().size(), ""));
        Map<String, Double> firsts = new HashMap<>();
        int balance = 0;
        for (int row = 0; row < systems.size(); row++) {
            double z = valueOf(column.values().get(row));
            Double first = Double.isNaN(z) ? null : firsts.putIfAbsent(systems.get(row), z);
            if (first != null) {
                balance += agree(first, z) ? 1 : -2;
            }
        }
        return balance >= 0;
    }

    /** Whether the rival has a redshift where the chosen column has none, or another. */
    private static boolean adds(Column chosen, Column rival) {
        return IntStream.range(0, rival.values().size()).anyMatch(row -> {
            double other = valueOf(rival.values().get(row));
            return !Double.isNaN(other) && !agree(valueOf(chosen.values().get(row)), other);
        });
    }

    private static boolean agree(double one, double other) {
        return Math.abs(one - other) <= AGREEING * (1 + other);
    }

    private static boolean isEmpty(Column column) {
        return known(column).findAny().isEmpty();
    }

    /** One value on every row is the cluster's redshift, if another column can be the sources'. */
    private static boolean isConstant(Column column) {
        return !isOfSpectra(column)
                && !isEmpty(column)
                && Set.copyOf(column.values()).size() == 1;
    }

    private static DoubleStream known(Column column) {
        return column.values().stream().mapToDouble(RedshiftColumns::valueOf).filter(Double::isFinite);
    }

    /** Or its limit; NaN for none. */
    private static double valueOf(String cell) {
        StatedRedshift stated = StatedRedshift.parse(cell);
        return stated.isKnown() ? stated.value() : StatedRedshift.limitIn(cell);
    }
}
