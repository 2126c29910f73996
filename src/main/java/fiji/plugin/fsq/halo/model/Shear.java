package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.ExternalShear;
import java.util.List;

/** The external shear, by its two components. */
public record Shear(Point components) implements Part {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.gaussian(components.x(), 0, Priors.SHEAR_SIGMA),
                Parameter.gaussian(components.y(), 0, Priors.SHEAR_SIGMA));
    }

    @Override
    public Shear withValues(double[] values) {
        return new Shear(new Point(values[0], values[1]));
    }

    @Override
    public List<ExternalShear> lenses(Affine map) {
        Point axis = map.applyToOffset(Point.polar(1, components.angleRad() / 2));
        Point turned = Point.polar(components.length(), 2 * axis.angleRad());
        return List.of(new ExternalShear(map.apply(Point.ORIGIN), turned.x(), turned.y()));
    }
}
