package fiji.plugin.fsq.validation;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.DarkPeak;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.testing.Simulated;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated lenses that are unlike the usual cluster in one way each. */
class HardLensesTest {
    /** Its images lie far inside the halo's scale radius, where the profile is flatter than the priors' usual one. */
    @Test
    void aNearbyClustersIntervalsHoldAsOftenAsTheySay() {
        Map<String, List<Check>> checks = Check.byName(MockChecks.map(
                HaloCase.simulated(30, index -> "redshift=0.12 pixel_scale=0.15 systems=8 seed=8"), MockChecks::all)
                .stream());

        assertThat(List.of(checks.get("magnification"), checks.get("delay"), checks.get("mass within 100 kpc")))
                .allSatisfy(
                        each -> assertThat(Score.percent(each, Check::inside)).isGreaterThan(55));
    }

    @Test
    void aBrighterStarBesideTheCentralGalaxyMakesNoOffset() {
        HaloCase mock = HaloCase.of(
                Simulated.cluster("systems=20 member_galaxies=40 galaxy_offset=0 redshift=0.4 pixel_scale=0.2 seed=3"));
        Catalog catalog = mock.catalog();
        List<MemberGalaxy> members = new ArrayList<>(catalog.cluster().members());
        MemberGalaxy central = Collections.min(members, Comparator.comparingDouble(MemberGalaxy::magnitude));
        members.add(new MemberGalaxy(central.position().plus(new Point(16, 12)), central.magnitude() - 0.7));

        Halo halo = ModelValidation.model(catalog.withCluster(catalog.cluster().withMembers(members)))
                .halos()
                .get(0);

        assertThat(halo.dark().flatMap(DarkPeak::galaxy)).contains(central.position());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void equalHalosCloseTogetherAreBothFound(int seed) {
        HaloCase mock = HaloCase.of(Simulated.cluster(
                "systems=15 galaxy_offset=0 second_halo=1 second_distance=1.4 einstein_radius=80 pixel_scale=0.2 seed="
                        + seed));
        double apart = mock.halos().get(0).distanceTo(mock.halos().get(1));

        List<Halo> found = ModelValidation.model(mock.catalog()).halos();

        assertThat(mock.halos())
                .allMatch(put -> found.stream().anyMatch(halo -> halo.center().distanceTo(put) < apart / 5));
    }
}
