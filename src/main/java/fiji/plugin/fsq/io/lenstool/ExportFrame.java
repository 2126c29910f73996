package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.Optional;

/** From a catalog's frame to Lenstool's: arcsec west and north of the reference, where the catalog has a sky. */
public record ExportFrame(Frame catalog, Optional<LenstoolPlane> plane) {

    public static ExportFrame of(Frame catalog, Point mainHalo) {
        Optional<SkyPosition> reference =
                catalog.reference().or(() -> catalog.sky().map(sky -> sky.toSky(mainHalo)));
        return new ExportFrame(catalog, reference.map(FrameResolver::rounded).map(LenstoolPlane::new));
    }

    public Point apply(Point point) {
        return plane.map(known -> known.fromSky(catalog.sky().orElseThrow().toSky(point)))
                .orElseGet(() -> point.times(catalog.arcsecPerUnit(point).orElseThrow()));
    }

    /** The offset, turned and scaled, that one at this place becomes. */
    public Point applyToOffset(Point place, Point offset) {
        return Affine.tangentTo(this::apply, place, 1).applyToOffset(offset);
    }

    /** Lenstool's RA and Dec in degrees; 0 0 stands for no place on the sky. */
    String reference() {
        SkyPosition place = plane.map(LenstoolPlane::reference).orElse(new SkyPosition(0, 0));
        return Text.format("%.6f %.6f", place.raDeg(), place.decDeg());
    }
}
