package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.DataLines;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.RowFitter;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.table.TableHeader;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.RemarkTally;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.sky.SkyMapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A cluster's member galaxies: Lenstool's potfile, or any table with positions and magnitudes. */
public final class MemberReader {
    /** In sizes of the field of the lensed images. */
    private static final double NEAR = 2;

    private static final double FAINTEST = 50;
    private static final int MOST = 100_000;

    private final CatalogInput input;
    private final Catalog catalog;
    private final RowParser parser;
    private final List<MemberGalaxy> members = new ArrayList<>();
    private final RemarkTally unmeasured = new RemarkTally("line");

    private MemberReader(Path file, Catalog catalog) {
        input = CatalogInput.of(
                FileBytes.read(file, "a catalog of member galaxies"),
                ColumnOption.NONE,
                Optional.empty(),
                Optional.empty());
        this.catalog = catalog;
        parser = new RowParser(input.draft());
    }

    /** Those of the option {@code members}, if it is given, in the catalog's frame. */
    public static Catalog addTo(Catalog catalog, Settings settings) {
        return settings.values()
                .find(CenterOptions.MEMBERS)
                .map(file -> new MemberReader(file, catalog).added())
                .orElse(catalog);
    }

    private Catalog added() {
        FileHead head = input.head();
        boolean potfile = LenstoolFrame.isStatedIn(head)
                || input.header().isEmpty() && head.width() >= LenstoolReader.FULL_WIDTH - 1;
        UnaryOperator<Point> toCatalog = potfile ? readPotfile() : readTable();
        parser.finish();
        members.replaceAll(member -> new MemberGalaxy(toCatalog.apply(member.position()), member.magnitude()));
        Spread images = Spread.of(catalog.positions());
        if (members.stream().noneMatch(member -> member.position().distanceTo(images.mean()) < NEAR * images.reach())) {
            throw file().error(
                            "no member galaxy lies near the lensed images. Check that it is the right file, in the catalog's frame.");
        }
        unmeasured.report(input.draft()::note, "Left out because it has no magnitude: %s.");
        Catalog remarks = input.draft().toCatalog(catalog.frame(), List.of());
        String name = "Members, " + remarks.fileName() + ": ";
        Catalog whole = catalog.withCluster(catalog.cluster().withMembers(members))
                .withNote(name + Text.count(members.size(), "row") + " read. " + String.join(" ", remarks.notes()));
        return remarks.warnings().isEmpty() ? whole : whole.withWarning(name + String.join(" ", remarks.warnings()));
    }

    private UnaryOperator<Point> readPotfile() {
        LenstoolFrame frame = new LenstoolFrame(input);
        DataLines.of(input.draft(), input.head())
                .forEach((cells, block) -> add(cells, frame.columns("mag"), frame::inUnit), frame::follow);
        input.draft().note("They were read as Lenstool's id x y a b theta mag.");
        return from(LenstoolFrame.isStatedIn(input.head()) ? Optional.of(frame.unit()) : Optional.empty());
    }

    private UnaryOperator<Point> readTable() {
        if (input.header().isEmpty()) {
            String layout = input.head().width() == 3 ? "x,y,mag" : "id,x,y,mag";
            DataLines.of(input.draft(), input.head())
                    .forEach((cells, block) -> add(cells, Columns.of(layout), UnaryOperator.identity()));
            input.draft().note("No header names the columns, so they were read as " + layout + ".");
            return from(Optional.empty());
        }
        TableHeader header = input.header().get();
        Columns named = input.columns().orElseThrow();
        if (!named.has(ColumnRole.MAG)) {
            throw header.line().error("no column holds magnitudes. Name one mag.");
        }
        Columns columns = catalog.frame().sky().isEmpty() && named.has(ColumnRole.X) && named.has(ColumnRole.Y)
                ? named.without(ColumnRole.RA, ColumnRole.DEC)
                : named;
        RowFitter fitter = new RowFitter(columns, header.separator());
        DataLines.below(input.draft(), header)
                .forEach((cells, block) -> add(fitter.fit(cells), columns, UnaryOperator.identity()));
        input.draft()
                .note("Magnitudes are from "
                        + header.names()
                                .get(columns.places().get(ColumnRole.MAG).get(0))
                                .text() + ".");
        return from(
                columns.isOnSky()
                        ? Optional.of(FileUnit.DEGREE)
                        : Optional.ofNullable(columns.units().get(ColumnRole.X)).map(FileUnit::base));
    }

    private void add(LineCells cells, Columns columns, UnaryOperator<Point> toUnit) {
        Point position = toUnit.apply(parser.position(cells, columns));
        String cell = columns.text(cells, ColumnRole.MAG);
        double magnitude = RowParser.isNull(cell) ? 0 : cells.number(Numbers.bare(cell), "the magnitude");
        if (members.size() == MOST) {
            throw cells.line().error(CatalogLimits.exceeded(MOST, "member galaxies") + " Keep those near the images.");
        }
        if (magnitude == 0 || Math.abs(magnitude) > FAINTEST) {
            unmeasured.add(cells.line().number());
        } else {
            members.add(new MemberGalaxy(position, magnitude));
        }
    }

    /** Positions in no stated unit are degrees if they look so, and else in the catalog's own frame. */
    private UnaryOperator<Point> from(Optional<FileUnit> stated) {
        Frame frame = catalog.frame();
        FileUnit own = frame.unit() == Unit.PIXEL ? FileUnit.PIXEL : FileUnit.ARCSEC;
        FileUnit unit = stated.orElseGet(() -> FrameResolver.looksLikeDegrees(
                        members.stream().map(MemberGalaxy::position).toList())
                ? FileUnit.DEGREE
                : own);
        if (unit == FileUnit.DEGREE) {
            SkyMapping sky = frame.sky()
                    .orElseThrow(
                            () -> file().error(
                                            "the members are in RA and Dec, but the lensed images have no place on the sky. Give an image with a WCS, or members in the images' x and y."));
            return degrees -> sky.fromSky(FrameResolver.sky(degrees));
        }
        if (unit != own || frame.reference().isPresent()) {
            throw file().error("the members are in " + Text.key(unit)
                    + " with no place on the sky, which is not the lensed images' frame."
                    + " Give them in RA and Dec, or with a #REFERENCE line.");
        }
        return UnaryOperator.identity();
    }

    private TextFile file() {
        return input.draft().file();
    }
}
