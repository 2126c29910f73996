package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** What is known of the cluster itself, beside its lensed images. The members are in the catalog's frame. */
public record LensingCluster(OptionalDouble redshift, List<MemberGalaxy> members) {
    public static final LensingCluster UNKNOWN = new LensingCluster(OptionalDouble.empty(), List.of());

    public LensingCluster {
        members = List.copyOf(members);
    }

    public LensingCluster withRedshift(OptionalDouble newRedshift) {
        return new LensingCluster(newRedshift, members);
    }

    public LensingCluster withMembers(List<MemberGalaxy> newMembers) {
        return new LensingCluster(redshift, newMembers);
    }

    LensingCluster mapped(UnaryOperator<Point> map) {
        return withMembers(members.stream()
                .map(member -> member.movedTo(map.apply(member.position())))
                .toList());
    }
}
