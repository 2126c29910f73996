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
        MemberStatus memberStatus,
        List<String> memberWarnings,
        List<Target> targets,
        List<ImportedHalo> importedHalos,
        List<GivenPart> parts,
        StatedCosmology cosmology) {
    public static final LensingCluster UNKNOWN = new LensingCluster(
            OptionalDouble.empty(),
            List.of(),
            MemberStatus.AS_GIVEN,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            StatedCosmology.USUAL);

    /** What the user has had to do with the members. */
    public enum MemberStatus {
        AS_GIVEN,
        /** The user has removed them all, so that none are to be looked for. */
        DECLINED,
        /** The fit has found them by itself. */
        UNASKED
    }

    public LensingCluster {
        members = List.copyOf(members);
        memberWarnings = members.isEmpty() ? List.of() : List.copyOf(memberWarnings);
        targets = List.copyOf(targets);
        importedHalos = List.copyOf(importedHalos);
        parts = List.copyOf(parts);
    }

    public LensingCluster withRedshift(OptionalDouble newRedshift) {
        return new LensingCluster(
                newRedshift, members, memberStatus, memberWarnings, targets, importedHalos, parts, cosmology);
    }

    public LensingCluster withMembers(List<MemberGalaxy> newMembers) {
        return new LensingCluster(
                redshift, newMembers, MemberStatus.AS_GIVEN, memberWarnings, targets, importedHalos, parts, cosmology);
    }

    /** It holds until the members change. */
    public LensingCluster withMemberStatus(MemberStatus status) {
        return new LensingCluster(redshift, members, status, memberWarnings, targets, importedHalos, parts, cosmology);
    }

    public boolean membersDeclined() {
        return memberStatus == MemberStatus.DECLINED;
    }

    /** Whether it has members that the user gave or asked for. */
    public boolean hasChosenMembers() {
        return !members.isEmpty() && memberStatus == MemberStatus.AS_GIVEN;
    }

    public LensingCluster withMemberWarnings(List<String> warnings) {
        return new LensingCluster(redshift, members, memberStatus, warnings, targets, importedHalos, parts, cosmology);
    }

    public LensingCluster withTargets(List<Target> newTargets) {
        return new LensingCluster(
                redshift, members, memberStatus, memberWarnings, newTargets, importedHalos, parts, cosmology);
    }

    public LensingCluster withImportedHalos(List<ImportedHalo> newHalos) {
        return new LensingCluster(redshift, members, memberStatus, memberWarnings, targets, newHalos, parts, cosmology);
    }

    public LensingCluster withParts(List<GivenPart> newParts) {
        return new LensingCluster(
                redshift, members, memberStatus, memberWarnings, targets, importedHalos, newParts, cosmology);
    }

    public LensingCluster withCosmology(StatedCosmology newCosmology) {
        return new LensingCluster(
                redshift, members, memberStatus, memberWarnings, targets, importedHalos, parts, newCosmology);
    }

    public List<GivenPart> parts(GivenPart.Kind kind) {
        return parts.stream().filter(part -> part.kind() == kind).toList();
    }

    LensingCluster mapped(UnaryOperator<Point> map) {
        return new LensingCluster(
                redshift,
                members.stream()
                        .map(member -> member.movedTo(map.apply(member.position())))
                        .toList(),
                memberStatus,
                memberWarnings,
                targets.stream()
                        .map(target -> target.movedTo(map.apply(target.position())))
                        .toList(),
                importedHalos.stream()
                        .map(halo -> halo.movedTo(map.apply(halo.center())))
                        .toList(),
                parts.stream()
                        .map(part -> part.movedTo(map.apply(part.position())))
                        .toList(),
                cosmology);
    }
}
