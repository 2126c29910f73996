package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensingCluster.MemberStatus;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.fit.HaloFitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The fits of one analysis that choose their own number of halos. Each set of members is fitted only once. */
final class FreeFits {
    private final HaloFitter fitter;
    private final List<ImageSystem> systems;
    private final Progress progress;
    private final Map<List<MemberGalaxy>, Optional<HaloFit>> fits = new HashMap<>();

    FreeFits(Settings settings, List<ImageSystem> systems, Progress progress) {
        fitter = HaloRun.fitter(settings).leftToItself();
        this.systems = systems;
        this.progress = progress;
    }

    Optional<HaloFit> of(Catalog catalog) {
        return fits.computeIfAbsent(catalog.cluster().members(), members -> fitter.fit(catalog, systems, progress));
    }

    /** Empty if the catalog has no members, or too few images for one of the two fits. */
    Optional<MemberEvidence> evidenceFor(Catalog catalog) {
        if (catalog.cluster().members().isEmpty()) {
            return Optional.empty();
        }
        Catalog bare = catalog.withCluster(catalog.cluster().withMembers(List.of()));
        return of(catalog).flatMap(with -> of(bare).map(without -> new MemberEvidence(with, without)));
    }

    /** The catalog with the offered members, unless the evidence is lower with them. */
    Catalog betterOf(Catalog bare, MemberOffer offer) {
        Optional<Catalog> offered = of(bare).flatMap(model -> offer.addedTo(bare));
        Optional<MemberEvidence> evidence = offered.flatMap(this::evidenceFor);
        if (evidence.isEmpty()) {
            return bare;
        }
        return evidence.get().logGain() >= 0
                ? offered.get().withCluster(offered.get().cluster().withMemberStatus(MemberStatus.UNASKED))
                : bare.withNote(Text.format(
                        "Members: the %d found on the picture are not used, since ln evidence is higher by %s without them. Give members=picture to use them.",
                        offered.get().cluster().members().size(),
                        Text.significant(-evidence.get().logGain(), 2)));
    }
}
