package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.stream.Stream;

/** The halos and galaxies that the user has put into the fit, each with the error of its place. */
public final class PartGraphics {
    private static final Ink INK = Ink.mark(Palette.GIVEN, 1.4);
    private static final Lettering SMALL = Lettering.PLAIN.sized(10);

    private PartGraphics() {}

    public static List<Graphic> of(Catalog catalog, CanvasView view) {
        List<GivenPart> parts = catalog.cluster().parts();
        List<Graphic.Pin> redshifts = parts.stream()
                .filter(part -> part.redshift().isPresent())
                .map(part -> view.pin(
                        part.position(),
                        SMALL.at("z " + Text.significant(part.redshift().getAsDouble(), 3), 14, 10, 0)))
                .toList();
        Stream<Ellipse> errors = parts.stream().flatMap(part -> errorOf(part, catalog.frame()));
        return List.of(
                view.ellipses(
                                "errors of given places",
                                Ink.mark(Palette.GIVEN, 0.9).withDashes(),
                                errors)
                        .withoutKey(),
                symbols("halo put here", GivenPart.Kind.HALO, Glyph.HEXAGON.shape(12), catalog, view),
                symbols("freed galaxy", GivenPart.Kind.GALAXY, Glyph.LENS.shape(10), catalog, view),
                Graphic.ofPins("redshifts of freed galaxies", Ink.solid(Palette.GIVEN), redshifts));
    }

    private static Graphic symbols(String name, GivenPart.Kind kind, Shape symbol, Catalog catalog, CanvasView view) {
        List<Point> places =
                catalog.cluster().parts(kind).stream().map(GivenPart::position).toList();
        return view.symbols(name, INK, symbol, places)
                .withKey(AffineTransform.getScaleInstance(0.55, 0.55).createTransformedShape(symbol));
    }

    private static Stream<Ellipse> errorOf(GivenPart part, Frame frame) {
        double arcsec =
                part.errorArcsec().orElse(part.kind() == GivenPart.Kind.HALO ? GivenPart.USUAL_HALO_ERROR_ARCSEC : 0);
        return frame.arcsecPerUnit(part.position()).stream()
                .filter(scale -> arcsec > 0)
                .mapToObj(scale -> new Ellipse(part.position(), arcsec / scale, arcsec / scale, 0));
    }
}
