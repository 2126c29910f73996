package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.sky.Sexagesimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The line that names a table's columns, which may be a comment. */
public record TableHeader(TextLine line, Separator separator, List<ColumnName> names) {
    private static final List<Separator> SEPARATORS = List.of(
            Separator.SEMICOLON, Separator.TAB, Separator.COMMA, Separator.BAR, Separator.AMPERSAND, Separator.SPACES);
    private static final Pattern DETACHED_UNIT = Pattern.compile("(?<!\\s)\\s++(?=[(\\[])");
    private static final Pattern NUMBERED_COLUMN = Pattern.compile("(\\d{1,3}+) ++([A-Z][A-Z\\d_]++)(?: .*)?");
    private static final List<List<String>> SPREAD_OUT =
            List.of(List.of("rah", "ram", "ras"), List.of("de-", "ded", "dem", "des"));
    private static final Set<ColumnRole> TAKES_THE_FIRST = EnumSet.range(ColumnRole.Z, ColumnRole.MAG);
    private static final double AGREEING_DEG = 0.2 / 3600;
    private static final int DATA_LINES_ABOVE = 3;
    private static final int MOST_COLUMNS = 1000;

    /** The last line above the data that names the positions' columns. A line of its own beats a comment. */
    public static Optional<TableHeader> find(FileHead sample, Map<ColumnRole, String> byName) {
        Optional<TableHeader> found = Optional.empty();
        int dataLines = 0;
        for (TextLine line :
                sample.lines().stream().filter(TextLine::hasContent).toList()) {
            LineCells cells = LineCells.of(line, sample.separator());
            long numbers = cells.numberCount();
            boolean data = numbers >= 2;
            Optional<TableHeader> header =
                    2 * numbers > cells.size() ? Optional.empty() : at(line, line.text(), byName);
            if (header.isPresent()) {
                found = header;
            } else if (data && (found.isPresent() || ++dataLines == DATA_LINES_ABOVE)) {
                break;
            }
        }
        return found.or(() -> inNumberedComments(sample, byName)).or(() -> inComments(sample, byName));
    }

    /** SExtractor gives each column a comment with its number, and leaves out the further columns of a vector. */
    private static Optional<TableHeader> inNumberedComments(FileHead sample, Map<ColumnRole, String> byName) {
        List<ColumnName> names = new ArrayList<>();
        Optional<TextLine> last = Optional.empty();
        for (TextLine line : sample.lines().stream()
                .takeWhile(next -> next.number() < sample.firstDataLine())
                .filter(TextLine::isComment)
                .toList()) {
            Matcher column = NUMBERED_COLUMN.matcher(line.comment().replace('\t', ' '));
            if (column.matches() && Integer.parseInt(column.group(1)) > names.size()) {
                names.addAll(
                        Collections.nCopies(Integer.parseInt(column.group(1)) - names.size() - 1, ColumnName.of("")));
                names.add(ColumnName.of(column.group(2)));
                last = Optional.of(line);
            }
        }
        names.addAll(Collections.nCopies(Math.max(0, sample.width() - names.size()), ColumnName.of("")));
        return last.map(line -> new TableHeader(line, sample.separator().withTabsAsSpaces(), names))
                .filter(header -> Columns.of(header.roles(byName)).hasPositions());
    }

    private static Optional<TableHeader> inComments(FileHead sample, Map<ColumnRole, String> byName) {
        return sample.lines().stream()
                .filter(line -> line.isComment() && line.number() < sample.firstDataLine())
                .flatMap(line -> at(line, line.comment(), byName).stream())
                .filter(header -> header.fits(sample, byName.size()))
                .map(header -> new TableHeader(header.line, sample.separator(), header.names))
                .reduce((earlier, later) -> later);
    }

    private static Optional<TableHeader> at(TextLine line, String text, Map<ColumnRole, String> byName) {
        for (Separator separator : SEPARATORS) {
            String joined =
                    separator == Separator.SPACES ? DETACHED_UNIT.matcher(text).replaceAll("") : text;
            List<String> cells = separator.splitAll(joined);
            if (cells.size() > 1 && cells.size() <= MOST_COLUMNS) {
                TableHeader header = new TableHeader(
                        line, separator, cells.stream().map(ColumnName::of).toList());
                if (byName.keySet().stream().noneMatch(ColumnRole::isPosition)
                        && !Columns.of(header.roles(byName)).hasPositions()) {
                    header = new TableHeader(line, separator, AffixedPositions.madePlain(header.names));
                }
                if (Columns.of(header.roles(byName)).hasPositions()) {
                    return Optional.of(header);
                }
            }
        }
        return Optional.empty();
    }

    /** A sentence can mention x and y too, so a comment must have a name for each column, and few strange ones. */
    private boolean fits(FileHead sample, int namedByUser) {
        long known = names.stream().filter(name -> name.role().isPresent()).count() + namedByUser;
        boolean startsKnown = names.get(0).role().isPresent();
        boolean sameWidth = sample.rows().stream().anyMatch(cells -> cells.size() == names.size());
        boolean onSky = IntStream.range(0, names.size())
                .anyMatch(place -> names.get(place).role().equals(Optional.of(ColumnRole.RA))
                        && FrameResolver.hasSkyAt(sample, place));
        return sameWidth && (2 * known > names.size() || (startsKnown || onSky) && known >= 3) || known == names.size();
    }

    public boolean hasName(String text) {
        return names.stream().anyMatch(name -> name.text().equals(text));
    }

    /** By their names, and by their values where the names leave a doubt. */
    public Columns columns(FileHead sample, ColumnOption option) {
        Columns columns = columnsAsNamed(sample, option);
        List<LineCells> rows = firstRows(sample, columns);
        if (Stream.of(ColumnRole.SYSTEM, ColumnRole.ID, ColumnRole.IMAGE).noneMatch(columns::has)) {
            for (int place = 0; place < names.size() && !columns.has(ColumnRole.ID); place++) {
                int tried = place;
                if (!columns.uses(place)
                        && ImageLabels.areImageIds(
                                rows.stream().map(row -> row.text(tried)).toList())) {
                    columns = columns.with(ColumnRole.ID, place);
                }
            }
        }
        boolean named =
                option.byName().containsKey(ColumnRole.Z) || option.byName().containsKey(ColumnRole.Z_PHOT);
        return named ? columns : RedshiftColumns.settled(columns, names, rows);
    }

    /** Units come from the names, or from a row of units below the header. */
    public Columns columnsAsNamed(FileHead sample, ColumnOption option) {
        List<Optional<ColumnRole>> roles = roles(option.byName());
        option.byName().forEach((role, name) -> {
            if (!roles.contains(Optional.of(role))) {
                throw line.error("there is no column named " + TextLine.quote(name) + ". Correct the option columns.");
            }
        });
        Map<ColumnRole, List<Integer>> places = new EnumMap<>(ColumnRole.class);
        Map<ColumnRole, FileUnit> units = new EnumMap<>(ColumnRole.class);
        Columns.of(roles).places().forEach((role, candidates) -> {
            List<Integer> spread = candidates.stream()
                    .filter(i -> spreadRole(names.get(i)).isPresent())
                    .toList();
            int best = spread.isEmpty() ? best(role, candidates, sample) : spread.get(0);
            places.put(role, spread.isEmpty() ? List.of(best) : spread);
            if (role.isPosition() && option.unit().isEmpty()) {
                unitOf(best, sample).ifPresent(unit -> units.put(role, unit));
            }
        });
        // With a name and an id but no column of images, the second is the image's.
        if (!places.containsKey(ColumnRole.IMAGE) && places.containsKey(ColumnRole.ID)) {
            IntStream.range(0, roles.size())
                    .filter(i -> roles.get(i).equals(Optional.of(ColumnRole.ID))
                            && !places.get(ColumnRole.ID).contains(i))
                    .findFirst()
                    .ifPresent(i -> places.put(ColumnRole.IMAGE, List.of(i)));
        }
        return new Columns(places, units, names.size(), List.of());
    }

    /** The names, each with the unit of brightness that a row below the header gives it. */
    public List<ColumnName> namesWithUnits(FileHead sample) {
        return IntStream.range(0, names.size())
                .mapToObj(place -> cellsBelow(place, sample)
                        .map(cell -> names.get(place).text() + " [" + cell.replaceAll("[()\\[\\]]", "") + "]")
                        .filter(text -> Brightness.byUnit(text).isPresent())
                        .findFirst()
                        .map(ColumnName::of)
                        .orElse(names.get(place)))
                .toList();
    }

    /** To judge columns by their values. */
    public List<LineCells> firstRows(FileHead sample, Columns columns) {
        return new RowFitter(columns, separator)
                .unshifted(sample.lines().stream()
                        .filter(next -> next.number() > line.number() && next.hasContent())
                        .map(next -> LineCells.of(next, separator))
                        .filter(cells -> cells.numberCount() >= 2)
                        .toList());
    }

    private List<Optional<ColumnRole>> roles(Map<ColumnRole, String> byName) {
        return names.stream()
                .map(name -> byName.keySet().stream()
                        .filter(role -> ColumnName.folded(byName.get(role)).equals(ColumnName.folded(name.text())))
                        .findFirst()
                        .or(() -> spreadRole(name).or(name::role).filter(role -> !isOverruled(role, byName))))
                .toList();
    }

    private static boolean isOverruled(ColumnRole role, Map<ColumnRole, String> byName) {
        return byName.containsKey(role)
                || role.isSky() && byName.containsKey(ColumnRole.X)
                || role == ColumnRole.SYSTEM && byName.containsKey(ColumnRole.ID);
    }

    /** The CDS's tables have a column for each sexagesimal field. */
    private static Optional<ColumnRole> spreadRole(ColumnName name) {
        String text = ColumnName.folded(name.text());
        if (SPREAD_OUT.get(0).contains(text)) {
            return Optional.of(ColumnRole.RA);
        }
        return SPREAD_OUT.get(1).contains(text) ? Optional.of(ColumnRole.DEC) : Optional.empty();
    }

    private int best(ColumnRole role, List<Integer> candidates, FileHead sample) {
        List<Integer> ranked = candidates.stream()
                .sorted(Comparator.comparingInt(i -> role.rankOf(names.get(i).stem())))
                .toList();
        if (ranked.size() > 1 && !TAKES_THE_FIRST.contains(role)) {
            ColumnName first = names.get(ranked.get(0));
            ColumnName second = names.get(ranked.get(1));
            // RA in degrees beside RA in hours is one value twice.
            boolean restated = role.isPosition() && !first.unit().equals(second.unit());
            if (first.stem().equals(second.stem()) && !restated && !agree(role, ranked.get(0), ranked.get(1), sample)) {
                throw line.error(Text.format(
                        "columns %d and %d could both be %s. Rename one, or list the columns from the left, as in"
                                + " columns=system,-,x,y.",
                        ranked.get(0) + 1, ranked.get(1) + 1, Text.key(role)));
            }
        }
        return ranked.get(0);
    }

    /** VizieR adds its own RA and Dec beside the paper's. */
    private boolean agree(ColumnRole role, int one, int other, FileHead sample) {
        ToDoubleFunction<String> degrees = cell -> Numbers.isNumber(cell)
                ? Numbers.parse(cell)
                : (role == ColumnRole.RA ? Sexagesimal.parseRa(cell) : Sexagesimal.parseDec(cell)).orElse(Double.NaN);
        return sample.rows().stream()
                .map(row -> LineCells.of(row.line(), separator))
                .allMatch(cells -> cells.text(one).equals(cells.text(other))
                        || role.isSky()
                                && Math.abs(degrees.applyAsDouble(cells.text(one))
                                                - degrees.applyAsDouble(cells.text(other)))
                                        < AGREEING_DEG);
    }

    /** Says which columns are read, and warns where x and y may be residuals. */
    public void explain(Columns columns, CatalogRows draft) {
        draft.note(columns.places().entrySet().stream()
                .filter(entry ->
                        entry.getKey().compareTo(ColumnRole.Z_TYPE) <= 0 || entry.getKey() == ColumnRole.ENABLED)
                .map(entry -> Text.key(entry.getKey()) + " from "
                        + entry.getValue().stream()
                                .map(place -> names.get(place).text())
                                .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(", ", "Columns read: ", ".")));
        columns.doubts().forEach(draft::warn);
        if (!columns.isOnSky() && !draft.option().byName().containsKey(ColumnRole.X)) {
            ColumnName read = names.get(columns.places().get(ColumnRole.X).get(0));
            names.stream()
                    .filter(name -> read.stem().matches("(d|delta|δ).*")
                            && name.role().isEmpty()
                            && (name.mentions("x") || name.mentions("ra")))
                    .findFirst()
                    .ifPresent(other -> draft.warn("x was read from " + read.text() + ", which may hold residuals; for "
                            + other.text() + ", use columns=x:NAME,y:NAME."));
        }
    }

    private Optional<FileUnit> unitOf(int place, FileHead sample) {
        ColumnName name = names.get(place);

        List<ColumnName> statements = Stream.concat(
                        Stream.of(name),
                        Stream.of(cellsBelow(place, sample), inUnitColumn(name, sample))
                                .flatMap(Function.identity())
                                .map(ColumnName::of))
                .toList();
        statements.stream()
                .flatMap(stated -> stated.foreign().stream())
                .findFirst()
                .ifPresent(word -> {
                    throw line.error(
                            "the column " + TextLine.quote(name.text()) + " is in " + word + ". Convert it to J2000"
                                    + " degrees, arcsec or pixels, or use columns=pixel to take x and y as they stand.");
                });
        return statements.stream()
                .flatMap(stated -> stated.unit().stream())
                .min(Comparator.comparing(unit -> unit != FileUnit.DEGREE_FIELDS));
    }

    /** Those between the header and the data. */
    private Stream<String> cellsBelow(int place, FileHead sample) {
        return sample.lines().stream()
                .filter(next -> next.number() > line.number() && next.hasContent())
                .map(next -> LineCells.of(next, separator))
                .takeWhile(cells -> cells.numberCount() == 0)
                .map(cells -> cells.text(separator == Separator.SPACES ? fromRight(place, cells) : place));
    }

    /** quads.csv states the unit of x and y in a column. */
    private Stream<String> inUnitColumn(ColumnName name, FileHead sample) {
        int place = names.stream().map(ColumnName::text).toList().indexOf("unit");
        return sample.lines().stream()
                .filter(next ->
                        place >= 0 && name.role().filter(ColumnRole::isSky).isEmpty())
                .filter(next -> next.number() > line.number() && next.hasContent())
                .limit(1)
                .map(next -> LineCells.of(next, separator).text(place));
    }

    /** Among spaces, the columns of names at the left leave no cell in a row of units. */
    private int fromRight(int place, LineCells units) {
        int unitless = (int) names.stream()
                .takeWhile(name -> name.role().filter(ColumnRole::isPosition).isEmpty())
                .count();
        return units.size() < names.size() ? place - unitless : place;
    }
}
