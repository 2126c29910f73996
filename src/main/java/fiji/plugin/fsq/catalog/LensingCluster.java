package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * What is known of the cluster itself and asked of it, beside its lensed images. All is in the catalog's frame.
 *
 * @param membersDeclined whether the user has removed all members, so that none are to be looked for
 * @param memberWarnings what was wrong with the list that the members of a picture's picks came from
 */
public record LensingCluster(
        OptionalDouble redshift,
        List<MemberGalaxy> members,
        boolean membersDeclined,
        List<String> memberWarnings,
        List<Target> targets,
        List<ImportedHalo> importedHalos) {
    public static final LensingCluster UNKNOWN =
            new LensingCluster(OptionalDouble.empty(), List.of(), false, List.of(), List.of(), List.of());

    public LensingCluster {
        members = List.copyOf(members);
        membersDeclined = membersDeclined && members.isEmpty();
        memberWarnings = members.isEmpty() ? List.of() : List.copyOf(memberWarnings);
        targets = List.copyOf(targets);
        importedHalos = List.copyOf(importedHalos);
    }

    public LensingCluster withRedshift(OptionalDouble newRedshift) {
        return new LensingCluster(newRedshift, members, membersDeclined, memberWarnings, targets, importedHalos);
    }

    public LensingCluster withMembers(List<MemberGalaxy> newMembers) {
        return new LensingCluster(redshift, newMembers, membersDeclined, memberWarnings, targets, importedHalos);
    }

    /** It has no effect while there are members. */
    public LensingCluster withMembersDeclined(boolean declined) {
        return new LensingCluster(redshift, members, declined, memberWarnings, targets, importedHalos);
    }

    public LensingCluster withMemberWarnings(List<String> warnings) {
        return new LensingCluster(redshift, members, membersDeclined, warnings, targets, importedHalos);
    }

    public LensingCluster withTargets(List<Target> newTargets) {
        return new LensingCluster(redshift, members, membersDeclined, memberWarnings, newTargets, importedHalos);
    }

    public LensingCluster withImportedHalos(List<ImportedHalo> newHalos) {
        return new LensingCluster(redshift, members, membersDeclined, memberWarnings, targets, newHalos);
    }

    LensingCluster mapped(UnaryOperator<Point> map) {
        return new LensingCluster(
                redshift,
                members.stream()
                        .map(member -> member.movedTo(map.apply(member.position())))
                        .toList(),
                membersDeclined,
                memberWarnings,
                targets.stream()
                        .map(target -> target.movedTo(map.apply(target.position())))
                        .toList(),
                importedHalos.stream()
                        .map(halo -> halo.movedTo(map.apply(halo.center())))
                        .toList());
    }
}
