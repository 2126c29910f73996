package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settles, by their names and by their values, what the columns that are named as redshifts hold. */
final class RedshiftColumns {
    private static final Pattern OF_SPECTRA = Pattern.compile(".*(?:spec|muse|grism|prism).*|zsp");
    private static final Pattern KIND = Pattern.compile("(?i)(?:s|spec|p|phot|model|lens|geom?)\\p{L}*+");

    /** No known source is this far, and most galaxies of a cluster are fainter in the z band. */
    private static final double LOWEST_MAGNITUDE = 16;

    /** Of 1 + z. Two columns that differ by less are one value, rounded in two ways. */
    private static final double AGREEING = 0.01;

    private final List<ColumnName> names;
    private final List<LineCells> rows;
    private final Map<ColumnRole, List<Integer>> places;
    private final List<String> doubts;

    private RedshiftColumns(List<ColumnName> names, List<LineCells> rows, Columns columns) {
        this.names = names;
        this.rows = rows;
        places = new EnumMap<>(columns.places());
        doubts = new ArrayList<>(columns.doubts());
    }

    /** The rows are the first of the table. */
    static Columns settled(Columns columns, List<ColumnName> names, List<LineCells> rows) {
        RedshiftColumns settling = new RedshiftColumns(names, rows, columns);
        settling.settle();
        return new Columns(settling.places, columns.units(), columns.width(), settling.doubts);
    }

    private void settle() {
        List<Integer> sure = holdingRedshifts(ColumnRole.Z, ColumnRole.SPECTROSCOPIC);
        List<Integer> estimates = holdingRedshifts(ColumnRole.Z_PHOT, ColumnRole.PHOTOMETRIC);
        estimates.stream().min(Comparator.comparing(this::isEmpty)).ifPresent(place -> use(place, ColumnRole.Z_PHOT));
        sure.sort(Comparator.comparing(this::isEmpty)
                .thenComparing(this::isConstant)
                .thenComparing(place -> !isOfSpectra(place)));
        if (!sure.isEmpty()) {
            use(sure.get(0), ColumnRole.Z);
            sure.stream().skip(1).forEach(rival -> compare(sure.get(0), rival));
        }
    }

    /** In the order of their names' rank. Those that hold flags get that role instead. */
    private List<Integer> holdingRedshifts(ColumnRole role, ColumnRole asFlag) {
        places.remove(role);
        List<Integer> found = new ArrayList<>();
        boolean hasRival = named(ColumnRole.Z).size() + named(ColumnRole.Z_PHOT).size() > 1;
        for (int place : named(role)) {
            List<String> cells =
                    cells(place).filter(cell -> !RowParser.isNull(cell)).toList();
            // A column of zeros alone is one without redshifts.
            if (cells.stream().allMatch(cell -> Numbers.parse(cell) == 0)) {
                found.add(place);
            } else if (hasRival && cells.stream().allMatch(cell -> Flags.isYes(cell) || Flags.isNo(cell))) {
                use(place, asFlag);
            } else if (cells.stream().allMatch(KIND.asMatchPredicate())) {
                use(place, ColumnRole.Z_TYPE);
            } else if (!holdsMagnitudes(cells)) {
                found.add(place);
            } else if (!hasRival && names.stream().noneMatch(name -> name.stem().matches("[grijhk]|[gri]mag"))) {
                doubts.add("The values in the column " + name(place)
                        + " are too high for redshifts, and were not read as such.");
            }
        }
        return found;
    }

    private void compare(int chosen, int rival) {
        if (isOfSpectra(chosen) && !isOfSpectra(rival)) {
            // Where there is no spectrum, the general column holds an estimate.
            if (!isConstant(rival)) {
                places.putIfAbsent(ColumnRole.Z_PHOT, List.of(rival));
            }
        } else if (isEmpty(rival) && isOfSpectra(rival) && !isEmpty(chosen) && !isOfSpectra(chosen)) {
            doubts.add("The column " + name(rival) + " is empty, but the redshifts in " + name(chosen)
                    + " were taken as sure. If they are estimates, name that column z_phot.");
        } else if (!isConstant(rival) && rows.stream().anyMatch(row -> adds(row, chosen, rival))) {
            doubts.add("The columns " + name(chosen) + " and " + name(rival) + " could both be the redshift, and they"
                    + " differ; " + name(chosen) + " was read. Rename or remove the one that is not meant.");
        }
    }

    private static boolean adds(LineCells row, int chosen, int rival) {
        StatedRedshift other = StatedRedshift.parse(row.text(rival));
        double difference = Math.abs(StatedRedshift.parse(row.text(chosen)).value() - other.value());
        return other.isKnown() && (Double.isNaN(difference) || difference > AGREEING * (1 + other.value()));
    }

    private static boolean holdsMagnitudes(List<String> cells) {
        DoubleStream values =
                cells.stream().mapToDouble(Numbers::parse).filter(value -> value > 0 && value < Brightness.FAINTEST);
        return values.map(value -> value > LOWEST_MAGNITUDE ? 1 : -1).sum() > 0;
    }

    private List<Integer> named(ColumnRole role) {
        return IntStream.range(0, names.size())
                .filter(place -> names.get(place).role().equals(Optional.of(role)))
                .boxed()
                .sorted(Comparator.comparingInt(
                        place -> role.rankOf(names.get(place).stem())))
                .toList();
    }

    private Stream<String> cells(int place) {
        return rows.stream().map(row -> row.text(place));
    }

    private boolean isEmpty(int place) {
        return !rows.isEmpty() && cells(place).map(StatedRedshift::parse).noneMatch(StatedRedshift::isKnown);
    }

    /** One value on every row is the cluster's redshift, if another column can be the sources'. */
    private boolean isConstant(int place) {
        return !isOfSpectra(place)
                && !isEmpty(place)
                && cells(place).map(StatedRedshift::parse).distinct().count() == 1;
    }

    private boolean isOfSpectra(int place) {
        return OF_SPECTRA.matcher(names.get(place).stem()).matches();
    }

    private String name(int place) {
        return names.get(place).text();
    }

    private void use(int place, ColumnRole role) {
        places.put(role, List.of(place));
    }
}
