package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.RowNaming;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.RemarkTally;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** DS9 regions: the centers of circles, ellipses, boxes and points, with their ids in {@code text}. */
final class Ds9Reader implements FormatReader {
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
    private static final Columns PLANE = Columns.of("x,y");
    private static final Columns SKY = Columns.of("ra,dec");

    @Override
    public boolean isDeclaredBy(CatalogInput input) {
        return input.head().lines().stream()
                .filter(line -> line.text().indexOf(';') >= 0
                        || !startsWithDigit(line.text().stripLeading()))
                .anyMatch(line -> {
                    String text = ColumnName.folded(line.text());
                    return line.isComment()
                            ? text.contains("region file format")
                            : FRAMES.containsKey(text) || SHAPE.matcher(text).find();
                });
    }

    private static boolean startsWithDigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }

    @Override
    public boolean ignoresColumns() {
        return true;
    }

    @Override
    public Catalog read(CatalogInput input) {
        CatalogRows draft = input.draft();
        Pass pass = new Pass(draft, input.picture());
        for (TextLine line : draft.file()) {
            if (line.hasContent()) {
                Ds9Region.on(line).forEach(region -> pass.take(line, region));
            }
        }
        pass.titles.report(draft::note, "Left out as a title: %s.");
        pass.otherShapes.report(draft::note, "Left out because it is excluded, or is a shape that marks no image: %s.");
        pass.dropUnlabelled();
        RowNaming.apply(draft);
        return FrameResolver.finish(draft, pass.unit.orElseThrow());
    }

    /** One reading of one file. */
    private static final class Pass {
        private final CatalogRows draft;
        private final RowParser parser;
        private final Optional<PictureFacts> picture;
        private final RemarkTally otherShapes = new RemarkTally("line");
        private final RemarkTally titles = new RemarkTally("line");
        private String frame = "";
        private Optional<FileUnit> unit = Optional.empty();

        Pass(CatalogRows draft, Optional<PictureFacts> picture) {
            this.picture = picture;
            this.draft = draft;
            this.parser = new RowParser(draft);
        }

        private void take(TextLine line, Ds9Region region) {
            String word = region.word();
            if (FRAMES.containsKey(word) || OTHER_FRAMES.matcher(word).matches()) {
                frame = word;
            } else if (MARKS.containsKey(word)) {
                add(line, region);
            } else if (OTHER_SHAPES.matcher(word).matches()) {
                otherShapes.add(line.number());
            } else if (frame.isEmpty()
                    && draft.rows().isEmpty()
                    && !"global".equals(word)
                    && !line.text().contains("(")) {
                titles.add(line.number());
            } else if (!"global".equals(word)) {
                throw line.error(TextLine.quote(word)
                        + " is no shape or coordinate system of DS9. Correct the line, or put #" + " before it.");
            }
        }

        private void add(TextLine line, Ds9Region region) {
            FileUnit now = unitAt(line);
            List<String> arguments = region.arguments();
            long numbers = arguments.stream()
                    .takeWhile(argument -> !argument.contains("="))
                    .count();
            int wanted = MARKS.get(region.word());
            boolean open = region.properties().stripLeading().startsWith("(")
                    && !region.properties().contains(")");
            if (open || numbers < 2 || wanted < 4 && numbers > wanted) {
                throw new LineCells(line, arguments).wrongCount("a whole " + region.word() + " has " + wanted);
            }
            LineCells cells = new LineCells(
                    line,
                    arguments.stream().limit(2).map(value -> bare(value, now)).toList());
            LensedImage image =
                    parser.parse(cells, now == FileUnit.DEGREE ? SKY : PLANE, 0).image();
            List<String> tags = region.values("tag");
            Ds9Label text = Ds9Label.of(region.value("text"));
            String label = text.id();
            if ("physical".equals(frame) && picture.isPresent()) {
                image = image.movedTo(picture.get().fromPhysical().apply(image.position()));
            }
            String group =
                    tags.stream().filter(tag -> !OFF.equals(tag)).findFirst().orElse(region.value("color"));
            draft.add(
                    new ImageRow(label.isEmpty() ? group : "", label, image, text.redshift(), !tags.contains(OFF), 0));
        }

        /** DS9 lets a letter repeat the unit: 12.5d, 100i, 100p. */
        private static String bare(String value, FileUnit unit) {
            String suffixes = unit == FileUnit.DEGREE ? "dD" : "iIpP";
            int last = value.length() - 1;
            return suffixes.indexOf(value.charAt(last)) >= 0 ? value.substring(0, last) : value;
        }

        private FileUnit unitAt(TextLine line) {
            if (OTHER_FRAMES.matcher(frame).matches()) {
                throw line.error(
                        "this region is in " + frame + " coordinates. Save the regions in fk5, icrs or image.");
            }
            if (frame.isEmpty()) {
                draft.warn(
                        "The regions name no coordinate system, so they were read as pixels, as DS9 does; if they are"
                                + " degrees, put a line fk5 above them.");
            } else if ("physical".equals(frame)) {
                draft.note(
                        picture.isPresent()
                                ? "Physical coordinates were turned into the picture's pixels by its LTV and LTM, if it has them."
                                : "Physical coordinates were read as image pixels; the two differ in a cropped or binned image, so give the image.");
            } else if ("linear".equals(frame)) {
                draft.note(
                        "Linear coordinates were read as arcsec with no place on the sky (otherwise use columns=pixel).");
            }
            FileUnit now = FRAMES.getOrDefault(frame, FileUnit.PIXEL);
            if (unit.filter(before -> before != now).isPresent()) {
                throw line.error("this region is in " + frame + " coordinates, but those above it are not. Save all"
                        + " regions in one coordinate system.");
            }
            unit = Optional.of(now);
            return now;
        }

        /** Where no region has a text, tags or colors tell the systems apart. */
        private void dropUnlabelled() {
            List<ImageRow> rows = draft.rows();
            if (rows.stream().anyMatch(row -> !row.label().isEmpty())) {
                RemarkTally unlabelled = new RemarkTally("line");
                rows.stream().filter(row -> row.label().isEmpty()).forEach(row -> unlabelled.add(row.line()));
                rows.removeIf(row -> row.label().isEmpty());
                unlabelled.report(draft::warn, "Left out because the region has no text={id}: %s.");
            } else if (rows.stream().map(ImageRow::system).distinct().count() > 1) {
                rows.replaceAll(row -> row.system().isEmpty() ? row.named("default", "") : row);
                draft.note("No region has a text={id}, so each tag or color was taken as one system.");
            } else {
                rows.replaceAll(row -> row.named("", ""));
            }
        }
    }
}
