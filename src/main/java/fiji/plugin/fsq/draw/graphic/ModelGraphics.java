package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.analysis.Verdict;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.ImportedHalo;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.CounterImageTracks;
import fiji.plugin.fsq.halo.measure.DarkPeak;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.Magnification;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.lens.CriticalCurve;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the halo fit says: the halos, the critical curves, and where further images should lie. */
public final class ModelGraphics {

    private static final List<Double> MARKED_REDSHIFTS = List.of(1.0, 1.5, 2.0, 3.0, 6.0);
    /** A predicted image that is less likely to exist says so. */
    private static final double LIKELY = 0.9;

    private static final Lettering SMALL = Lettering.PLAIN.sized(10);

    private ModelGraphics() {}

    /** Each with its ellipses, and with a line along its major axis that grows with its strength. */
    public static List<Graphic> halos(MassModel model, Verdict verdict, CanvasView view) {
        Color color = Palette.ofMethod(Method.HALOS);
        Ink ink = Ink.line(color, 1.3).withHalo();
        List<ErrorEllipses> errors =
                model.halos().stream().flatMap(halo -> halo.ellipses().stream()).toList();
        List<Halo> withAxes = verdict.isMerging() ? model.halos() : List.of();
        List<List<Point>> axes = withAxes.stream()
                .flatMap(halo -> DoubleStream.of(-1, 1)
                        .mapToObj(side -> DoubleStream.of(0.25, 0.6)
                                .mapToObj(reach -> halo.center()
                                        .plus(halo.shape().majorAxis().times(side * reach * halo.strength())))
                                .toList()))
                .toList();
        List<Halo> halos = model.halos();
        List<Graphic.Pin> names = IntStream.range(0, halos.size())
                .filter(index -> halos.size() > 1 || !halos.get(index).isPlacedByImages())
                .mapToObj(index -> name(
                        "H" + (index + 1)
                                + (halos.get(index).isPlacedByImages()
                                        ? ""
                                        : " (by " + Text.key(halos.get(index).placedBy()) + ")"),
                        halos.get(index),
                        view))
                .toList();
        return List.of(
                Graphic.ofPath("halo's major axis", Ink.line(color, 0.9).withHalo(), view.path(axes, false)),
                Graphic.ofPath(
                        "halo 95%",
                        ink.withDashes(), view.ellipses(errors.stream().map(ErrorEllipses::at95))),
                Graphic.ofPath("halo 68%", ink, view.ellipses(errors.stream().map(ErrorEllipses::at68))),
                Graphic.ofSymbols(
                        "halo center",
                        Ink.line(color, 1.6).withHalo(),
                        Glyph.TARGET.shape(9),
                        model.halos().stream().map(Halo::center).toList(),
                        view),
                Graphic.ofPins("names of halos", Ink.fill(color).withHalo(), names));
    }

    /** Above the halo's center, unless the symbol of its dark peak or of its galaxy stands there. */
    private static Graphic.Pin name(String text, Halo halo, CanvasView view) {
        Point2D center = view.place(halo.center());
        Shape above = Lettering.BOLD.sized(12).at(text, 11, -12, 0);
        boolean taken = halo.dark().stream()
                .flatMap(dark -> Stream.concat(Stream.of(dark.position()), dark.galaxy().stream()))
                .map(view::place)
                .anyMatch(symbol -> above.getBounds2D()
                        .intersects(
                                (symbol.getX() - center.getX()) / view.pointSize() - 4,
                                (symbol.getY() - center.getY()) / view.pointSize() - 4,
                                8,
                                8));
        return new Graphic.Pin(center, taken ? Lettering.BOLD.sized(12).at(text, 11, 12, 0) : above);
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
        Ink ink = Ink.line(Palette.DARK, 1.1).withHalo();
        return List.of(
                Graphic.ofPath("offsets of dark peaks", ink, view.path(offsets, false))
                        .withoutKey(),
                Graphic.ofSymbols(
                        "central galaxy",
                        Ink.fill(Palette.MEMBER).withHalo(),
                        Glyph.CIRCLE.shape(2),
                        offsets.stream().map(line -> line.get(1)).toList(),
                        view),
                Graphic.ofPath("dark peak 68%", ink, view.ellipses(errors.map(ErrorEllipses::at68))),
                Graphic.ofSymbols(
                        "dark peak",
                        ink,
                        Glyph.SQUARE.shape(3),
                        peaks.stream().map(DarkPeak::position).toList(),
                        view));
    }

    /** The large halos of a Lenstool model that came with the catalog. */
    public static List<Graphic> importedHalos(Catalog catalog, CanvasView view) {
        List<ImportedHalo> halos = catalog.cluster().importedHalos();
        if (halos.isEmpty()) {
            return List.of();
        }
        List<LabelPlacer.Label> names = halos.stream()
                .map(halo -> new LabelPlacer.Label(
                        view.place(halo.center()), Lettering.BOLD.fitted(halo.name(), 60), "", 0.75 * Math.PI, 0))
                .toList();
        LabelPlacer labels =
                new LabelPlacer(catalog.positions().stream().map(view::place).toList(), List.of(), view, 9);
        return List.of(
                Graphic.ofSymbols(
                        "Lenstool's halo",
                        Ink.line(Palette.IMPORTED, 1.6).withHalo(),
                        Glyph.CROSS.shape(9),
                        halos.stream().map(ImportedHalo::center).toList(),
                        view),
                labels.add(
                        "names of Lenstool's halos", Ink.fill(Palette.IMPORTED).withHalo(), names));
    }

    public static List<Graphic> curves(List<CriticalCurve> curves, double redshift, CanvasView view) {
        return List.of(
                Graphic.ofPath(
                        "caustics",
                        Ink.line(Palette.faded(Palette.CAUSTIC, 0.7), 0.7),
                        view.path(lines(curves, CriticalCurve::caustic), false)),
                Graphic.ofPath(
                        "critical curves, z = " + Text.significant(redshift, 3),
                        Ink.line(Palette.CRITICAL, 0.9).withHalo(),
                        view.path(lines(curves, CriticalCurve::points), false)));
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
        List<Point2D> symbols = Stream.concat(
                        missing.stream().map(PredictedImage::position), prediction.system().positions().stream())
                .map(view::place)
                .toList();
        LabelPlacer labels = new LabelPlacer(symbols, List.of(), view, inDetail ? 13 : 6);
        return Stream.of(
                        Graphic.ofPath(
                                "68% of predicted " + name,
                                Ink.line(color, 0.9).withHalo(),
                                view.ellipses(missing.stream().map(PredictedImage::at68))),
                        Graphic.ofSymbols(
                                "predicted " + name,
                                Ink.line(color, inDetail ? 1.6 : 1).withHalo(),
                                Glyph.BRACKETS.shape(inDetail ? 10 : 5),
                                missing.stream().map(PredictedImage::position).toList(),
                                view),
                        labels.add(
                                "labels of predicted " + name, Ink.fill(color).withHalo(), texts))
                .map(Graphic::withoutKey)
                .toList();
    }

    /** Without any source's redshift the tracks are right, but not the redshifts along them. */
    public static List<Graphic> tracks(CounterImageTracks tracks, boolean withRedshifts, int index, CanvasView view) {
        Color color = Palette.ofSystem(index);
        List<Point> dots = new ArrayList<>();
        List<Graphic.Pin> texts = new ArrayList<>();
        for (List<CounterImageTracks.Stop> track :
                withRedshifts ? tracks.tracks() : List.<List<CounterImageTracks.Stop>>of()) {
            for (int i = 1; i < track.size(); i++) {
                CounterImageTracks.Stop from = track.get(i - 1);
                CounterImageTracks.Stop to = track.get(i);
                for (double redshift : MARKED_REDSHIFTS) {
                    double share = (redshift - from.redshift()) / (to.redshift() - from.redshift());
                    Point place = from.position()
                            .plus(to.position().minus(from.position()).times(share));
                    if (share >= 0
                            && share < 1
                            && texts.stream()
                                    .allMatch(pin -> pin.place().distance(view.place(place)) > 18 * view.pointSize())) {
                        dots.add(place);
                        texts.add(new Graphic.Pin(
                                view.place(place), SMALL.at("z " + Text.significant(redshift, 2), 6, -6, 0)));
                    }
                }
            }
        }
        return List.of(
                Graphic.ofPath(
                        "tracks",
                        Ink.line(color, 1.1).withHalo(),
                        view.path(
                                tracks.tracks().stream()
                                        .map(track -> track.stream()
                                                .map(CounterImageTracks.Stop::position)
                                                .toList())
                                        .toList(),
                                false)),
                Graphic.ofSymbols("stops on tracks", Ink.fill(color).withHalo(), Glyph.CIRCLE.shape(2), dots, view),
                Graphic.ofPins("redshifts on tracks", Ink.fill(color).withHalo(), texts));
    }

    private static String describe(PredictedImage image) {
        Magnification magnification = image.magnification();
        return magnification.text()
                + (magnification.paritySure() && magnification.mirrored() ? ", mirrored" : "")
                + (image.probability() < LIKELY ? Text.format(", %.0f%% likely", 100 * image.probability()) : "");
    }
}
