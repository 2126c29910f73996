package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * What is known of the cluster itself and asked of it, beside its lensed images. All is in the catalog's frame.
 *
 * @param memberWarnings what was wrong with the list that the members of a picture's picks came from
 */
public record LensingCluster(
        OptionalDouble redshift,
        List<MemberGalaxy> members,
        List<String> memberWarnings,
        List<Target> targets,
        List<ImportedHalo> importedHalos) {
    public static final LensingCluster UNKNOWN =
            new LensingCluster(OptionalDouble.empty(), List.of(), List.of(), List.of(), List.of());

    public LensingCluster {
        members = List.copyOf(members);
        memberWarnings = members.isEmpty() ? List.of() : List.copyOf(memberWarnings);
        targets = List.copyOf(targets);
        importedHalos = List.copyOf(importedHalos);
    }

    public LensingCluster withRedshift(OptionalDouble newRedshift) {
        return new LensingCluster(newRedshift, members, memberWarnings, targets, importedHalos);
    }

    public LensingCluster withMembers(List<MemberGalaxy> newMembers) {
        return new LensingCluster(redshift, newMembers, memberWarnings, targets, importedHalos);
    }

    public LensingCluster withMemberWarnings(List<String> warnings) {
        return new LensingCluster(redshift, members, warnings, targets, importedHalos);
    }

    public LensingCluster withTargets(List<Target> newTargets) {
        return new LensingCluster(redshift, members, memberWarnings, newTargets, importedHalos);
    }

    public LensingCluster withImportedHalos(List<ImportedHalo> newHalos) {
        return new LensingCluster(redshift, members, memberWarnings, targets, newHalos);
    }

    LensingCluster mapped(UnaryOperator<Point> map) {
        return new LensingCluster(
                redshift,
                members.stream()
                        .map(member -> member.movedTo(map.apply(member.position())))
                        .toList(),
                memberWarnings,
                targets.stream()
                        .map(target -> target.movedTo(map.apply(target.position())))
                        .toList(),
                importedHalos.stream()
                        .map(halo -> halo.movedTo(map.apply(halo.center())))
                        .toList());
    }
}
