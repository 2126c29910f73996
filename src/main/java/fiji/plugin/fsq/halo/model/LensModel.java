package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Lens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** All that the optimizer varies: the parts of a lens, and the distances. */
public record LensModel(List<Part> parts, Distances distances) {
    private static final double SAME_PLACE = 0.1;
    private static final double SAME_LOG_B = 0.3;
    private static final double SAME_REDSHIFT = 0.15;

    public LensModel {
        parts = List.copyOf(parts);
    }

    /** No mass but that of the members, and of the parts that the user gave. */
    public static LensModel empty(FittedImages images) {
        double logB = Math.log(images.members().expectedB());
        List<Part> parts = new ArrayList<>(List.of(new Shear(Point.ORIGIN), new MemberScaling(logB, logB)));
        parts.addAll(FreedGalaxy.of(images));
        for (GivenPart halo : images.catalog().cluster().parts(GivenPart.Kind.HALO)) {
            Anchor anchor = Anchor.given(halo, images);
            parts.add(MassComponent.round(
                    anchor, anchor.center(), Priors.B / 2, anchor.cores().usual()));
        }
        return new LensModel(parts, Distances.of(images));
    }

    /** Part by part, and then those of the distances. */
    public List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>();
        parts.forEach(part -> all.addAll(part.parameters()));
        all.addAll(distances.parameters());
        return all;
    }

    /** After a step in the deviates of its {@link #parameters}. */
    public LensModel movedBy(double[] step) {
        PrimitiveIterator.OfDouble steps = Arrays.stream(step).iterator();
        List<Part> moved = new ArrayList<>();
        for (Part part : parts) {
            moved.add(part.withValues(moved(part.parameters(), steps)));
        }
        return new LensModel(moved, distances.withValues(moved(distances.parameters(), steps)));
    }

    private static double[] moved(List<Parameter> parameters, PrimitiveIterator.OfDouble steps) {
        double[] values = new double[parameters.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = parameters.get(k).prior().valueAt(parameters.get(k).deviate() + steps.nextDouble());
        }
        return values;
    }

    public <T extends Part> List<T> partsOf(Class<T> kind) {
        return parts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public List<MassComponent> components() {
        return partsOf(MassComponent.class);
    }

    /** Of a member of the reference luminosity that lies on the scaling relation. */
    public double memberB() {
        return partsOf(MemberScaling.class).get(0).b();
    }

    /** All that lies in the cluster but the members and the outskirts, in the frame that the map leads to. */
    public List<Lens> lenses(Affine map) {
        List<Lens> lenses = new ArrayList<>();
        parts.forEach(part -> lenses.addAll(part.lenses(map)));
        return lenses;
    }

    /** With every component changed. */
    public LensModel mapped(UnaryOperator<MassComponent> change) {
        return new LensModel(
                parts.stream()
                        .map(part -> part instanceof MassComponent component ? change.apply(component) : part)
                        .toList(),
                distances);
    }

    public LensModel with(Part added) {
        return new LensModel(Stream.concat(parts.stream(), Stream.of(added)).toList(), distances);
    }

    public LensModel with(Distances other) {
        return new LensModel(parts, other);
    }

    public LensModel without(Part removed) {
        List<Part> fewer = new ArrayList<>(parts);
        fewer.remove(removed);
        return new LensModel(fewer, distances);
    }

    /** Whether two descents that reached these have run together. */
    public boolean isLike(LensModel other) {
        return parts.size() == other.parts.size()
                && Math.abs(distances.plane().redshift()
                                - other.distances.plane().redshift())
                        < SAME_REDSHIFT
                && components().stream()
                        .allMatch(component -> other.components().stream()
                                .anyMatch(twin -> twin.center().distanceTo(component.center()) < SAME_PLACE
                                        && Math.abs(twin.logB() - component.logB()) < SAME_LOG_B));
    }
}
