package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** What is known of the cluster itself and asked of it, beside its lensed images. All is in the catalog's frame. */
public record LensingCluster(
        OptionalDouble redshift, List<MemberGalaxy> members, List<Target> targets, List<ImportedHalo> importedHalos) {
    public static final LensingCluster UNKNOWN =
            new LensingCluster(OptionalDouble.empty(), List.of(), List.of(), List.of());

    public LensingCluster {
        members = List.copyOf(members);
        targets = List.copyOf(targets);
        importedHalos = List.copyOf(importedHalos);
    }

    public LensingCluster withRedshift(OptionalDouble newRedshift) {
        return new LensingCluster(newRedshift, members, targets, importedHalos);
    }

    public LensingCluster withMembers(List<MemberGalaxy> newMembers) {
        return new LensingCluster(redshift, newMembers, targets, importedHalos);
    }

    public LensingCluster withTargets(List<Target> newTargets) {
        return new LensingCluster(redshift, members, newTargets, importedHalos);
    }

    public LensingCluster withImportedHalos(List<ImportedHalo> newHalos) {
        return new LensingCluster(redshift, members, targets, newHalos);
    }

    LensingCluster mapped(UnaryOperator<Point> map) {
        return new LensingCluster(
                redshift,
                members.stream()
                        .map(member -> member.movedTo(map.apply(member.position())))
                        .toList(),
                targets.stream()
                        .map(target -> target.movedTo(map.apply(target.position())))
                        .toList(),
                importedHalos.stream()
                        .map(halo -> halo.movedTo(map.apply(halo.center())))
                        .toList());
    }
}
