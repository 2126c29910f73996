package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.LenstoolPlane;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.Optional;

/** From a catalog's frame to Lenstool's: arcsec west and north of the reference, where the catalog has a sky. */
record ExportFrame(Frame catalog, Optional<LenstoolPlane> plane) {
    /** About 4 milliarcsec, so that the reference is exact with six decimals. */
    private static final double STEPS_PER_DEGREE = 1e6;

    static ExportFrame of(Frame catalog, Point mainHalo) {
        return new ExportFrame(
                catalog,
                catalog.reference()
                        .or(() -> catalog.sky().map(sky -> sky.toSky(mainHalo)))
                        .map(place -> new LenstoolPlane(new SkyPosition(
                                Math.rint(place.raDeg() * STEPS_PER_DEGREE) / STEPS_PER_DEGREE,
                                Math.rint(place.decDeg() * STEPS_PER_DEGREE) / STEPS_PER_DEGREE))));
    }

    Point apply(Point point) {
        return plane.map(known -> known.fromSky(catalog.sky().orElseThrow().toSky(point)))
                .orElse(point);
    }

    /** The offset, turned and scaled, that one at this place becomes. */
    Point applyToOffset(Point place, Point offset) {
        return Affine.tangentTo(this::apply, place, 1).applyToOffset(offset);
    }

    /** Lenstool's RA and Dec in degrees; 0 0 stands for no place on the sky. */
    String reference() {
        SkyPosition place = plane.map(LenstoolPlane::reference).orElse(new SkyPosition(0, 0));
        return Text.format("%.6f %.6f", place.raDeg(), place.decDeg());
    }
}
