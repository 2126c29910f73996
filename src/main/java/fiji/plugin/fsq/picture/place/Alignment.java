package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where a catalog lies on a picture.
 *
 * @param toPixel from the catalog into the picture's FITS pixels
 * @param matches the marks that it was fitted to; none if it was typed
 * @param maybeChance whether three unnamed marks had to pick among several systems, where any triangle finds its like
 */
public record Alignment(Frame frame, Affine toPixel, List<Match> matches, boolean maybeChance) {
    public static final int FEWEST_MARKS = 3;

    /** A residual above this share of the marks' spread is more than an unsteady hand. */
    private static final double DOUBTFUL_RESIDUAL = 0.02;

    /** A mark with its name, and how far from it the catalog puts that image. */
    public record Match(AlignmentPoint mark, double residualPx) {}

    public Alignment {
        matches = List.copyOf(matches);
    }

    /** Aligns the observation if any of {@link AlignOptions#ALL} is given. */
    public static Optional<Alignment> apply(Observation observation, OptionValues options, Catalog catalog) {
        Optional<Alignment> alignment = find(observation.screen(), options, catalog);
        alignment.ifPresent(found -> observation.align(found.frame, found.toPixel));
        return alignment;
    }

    /** The alignment that the options describe, without changing any image. */
    public static Optional<Alignment> find(ScreenFrame screen, OptionValues options, Catalog catalog) {
        if (AlignOptions.scaleAlone(options).isPresent() && catalog.frame().unit() == Unit.PIXEL) {
            return Optional.empty();
        }
        boolean typed = AlignOptions.TYPED.options().stream()
                .anyMatch(option -> !options.text(option).equals(option.defaultText()));
        if (typed && options.isGiven(AlignOptions.MATCH)) {
            throw new UsageException("Give either match, or pixel_scale and origin with the axes' directions.");
        }
        if (typed) {
            return Optional.of(new Alignment(catalog.frame(), typed(screen, options), List.of(), false));
        }
        return options.find(AlignOptions.MATCH).map(marks -> fitted(screen, marks, catalog));
    }

    /** The root mean square of the marks' residuals. */
    double residualPx() {
        return Math.sqrt(matches.stream()
                .mapToDouble(match -> match.residualPx * match.residualPx)
                .average()
                .orElse(0));
    }

    /** One sentence with the scale, the orientation and the residual. */
    public String summary() {
        boolean mirrored = toPixel.determinant() < 0;
        double tiltDeg = Math.toDegrees(Math.atan2(-toPixel.xy(), toPixel.yy()));
        return Text.format(
                "One pixel is %s; +y points %s; %s%s.",
                frame.unit().format(1 / toPixel.scale()),
                Math.abs(tiltDeg) < 0.05
                        ? "up"
                        : Text.format("%.1f° %s of up", Math.abs(tiltDeg), tiltDeg < 0 ? "right" : "left"),
                mirrored ? "mirrored" : "not mirrored",
                matches.isEmpty()
                        ? ""
                        : Text.format("; residual %.2f px rms over %d points", residualPx(), matches.size()));
    }

    /** Present where the marks fit so badly that one is likely misnamed, or are too few to be sure of. */
    public Optional<String> warning() {
        List<Point> places = matches.stream()
                .map(match ->
                        new Point(match.mark.place().areaX(), match.mark.place().areaY()))
                .toList();
        return matches.stream()
                .max(Comparator.comparingDouble(Match::residualPx))
                .filter(worst -> residualPx()
                        > Math.max(2, DOUBTFUL_RESIDUAL * Spread.of(places).reach()))
                .map(worst -> Text.format(
                        "The alignment is poor: %s is %.1f px from its mark. Check which image each point is.",
                        worst.mark.name().orElseThrow(), worst.residualPx))
                .or(() -> Optional.of("Three unnamed points can match by chance."
                                + " Check that the other marks sit on images, or add a fourth point.")
                        .filter(unused -> maybeChance));
    }

    private static Affine typed(ScreenFrame screen, OptionValues options) {
        double pixelsPerUnit = 1 / options.get(AlignOptions.PIXEL_SCALE);
        Point origin = options.get(AlignOptions.ORIGIN);
        double rotation = Math.toRadians(options.get(AlignOptions.ROTATION));
        AxisDirection x = options.get(AlignOptions.X_AXIS);
        AxisDirection y = options.get(AlignOptions.Y_AXIS);
        if ((x.ordinal() + y.ordinal()) % 2 == 0) {
            throw new UsageException("x_axis is " + Text.key(x) + " and y_axis is " + Text.key(y)
                    + ", but they must be at right angles.");
        }
        Point alongX = Point.polar(pixelsPerUnit, x.angleRad() + rotation);
        Point alongY = Point.polar(pixelsPerUnit, y.angleRad() + rotation);
        Point shift = screen.toFits(ScreenPoint.ofPoint(origin.x(), origin.y()));
        return new Affine(alongX.x(), alongY.x(), alongX.y(), alongY.y(), shift.x(), shift.y());
    }

    private static Alignment fitted(ScreenFrame screen, List<AlignmentPoint> marks, Catalog catalog) {
        if (marks.size() < FEWEST_MARKS) {
            throw new UsageException("Aligning needs three or more points, but got " + marks.size() + ".");
        }
        List<Point> pixels =
                marks.stream().map(mark -> screen.toFits(mark.place())).toList();
        List<CatalogPlace> images = CatalogPlace.allOf(catalog);
        List<Optional<CatalogPlace>> named = marks.stream()
                .map(mark -> mark.name().map(name -> CatalogPlace.named(name, images)))
                .toList();
        List<CatalogPlace> landmarks = new AlignmentMatcher(images, named, pixels, screen).match();
        Similarity fit =
                eitherHand(landmarks.stream().map(CatalogPlace::position).toList(), pixels);
        List<Match> matches = IntStream.range(0, marks.size())
                .mapToObj(i -> new Match(
                        new AlignmentPoint(
                                Optional.of(landmarks.get(i).name()),
                                marks.get(i).place()),
                        fit.misses().get(i)))
                .toList();
        boolean maybeChance = marks.size() == FEWEST_MARKS
                && catalog.systems().size() > 1
                && named.stream().allMatch(Optional::isEmpty);
        return new Alignment(catalog.frame(), fit.map(), matches, maybeChance);
    }

    private static Similarity eitherHand(List<Point> positions, List<Point> pixels) {
        Similarity direct = Similarity.fit(positions, pixels, false);
        Similarity mirrored = Similarity.fit(positions, pixels, true);
        if (!(Math.abs(direct.rms() - mirrored.rms()) > 1)) {
            throw new FsqException("The points do not tell whether the picture is mirrored: they lie on one line,"
                    + " coincide or are misnamed. Mark images that form a wide triangle.");
        }
        return direct.rms() < mirrored.rms() ? direct : mirrored;
    }
}
