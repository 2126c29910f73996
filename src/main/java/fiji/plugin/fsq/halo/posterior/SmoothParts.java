package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.MassComponent;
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
 * @param parameters of each component, in the fit's frame
 * @param components each without its cusp and its envelope
 * @param lenses the whole components and the shear, without the members
 * @param memberB of a member of the reference luminosity that lies on the scaling relation
 */
public record SmoothParts(
        List<MassComponent> parameters,
        List<IsothermalEllipsoid> components,
        List<Lens> lenses,
        ExternalShear shear,
        double memberB) {
    static SmoothParts of(Parameters parameters, FitFrame frame) {
        Affine toCatalog = frame.toCatalog();
        double shearAxis = toCatalog
                .applyToOffset(Point.polar(1, parameters.shear().angleRad() / 2))
                .angleRad();
        Point shear = Point.polar(parameters.shear().length(), 2 * shearAxis);
        ExternalShear external = new ExternalShear(toCatalog.apply(Point.ORIGIN), shear.x(), shear.y());
        Stream<Lens> ellipsoids =
                parameters.components().stream().flatMap(component -> component.lenses(toCatalog).stream());
        return new SmoothParts(
                parameters.components(),
                parameters.components().stream()
                        .map(component -> component.plainLens(toCatalog))
                        .toList(),
                Stream.concat(ellipsoids, Stream.of(external)).toList(),
                external,
                frame.unit() * Math.exp(parameters.logMemberB()));
    }

    public Lens lens() {
        return new LensSum(lenses);
    }
}
