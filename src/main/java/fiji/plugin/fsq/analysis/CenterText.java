package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.DarkPeak;
import java.util.Optional;
import java.util.OptionalDouble;

/** A center and its error in words, the same in every door. */
public record CenterText(Catalog catalog) {
    public String center(Point center, Optional<ErrorEllipses> ellipses) {
        return position(center)
                + ellipses.map(errors -> " ± " + error(errors) + " at 68%").orElse(", with an unknown error");
    }

    /** On the sky, if that is known. */
    public String position(Point center) {
        return catalog.frame()
                .sky()
                .map(sky -> sky.toSky(center))
                .map(sky -> Text.format("RA %.6f°, Dec %.6f°", sky.raDeg(), sky.decDeg()))
                .orElse(Text.format(
                        catalog.frame().unit() == Unit.PIXEL ? "x %.2f, y %.2f px" : "x %.2f″, y %.2f″",
                        center.x(),
                        center.y()));
    }

    /** The semi-axes of the 68% ellipse. */
    public String error(ErrorEllipses errors) {
        return new Lengths(catalog)
                .format(errors.at68().center(), errors.at68().a(), errors.at68().b());
    }

    /** As in "1.2″ (6.1 kpc) from its central galaxy, or 0.8 σ". The peak must have a galaxy. */
    public String galaxyOffset(DarkPeak dark) {
        OptionalDouble sigmas = dark.galaxyOffsetSigmas();
        return distance(dark.position(), dark.galaxy().orElseThrow()) + " from its central galaxy"
                + (sigmas.isPresent() ? Text.format(", or %.1f σ", sigmas.getAsDouble()) : "");
    }

    public String distance(Point one, Point other) {
        return new Lengths(catalog).format(one, one.distanceTo(other));
    }
}
