package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.Parameters;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import java.util.List;
import java.util.stream.Stream;

/**
 * The {@link Parameters} as lenses in the catalog's frame, for a source at the reference redshift.
 *
 * @param memberB of a member of the reference luminosity that lies on the scaling relation
 */
public record SmoothParts(List<IsothermalEllipsoid> components, ExternalShear shear, double memberB) {
    static SmoothParts of(Parameters parameters, FitFrame frame) {
        Affine toCatalog = frame.toCatalog();
        double shearAxis = toCatalog
                .applyToOffset(Point.polar(1, parameters.shear().angleRad() / 2))
                .angleRad();
        Point shear = Point.polar(parameters.shear().length(), 2 * shearAxis);
        return new SmoothParts(
                parameters.components().stream()
                        .map(component -> component.toLens(toCatalog))
                        .toList(),
                new ExternalShear(toCatalog.apply(Point.ORIGIN), shear.x(), shear.y()),
                frame.unit() * Math.exp(parameters.logMemberB()));
    }

    /** Without the members. */
    Lens lens() {
        return new LensSum(
                Stream.<Lens>concat(components.stream(), Stream.of(shear)).toList());
    }
}
