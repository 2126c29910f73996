package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.Plummer;
import fiji.plugin.fsq.lens.RadialProfile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The mass of a mock cluster, for a source at redshift 2.
 *
 * @param smooth the main halo as it would be with the subhalos' mass spread through it
 */
public record ClusterMass(LensSum lens, Lens smooth, List<Plummer> subhalos, List<MockMember> members) {
    /** Subhalos lie between these radii, in Einstein radii; their number falls as 1/r per area. */
    private static final double INNERMOST = 0.2;

    private static final double OUTERMOST = 2;

    /** The heaviest possible subhalo over the lightest; between them dN/dm ∝ 1/m². */
    private static final double MASS_RANGE = 30;

    /** A subhalo's radius over its own Einstein radius, at compactness 0 and 1. */
    private static final double EXTENDED = 5;

    private static final double COMPACT = 0.5;

    public ClusterMass {
        subhalos = List.copyOf(subhalos);
        members = List.copyOf(members);
    }

    static ClusterMass draw(MockTruth truth, RandomStream draws, List<MockMember> members) {
        List<Lens> parts = new ArrayList<>(halo(truth, truth.halos().get(0), 1 - truth.substructure()));
        truth.halos().stream().skip(1).forEach(halo -> parts.addAll(halo(truth, halo, 1)));
        if (truth.shear() > 0) {
            parts.add(ExternalShear.fromMassToward(truth.center(), truth.shear(), truth.shearAngleRad()));
        }
        List<Plummer> subhalos = subhalos(truth, draws);
        parts.addAll(subhalos);
        members.forEach(member -> parts.add(member.lens()));
        return new ClusterMass(
                new LensSum(parts), new LensSum(halo(truth, truth.halos().get(0), 1)), subhalos, members);
    }

    /** Where the picture shows a galaxy that has mass. */
    List<Point> galaxies() {
        return Stream.concat(
                        subhalos.stream().map(Plummer::center), members.stream().map(MockMember::center))
                .toList();
    }

    private static List<Lens> halo(MockTruth truth, MockHalo halo, double share) {
        return truth.flattened()
                .lenses(
                        profiles(truth, halo.size(), share).toList(),
                        halo.shape(),
                        halo.size() * truth.einsteinRadius());
    }

    private static Stream<RadialProfile> profiles(MockTruth truth, double size, double share) {
        return truth.profile().parts(size * truth.einsteinRadius(), share, truth).stream();
    }

    private static List<Plummer> subhalos(MockTruth truth, RandomStream draws) {
        double outermost = OUTERMOST * truth.einsteinRadius();
        double totalMass = profiles(truth, 1, truth.substructure())
                .mapToDouble(profile -> profile.meanConvergence(outermost) * outermost * outermost)
                .sum();
        double[] weights = new double[truth.subhalos()];
        Arrays.setAll(weights, i -> 1 / draws.between(1 / MASS_RANGE, 1));
        double massPerWeight = totalMass / Arrays.stream(weights).sum();
        double size = EXTENDED * Math.pow(COMPACT / EXTENDED, truth.compactness());
        List<Plummer> subhalos = new ArrayList<>();
        for (double weight : weights) {
            double radius = draws.between(INNERMOST, OUTERMOST) * truth.einsteinRadius();
            double einsteinRadius = Math.sqrt(weight * massPerWeight);
            subhalos.add(new Plummer(
                    truth.halo().onEllipse(radius, draws.angleRad()), einsteinRadius, size * einsteinRadius));
        }
        return subhalos;
    }
}
