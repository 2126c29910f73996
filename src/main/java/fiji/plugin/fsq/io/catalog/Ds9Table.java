package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.table.Row;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Decodes DS9 regions: a row for the center of each circle, ellipse, box and point. */
final class Ds9Table {
    /** The tag of a system that is switched off. */
    static final String OFF = "fsq off";

    private static final Map<String, FileUnit> FRAMES = Map.of(
            "fk5", FileUnit.DEGREE,
            "icrs", FileUnit.DEGREE,
            "j2000", FileUnit.DEGREE,
            "image", FileUnit.PIXEL,
            "physical", FileUnit.PIXEL,
            "linear", FileUnit.ARCSEC);
    private static final Pattern OTHER_FRAMES = Pattern.compile("fk4|b1950|galactic|ecliptic|amplifier|detector|wcs.?");
    private static final Map<String, Integer> MARKS =
            Map.of("point", 2, "circle", 3, "ellipse", 4, "box", 4, "annulus", 4);
    private static final Pattern OTHER_SHAPES =
            Pattern.compile("-\\w+|line|vector|polygon|segment|text|ruler|compass|projection|[eb]?panda|composite");
    private static final Pattern SHAPE = Pattern.compile(
            "(?:^|;) *+(?:circle|ellipse|point|box) *+\\(|^(?:fk5|icrs|j2000|image|physical); *+(?:circle|ellipse|point|box) ");
    /** DS9 lets a letter repeat the unit: 12.5d, 100i, 100p. */
    private static final Pattern UNIT_LETTER = Pattern.compile("(?i)[dip]$");

    private static final Pattern TEXT_REGION = Pattern.compile("(?i)text(?!\\s*+=)");

    private static final Columns PLANE = Columns.of("x,y");
    private static final Columns SKY = Columns.of("ra,dec");

    private final CatalogInput input;
    private final CatalogRows draft;

    private int marks;
    private String frame = "";
    private Optional<FileUnit> unit = Optional.empty();

    private Ds9Table(CatalogInput input) {
        this.input = input;
        draft = input.draft();
    }

    static boolean isDeclaredIn(FileHead head) {
        return head.lines().stream().anyMatch(line -> {
            String text = ColumnName.folded(line.text());
            return line.isComment()
                    ? text.contains("region file format")
                    : FRAMES.containsKey(text) || SHAPE.matcher(text).find();
        });
    }

    /** A first pass finds the unit, and the labels that stand apart from their regions. */
    static InputTable of(CatalogInput input) {
        Ds9Table first = new Ds9Table(input);
        LooseLabels labels = new LooseLabels();
        TextFile file = input.draft().file();
        boolean hasTexts =
                file.stream().anyMatch(line -> TEXT_REGION.matcher(line.text()).find());
        first.forEach(
                file.through(lines -> lines.takeWhile(line -> hasTexts || first.unit.isEmpty())),
                (region, cells) -> labels.add(region, first.position(cells), cells.line()));
        FileUnit unit = first.unit.orElse(FileUnit.PIXEL);
        Map<Point, String> texts = labels.matched(unit, input.draft());
        String position = unit == FileUnit.DEGREE ? "ra,dec" : Text.format("x_%1$s,y_%1$s", Text.key(unit));
        return InputTable.named(file.source(), "id,system,z,enabled," + position, (roles, directives, action) -> {
            Ds9Table second = new Ds9Table(input);
            second.forEach(file, (region, cells) -> {
                if (!region.isText()) {
                    String text =
                            region.text().isEmpty() ? texts.getOrDefault(second.position(cells), "") : region.text();
                    action.accept(row(region, Ds9Label.of(text), cells));
                }
            });
        });
    }

    static FileUnit unitOf(InputTable table) {
        return table.columns().get(table.columns().size() - 1).positionUnit().orElse(FileUnit.DEGREE);
    }

    private static LineCells row(Ds9Region region, Ds9Label label, LineCells position) {
        List<String> tags = region.values("tag");
        String group = tags.stream().filter(tag -> !OFF.equals(tag)).findFirst().orElse(region.value("color"));
        String system = label.id().isEmpty() ? group : "";
        String enabled = tags.contains(OFF) ? "0" : "1";
        return position.with(
                List.of(label.id(), system, label.redshift(), enabled, position.text(0), position.text(1)));
    }

    /** Each mark and each text, with the two cells of its position. */
    private void forEach(TextFile file, BiConsumer<Ds9Region, LineCells> action) {
        for (TextLine line : file) {
            for (Ds9Region region : Ds9Region.on(line)) {
                String word = region.word();
                if (FRAMES.containsKey(word) || OTHER_FRAMES.matcher(word).matches()) {
                    frame = word;
                } else if (MARKS.containsKey(word)) {
                    CatalogLimit.IMAGES.check(++marks, line);
                    requireWhole(line, region);
                    unit = Optional.of(unitAt(line));
                    action.accept(region, cells(line, region));
                } else if (region.isText() && region.arguments().size() >= 2 && isInFrameOfMarks()) {
                    action.accept(region, cells(line, region));
                } else if (OTHER_SHAPES.matcher(word).matches()) {
                    draft.noteOn(
                            line.number(), "Left out because it is excluded, or is a shape that marks no image: %s.");
                } else if (!"global".equals(word)) {
                    passTitle(line, word);
                }
            }
        }
    }

    private boolean isInFrameOfMarks() {
        return FRAMES.containsKey(frame) && unit.stream().allMatch(FRAMES.get(frame)::equals);
    }

    private void passTitle(TextLine line, String word) {
        if (!frame.isEmpty() || unit.isPresent() || line.text().contains("(")) {
            throw line.error(TextLine.quote(word)
                    + " is no shape or coordinate system of DS9. Correct the line, or put # before it.");
        }
        draft.noteOn(line.number(), "Left out as a title: %s.");
    }

    private static void requireWhole(TextLine line, Ds9Region region) {
        long numbers = region.arguments().stream()
                .takeWhile(argument -> !argument.contains("="))
                .count();
        int wanted = MARKS.get(region.word());
        boolean open =
                region.rest().stripLeading().startsWith("(") && !region.rest().contains(")");
        if (open || numbers < 2 || wanted < 4 && numbers > wanted) {
            throw new LineCells(line, region.arguments()).wrongCount("a whole " + region.word() + " has " + wanted);
        }
    }

    private LineCells cells(TextLine line, Ds9Region region) {
        LineCells cells = new LineCells(line, List.of(number(region, 0), number(region, 1)));
        if (!"physical".equals(frame) || input.picture().isEmpty()) {
            return cells;
        }
        Point pixel = input.picture().get().fromPhysical().apply(position(cells));
        return new LineCells(line, List.of(Numbers.exact(pixel.x()), Numbers.exact(pixel.y())));
    }

    private static String number(Ds9Region region, int place) {
        String value = region.arguments().get(place);
        return Numbers.isNumber(value) ? value : UNIT_LETTER.matcher(value).replaceFirst("");
    }

    private Point position(LineCells cells) {
        return new Row(cells, FRAMES.get(frame) == FileUnit.DEGREE ? SKY : PLANE, draft).place();
    }

    private FileUnit unitAt(TextLine line) {
        if (OTHER_FRAMES.matcher(frame).matches()) {
            throw line.error("this region is in " + frame + " coordinates. Save the regions in fk5, icrs or image.");
        }
        if (frame.isEmpty()) {
            draft.warn("The regions name no coordinate system, so they were read as pixels, as DS9 does; if they are"
                    + " degrees, put a line fk5 above them.");
        } else if ("physical".equals(frame)) {
            draft.note(
                    input.picture().isPresent()
                            ? "Physical coordinates were turned into the picture's pixels by its LTV and LTM, if it has them."
                            : "Physical coordinates were read as image pixels; the two differ in a cropped or binned image, so give the image.");
        } else if ("linear".equals(frame)) {
            draft.note(
                    "Linear coordinates were read as arcsec with no place on the sky (otherwise use columns=pixel).");
        }

        FileUnit now = FRAMES.getOrDefault(frame, FileUnit.PIXEL);
        if (unit.orElse(now) != now) {
            throw line.error("this region is in " + frame + " coordinates, but those above it are not. Save all"
                    + " regions in one coordinate system.");
        }
        return now;
    }
}
