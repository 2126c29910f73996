package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.analysis.Verdict;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.ImportedHalo;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.CounterImageTracks;
import fiji.plugin.fsq.halo.measure.DarkPeak;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.Magnification;
import fiji.plugin.fsq.halo.measure.MassMaps;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.lens.CriticalCurve;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the halo fit says: the halos, the critical curves, and where further images should lie. */
public final class ModelGraphics {

    private static final List<Double> MARKED_REDSHIFTS = List.of(1.0, 1.5, 2.0, 3.0, 6.0);
    /** A predicted image that is less likely to exist says so. */
    private static final double LIKELY = 0.9;

    private static final Lettering SMALL = Lettering.PLAIN.sized(10);

    private ModelGraphics() {}

    /** Each with its ellipses, and in a merger with its major axis. */
    public static List<Graphic> halos(MassModel model, Verdict verdict, CanvasView view) {
        Color color = Palette.ofMethod(Method.HALOS);
        Ink ink = Ink.mark(color, 1.3);
        List<Halo> halos = model.halos();
        List<ErrorEllipses> errors =
                halos.stream().flatMap(halo -> halo.ellipses().stream()).toList();
        List<List<Point>> axes = new ArrayList<>();
        List<Graphic.Pin> names = new ArrayList<>();
        for (Halo halo : halos) {
            if (verdict.isMerging()) {
                axes.addAll(List.of(halfAxis(halo, -1), halfAxis(halo, 1)));
            }
            String placedBy = halo.isPlacedByImages() ? "" : "by " + Text.key(halo.placedBy());
            if (halos.size() > 1 || !placedBy.isEmpty()) {
                names.add(name("H" + (names.size() + 1), placedBy, halo, view));
            }
        }
        return List.of(
                view.lines("halo's major axis", Ink.mark(color, 0.9), axes),
                view.ellipses("halo 95%", ink.withDashes(), errors.stream().map(ErrorEllipses::at95)),
                view.ellipses("halo 68%", ink, errors.stream().map(ErrorEllipses::at68)),
                CenterGraphics.center(
                        Method.HALOS, 9, halos.stream().map(Halo::center).toList(), view),
                Graphic.ofPins("names of halos", Ink.solid(color), names));
    }

    /** It grows with the halo's strength, and leaves the center clear. */
    private static List<Point> halfAxis(Halo halo, int side) {
        Point reach = halo.shape().majorAxis().times(side * halo.strength());
        return List.of(halo.center().plus(reach.times(0.25)), halo.center().plus(reach.times(0.6)));
    }

    /** Above the halo's center, unless the symbol of its dark peak or of its galaxy stands there. */
    private static Graphic.Pin name(String text, String placedBy, Halo halo, CanvasView view) {
        Point center = view.placeAsPoint(halo.center());
        Shape above = lines(text, placedBy, placedBy.isEmpty() ? -12 : -23);
        boolean taken = halo.dark().stream()
                .flatMap(dark -> Stream.concat(Stream.of(dark.position()), dark.galaxy().stream()))
                .map(symbol -> view.placeAsPoint(symbol).minus(center).times(1 / view.pointSize()))
                .anyMatch(offset -> above.getBounds2D().intersects(offset.x() - 4, offset.y() - 4, 8, 8));
        return view.pin(halo.center(), taken ? lines(text, placedBy, 12) : above);
    }

    /** On one line, they would not fit into an inset. */
    private static Shape lines(String name, String placedBy, double y) {
        Path2D both = new Path2D.Double(Lettering.BOLD.sized(12).at(name, 11, y, 0));
        both.append(Lettering.BOLD.sized(10).at(placedBy, 11, y + 11, 0), false);
        return both;
    }

    /** Each with its 68% ellipse, and a line to its central galaxy. Where the members lack that galaxy, the peak is not a dark one. */
    public static List<Graphic> darkPeaks(MassModel model, CanvasView view) {
        List<DarkPeak> peaks = model.halos().stream()
                .flatMap(halo -> halo.dark().stream())
                .filter(DarkPeak::galaxyListed)
                .toList();
        List<List<Point>> offsets = peaks.stream()
                .flatMap(peak -> peak.galaxy().stream().map(galaxy -> List.of(peak.position(), galaxy)))
                .toList();
        Stream<ErrorEllipses> errors = peaks.stream().flatMap(peak -> peak.ellipses().stream());
        List<Point> galaxies = offsets.stream().map(line -> line.get(1)).toList();
        List<Point> places = peaks.stream().map(DarkPeak::position).toList();
        Ink ink = Ink.mark(Palette.DARK, 1.1);
        return List.of(
                view.lines("offsets of dark peaks", ink, offsets).withoutKey(),
                view.symbols("central galaxy", Ink.solid(Palette.MEMBER), Glyph.CIRCLE.shape(2), galaxies),
                view.ellipses("dark peak 68%", ink, errors.map(ErrorEllipses::at68)),
                view.symbols("dark peak", ink, Glyph.SQUARE.shape(3), places));
    }

    /** The large halos of a Lenstool model that came with the catalog. */
    public static List<Graphic> importedHalos(Catalog catalog, CanvasView view) {
        List<ImportedHalo> halos = catalog.cluster().importedHalos();
        if (halos.isEmpty()) {
            return List.of();
        }
        List<Point> centers = halos.stream().map(ImportedHalo::center).toList();
        List<LabelPlacer.Label> names = halos.stream()
                .map(halo -> new LabelPlacer.Label(
                        view.place(halo.center()), Lettering.BOLD.fitted(halo.name(), 60), "", 0.75 * Math.PI, 0))
                .toList();
        LabelPlacer labels = new LabelPlacer(catalog.positions(), List.of(), view, 9);
        return List.of(
                view.symbols("Lenstool's halo", Ink.mark(Palette.IMPORTED, 1.6), Glyph.CROSS.shape(9), centers),
                labels.add("names of Lenstool's halos", Ink.solid(Palette.IMPORTED), names));
    }

    public static List<Graphic> curves(MassMaps maps, CanvasView view) {
        List<CriticalCurve> curves = maps.curves();
        String name = "critical curves, z = " + Text.significant(maps.sourceRedshift(), 3);
        return List.of(
                view.lines(
                        "caustics",
                        Ink.line(Palette.faded(Palette.CAUSTIC, 0.7), 0.7),
                        lines(curves, CriticalCurve::caustic)),
                view.lines(name, Ink.mark(Palette.CRITICAL, 0.9), lines(curves, CriticalCurve::points)));
    }

    public static List<List<Point>> lines(List<CriticalCurve> curves, Function<CriticalCurve, List<Point>> vertices) {
        return curves.stream()
                .map(curve -> Stream.concat(
                                vertices.apply(curve).stream(),
                                vertices.apply(curve).stream().limit(curve.closed() ? 1 : 0))
                        .toList())
                .toList();
    }

    /** The 68% ellipses of the images that no system lists, each in its system's color. */
    public static List<Graphic> predicted(MassModel model, Catalog catalog, CanvasView view) {
        List<String> names = catalog.systems().stream().map(ImageSystem::name).toList();
        return model.predictions().stream()
                .flatMap(prediction ->
                        predicted(prediction, names.indexOf(prediction.system().name()), false, view).stream())
                .toList();
    }

    /** For the system at this place in its catalog; in detail, with each image's magnification and parity. */
    public static List<Graphic> predicted(SystemPrediction prediction, int index, boolean inDetail, CanvasView view) {
        List<PredictedImage> missing = prediction.images().stream()
                .filter(PredictedImage::isWorthASearch)
                .toList();
        String name = prediction.system().name();
        Color color = Palette.ofSystem(index);
        if (missing.isEmpty()) {
            return List.of();
        }
        List<LabelPlacer.Label> texts = missing.stream()
                .map(image -> new LabelPlacer.Label(
                        view.place(image.position()),
                        inDetail ? describe(image) : "",
                        inDetail ? "" : "(" + SMALL.fitted(name, 60) + ")",
                        Math.PI / 2,
                        0))
                .toList();
        List<Point> places = missing.stream().map(PredictedImage::position).toList();
        List<Point> symbols = new ArrayList<>(places);
        symbols.addAll(prediction.system().positions());
        LabelPlacer labels = new LabelPlacer(symbols, List.of(), view, inDetail ? 13 : 6);
        Stream<Ellipse> errors = missing.stream().map(PredictedImage::at68);
        Shape brackets = Glyph.BRACKETS.shape(inDetail ? 10 : 5);
        return List.of(
                view.ellipses("68% of predicted " + name, Ink.mark(color, 0.9), errors)
                        .withoutKey(),
                view.symbols("predicted " + name, Ink.mark(color, inDetail ? 1.6 : 1), brackets, places)
                        .withoutKey(),
                labels.add("labels of predicted " + name, Ink.solid(color), texts));
    }

    /** Without any source's redshift the tracks are right, but not the redshifts along them. */
    public static List<Graphic> tracks(CounterImageTracks tracks, boolean withRedshifts, int index, CanvasView view) {
        Color color = Palette.ofSystem(index);
        List<Point> dots = new ArrayList<>();
        List<Graphic.Pin> texts = new ArrayList<>();
        List<List<Point>> lines = new ArrayList<>();
        for (List<CounterImageTracks.Stop> track : tracks.tracks()) {
            lines.add(track.stream().map(CounterImageTracks.Stop::position).toList());
            for (int i = 1; withRedshifts && i < track.size(); i++) {
                CounterImageTracks.Stop from = track.get(i - 1);
                CounterImageTracks.Stop to = track.get(i);
                for (double redshift : MARKED_REDSHIFTS) {
                    double share = (redshift - from.redshift()) / (to.redshift() - from.redshift());
                    Point place = from.position()
                            .plus(to.position().minus(from.position()).times(share));
                    boolean isFree = texts.stream()
                            .allMatch(pin -> pin.place().distance(view.place(place)) > 18 * view.pointSize());
                    if (share >= 0 && share < 1 && isFree) {
                        dots.add(place);
                        texts.add(view.pin(place, SMALL.at("z " + Text.significant(redshift, 2), 6, -6, 0)));
                    }
                }
            }
        }
        return List.of(
                view.lines("tracks", Ink.mark(color, 1.1), lines),
                view.symbols("stops on tracks", Ink.solid(color), Glyph.CIRCLE.shape(2), dots),
                Graphic.ofPins("redshifts on tracks", Ink.solid(color), texts));
    }

    private static String describe(PredictedImage image) {
        Magnification magnification = image.magnification();
        return magnification.text()
                + (magnification.paritySure() && magnification.mirrored() ? ", mirrored" : "")
                + (image.probability() < LIKELY ? Text.format(", %.0f%% likely", 100 * image.probability()) : "");
    }
}
