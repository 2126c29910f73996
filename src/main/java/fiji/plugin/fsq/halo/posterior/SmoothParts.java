package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.model.MassComponent;
import fiji.plugin.fsq.halo.model.Shear;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import java.util.List;

/**
 * The parts of a {@link LensModel} that tables and exports state, in the catalog's frame and for a source at the reference redshift.
 *
 * @param parameters of each component, in the fit's frame
 * @param components each without its cusp and its envelope
 * @param memberB of a member of the reference luminosity that lies on the scaling relation
 */
public record SmoothParts(
        List<MassComponent> parameters, List<IsothermalEllipsoid> components, ExternalShear shear, double memberB) {
    static SmoothParts of(LensModel model, FitFrame frame) {
        return new SmoothParts(
                model.components(),
                model.components().stream()
                        .map(component -> component.plainLens(frame.toCatalog()))
                        .toList(),
                model.partsOf(Shear.class).get(0).lenses(frame.toCatalog()).get(0),
                frame.unit() * model.memberB());
    }
}
