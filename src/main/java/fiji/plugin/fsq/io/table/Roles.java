package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.sky.Sexagesimal;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives the columns of any table their roles. The user's word comes first, and then each role goes to the weightiest
 * {@link Claim} on it. Where there are no names, the values alone decide.
 */
public final class Roles {
    private static final double AGREEING_DEG = 0.2 / 3600;
    private static final String SURVEY_ID = ".*(id|name)|number|num|no|seq|iden|ident|designation|target|galaxy|sn";

    private final InputTable table;
    private final ColumnOption option;
    private final List<Claim> claims;
    private final Map<ColumnRole, List<Column>> given = new EnumMap<>(ColumnRole.class);
    private final Set<Integer> taken = new HashSet<>();

    private Roles(InputTable table, ColumnOption option) {
        this.table = table;
        this.option = option;
        claims = Claim.among(table.columns());
    }

    /** For a table that is taken at its word. */
    public static Columns asNamed(InputTable table, ColumnOption option) {
        Roles roles = new Roles(table, option);
        roles.giveAsTheUserSays();
        roles.giveByClaims(role -> !role.isBrightness());
        return roles.columns();
    }

    /**
     * For a table of images, members, targets or parts. The remarks get what was read, and what stays in doubt.
     *
     * @param field where on the sky the lensed images are, for a list that goes with them
     * @param fromLenstool whether the file says that its rows are Lenstool's
     */
    public static Columns of(InputTable table, CatalogRows remarks, Optional<SkyPosition> field, boolean fromLenstool) {
        Roles roles = new Roles(table, remarks.option());
        roles.giveAsTheUserSays();
        roles.requireTheUsersColumns();
        if (remarks.option().fromLeft().isPresent()) {
            return PositionUnits.addTo(roles.columns(), table, remarks);
        }

        if (!table.isNamed()) {
            BareColumns.give(roles, field, fromLenstool);
        }
        if (ScreenTable.recognizes(table) && table.called("ra").findAny().isEmpty()) {
            // ImageJ's Label is the picture's title.
            roles.free().filter(column -> "Label".equals(column.title())).forEach(roles::setAside);
        }
        roles.giveByClaims(role -> !role.isRedshift() && !role.isBrightness());
        if (!roles.columns().hasPositions()) {
            return roles.columns();
        }
        field.ifPresent(roles::findSky);
        roles.keepOnePairOfCoordinates(roles.subject() == Subject.IMAGES || field.isPresent(), remarks);

        if (roles.subject() == Subject.MEMBERS || roles.subject() == Subject.PARTS && table.isNamed()) {
            BrightnessChoice.give(roles, remarks);
        }
        RedshiftColumns redshifts = new RedshiftColumns(roles, remarks);
        redshifts.giveByNames(roles.claims);
        roles.findIds();
        redshifts.giveByValues();
        roles.explain(remarks);
        return PositionUnits.addTo(roles.columns(), table, remarks);
    }

    InputTable table() {
        return table;
    }

    Subject subject() {
        return option.subject();
    }

    boolean asksForFlatPositions() {
        return option.isFlat();
    }

    Optional<Column> get(ColumnRole role) {
        return given.getOrDefault(role, List.of()).stream().findFirst();
    }

    /** Whether such a role has a column, or the user said that it has none. */
    boolean isSettled(Predicate<ColumnRole> roles) {
        return Stream.concat(given.keySet().stream(), option.byName().keySet().stream())
                .anyMatch(roles);
    }

    Stream<Column> free() {
        return table.columns().stream().filter(column -> !taken.contains(column.place()));
    }

    /** The free ones to the right of the position. */
    List<Column> afterPosition() {
        int last = columns().place(columns().second());
        return free().filter(column -> column.place() > last).toList();
    }

    /** A role keeps the first column that it is given, and a column its first role. */
    void give(ColumnRole role, Column column) {
        if (!isSettled(role::equals) && taken.add(column.place())) {
            given.put(role, List.of(column));
        }
    }

    /** For a column that is understood, and of no use. */
    void setAside(Column column) {
        taken.add(column.place());
    }

    void giveAll(ColumnRole role, List<Column> columns) {
        if (!columns.isEmpty()) {
            given.put(role, columns);
            columns.forEach(this::setAside);
        }
    }

    private void giveAsTheUserSays() {
        option.fromLeft()
                .ifPresent(listed -> listed.roles()
                        .forEach((role, some) -> giveAll(
                                role,
                                some.stream()
                                        .map(Column::place)
                                        .map(table::column)
                                        .toList())));
        option.byName()
                .forEach((role, name) -> giveAll(
                        role,
                        free().filter(column ->
                                        ColumnName.folded(column.name().text()).equals(ColumnName.folded(name))
                                                || name.equals(Integer.toString(column.place() + 1)))
                                .limit(1)
                                .toList()));
    }

    private void requireTheUsersColumns() {
        option.byName().forEach((role, name) -> {
            if (!given.containsKey(role) && !"-".equals(name)) {
                throw table.header()
                        .error("there is no column named " + TextLine.quote(name) + ". Correct the option "
                                + subject().option() + ".");
            }
        });
    }

    private void giveByClaims(Predicate<ColumnRole> wanted) {
        giveSpreadOut(ColumnRole.RA, "ra[hms]");
        giveSpreadOut(ColumnRole.DEC, "de[-dms]");
        List<Claim> open = claims.stream()
                .filter(claim ->
                        wanted.test(claim.role()) && subject().takes(claim.role()) && !isOverruled(claim.role()))
                .filter(claim -> !taken.contains(claim.column().place()))
                .toList();
        for (Claim claim : open) {
            get(claim.role()).ifPresent(first -> requireNoTie(claim, first));
            give(claim.role(), claim.column());
            get(claim.role()).filter(first -> claim.role().isError()).ifPresent(first -> giveOtherSide(claim, first));
        }

        // With a name and an id but no column of images, the second is the image's.
        open.stream()
                .filter(claim -> claim.role() == ColumnRole.ID)
                .map(Claim::column)
                .sorted(Comparator.comparingInt(Column::place))
                .forEach(column -> give(ColumnRole.IMAGE, column));
    }

    /** An error may have a lower and an upper column, as in dt_err_lo and dt_err_hi, or the CDS's e_dt and E_dt. */
    private void giveOtherSide(Claim claim, Column first) {
        Column second = claim.column();
        if (!taken.contains(second.place())
                && ColumnRole.withoutSide(first.name().stem())
                        .equals(ColumnRole.withoutSide(second.name().stem()))) {
            giveAll(claim.role(), List.of(first, second));
        }
    }

    /** The CDS's tables have a column for each sexagesimal field. */
    private void giveSpreadOut(ColumnRole role, String names) {
        List<Column> fields = free().filter(
                        column -> ColumnName.folded(column.name().text()).matches(names))
                .toList();
        if (fields.size() > 1 && !isOverruled(role)) {
            giveAll(role, fields);
        }
    }

    private boolean isOverruled(ColumnRole role) {
        Set<ColumnRole> named = option.byName().keySet();
        return named.contains(role)
                || role.isSky() && named.contains(ColumnRole.X)
                || role == ColumnRole.SYSTEM && named.contains(ColumnRole.ID);
    }

    /** RA in degrees beside RA in hours is one value twice, and so is VizieR's RA beside the paper's. */
    private void requireNoTie(Claim rival, Column first) {
        Column second = rival.column();
        boolean tied = rival.role().compareTo(ColumnRole.Z) < 0
                && claims.contains(new Claim(first, rival.role(), rival.weight()))
                && first.name().stem().equals(second.name().stem())
                && first.positionUnit().equals(second.positionUnit());
        if (tied
                && !IntStream.range(0, first.values().size())
                        .allMatch(row -> agree(
                                rival.role(),
                                first.values().get(row),
                                second.values().get(row)))) {
            throw table.header()
                    .error(Text.format(
                            "columns %d and %d could both be %3$s. Rename one, or choose as in %4$s=%3$s:%1$d.",
                            first.place() + 1,
                            second.place() + 1,
                            Text.key(rival.role()),
                            subject().option()));
        }
    }

    private static boolean agree(ColumnRole role, String one, String other) {
        ToDoubleFunction<String> degrees =
                cell -> (role == ColumnRole.RA ? Sexagesimal.parseRa(cell) : Sexagesimal.parseDec(cell))
                        .orElse(Numbers.parse(cell));
        return one.equals(other)
                || role.isSky() && Math.abs(degrees.applyAsDouble(one) - degrees.applyAsDouble(other)) < AGREEING_DEG;
    }

    /** Beside x and y, two columns that lie near the lensed images are RA and Dec by any name but a source's. */
    private void findSky(SkyPosition field) {
        List<Column> open = free().filter(column -> !column.name().isAside() && !isOverruled(ColumnRole.RA))
                .filter(column -> subject() == Subject.MEMBERS || !column.name().mentions("src|source|beta"))
                .toList();
        for (int i = 1; i < open.size() && !isSettled(ColumnRole::isSky); i++) {
            if (FrameResolver.lieNear(open.get(i - 1).values(), open.get(i).values(), field)
                    && open.get(i).varies()) {
                give(ColumnRole.RA, open.get(i - 1));
                give(ColumnRole.DEC, open.get(i));
            }
        }
    }

    private void keepOnePairOfCoordinates(boolean skyServes, CatalogRows remarks) {
        boolean both = Stream.of(ColumnRole.X, ColumnRole.Y, ColumnRole.RA, ColumnRole.DEC)
                .allMatch(given::containsKey);
        boolean onSky = both
                ? skyServes
                        && !option.isFlat()
                        && columns().get(ColumnRole.RA).filled().findAny().isPresent()
                : columns().isOnSky();
        given.keySet().removeIf(role -> role.isPosition() && role.isSky() != onSky);
        if (both && onSky) {
            remarks.note(Text.format(
                    "The table has both x, y and RA, Dec; RA and Dec were read (for x and y, use %s=pixel or %<s=arcsec).",
                    subject().option()));
        }
    }

    /** By their UCD, by values such as 1.1 and 1.2, or in a list by a survey's name and a value for each row. */
    private void findIds() {
        if (isSettled(role -> role == ColumnRole.ID || role == ColumnRole.IMAGE)) {
            return;
        }
        Stream<Column> declared = free().filter(column -> column.ucd().matches("meta.id;meta.main|id_main"));
        Stream<Column> likely = free().filter(column -> ImageLabels.areImageIds(column.values())
                || subject() != Subject.IMAGES
                        && column.isCalled(SURVEY_ID)
                        && Set.copyOf(column.values()).size() == column.values().size());
        Stream.concat(declared, given.containsKey(ColumnRole.SYSTEM) ? Stream.empty() : likely)
                .findFirst()
                .ifPresent(column -> give(ColumnRole.ID, column));
    }

    private void explain(CatalogRows remarks) {
        Columns columns = columns();
        remarks.note(given.keySet().stream()
                .map(role -> Text.key(role) + " from " + columns.titles(role::equals))
                .collect(Collectors.joining(
                        ", ",
                        table.isNamed() ? "Columns read: " : "No header names the columns. They were read as ",
                        ".")));

        if (!columns.isOnSky()
                && !isOverruled(ColumnRole.X)
                && columns.get(ColumnRole.X).isCalled("(d|δ).*")) {
            free().filter(column ->
                            column.name().mentions("x|ra") && !column.name().isAside())
                    .findFirst()
                    .ifPresent(other -> remarks.warn("x was read from " + columns.titles(ColumnRole.X::equals)
                            + ", which may hold residuals; for " + other.title() + ", use "
                            + option.giving(ColumnRole.X, other) + ",y:NAME."));
        }
    }

    Columns columns() {
        return new Columns(given, Map.of(), false);
    }
}
