package fiji.plugin.fsq.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.Suggestion;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.job.AnalysisRequest;
import fiji.plugin.fsq.photometry.MemberFinder;
import fiji.plugin.fsq.photometry.Picture;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.Simulated;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The quick ones of the figures that {@link LightValidation} measures on real pictures. */
class LightTargetsTest {
    @Test
    void webbsPictureGivesTheBrightMembersAndNoStarAlsoWhenItIsSmallTurnedAndMirrored() {
        PictureCase webb = PictureCase.webb();

        for (PictureCase copy : List.of(webb, webb.moved("moved", 0.5, 30, true))) {
            PictureCase found = copy.withPictureMembers();
            assertThat(PictureScore.brightestFound(found)).as(copy.name()).isGreaterThanOrEqualTo(34);
            assertThat(PictureScore.starsKept(found, webb)).as(copy.name()).isZero();
        }
    }

    /** The first two systems of MACS0138 span far less than a typical lens, and A2744 has diffuse galaxies beside its central ones. */
    @Test
    void theBrightMembersAreTheSameWithoutThePixelScale() {
        for (PictureCase known : List.of(
                PictureCase.macs0138().withFirstSystems(2), PictureCase.a2744().withFirstSystems(5))) {
            List<MemberGalaxy> expected =
                    known.withPictureMembers().catalog().cluster().members();
            List<MemberGalaxy> found = known.withoutScale()
                    .withPictureMembers()
                    .catalog()
                    .cluster()
                    .members();
            Picture picture = known.picture();

            assertThat(expected.subList(0, 7))
                    .as(known.name())
                    .allSatisfy(member -> assertThat(found)
                            .filteredOn(other -> other.position()
                                            .distanceTo(picture.toPixel().apply(member.position()))
                                    < MemberFinder.samePx(picture))
                            .anyMatch(other -> Math.abs(other.magnitude() - member.magnitude()) < 0.5));
        }
    }

    /** The brightest peaks on the whole picture are mostly stars, and so are no gauge of its scale. */
    @Test
    void starsDoNotDimTheCentralGalaxyWithoutThePixelScale() {
        PictureCase known = PictureCase.macs0138().withFirstSystems(0);
        MemberGalaxy central =
                MemberFinder.on(known.picture(), Progress.NONE).withListed().get(0);
        MemberGalaxy found = MemberFinder.on(known.withoutScale().picture(), Progress.NONE)
                .withListed()
                .get(0);

        assertThat(found.position().distanceTo(known.picture().toPixel().apply(central.position())))
                .isLessThan(MemberFinder.samePx(known.picture()));
        assertThat(found.magnitude()).isCloseTo(central.magnitude(), within(0.5));
    }

    @Test
    void fiveSystemsOfWebbsPictureLeadToFiveMore() {
        assertThat(PictureScore.publishedAmongTen(PictureCase.webb())).isGreaterThanOrEqualTo(5);
    }

    /** Beside a member of this cluster, a field galaxy is drawn out into a single long arc. */
    @Test
    void ripplesOnOneArcAreNoConvincingSystem() {
        PictureCase all = PictureCase.bandsAndPng(PictureCase.mock(5, 4, 100)).get(1);

        assertThat(PictureScore.newSystems(all.withPictureMembers())).noneMatch(Suggestion::isConvincing);
    }

    @Test
    void aGrayNegativeGivesItsCentralGalaxyFirstAndBetterEvidence() {
        PictureCase gray = PictureCase.as1063();
        PictureCase found = gray.withPictureMembers();

        assertThat(PictureScore.membersOf(found).get(0).length()).isLessThan(0.5);
        assertThat(PictureScore.membersOf(found))
                .filteredOn(member -> member.length() < 1.5)
                .hasSize(1);
        assertThat(found.fit().fit().evidenceCost()).isLessThan(gray.fit().fit().evidenceCost());
    }

    @Test
    void membersWhereThereIsNoMassAreWarnedOf() {
        Catalog catalog = Simulated.cluster("systems=20 elliptical=mass substructure=0 seed=3")
                .catalog();
        List<MemberGalaxy> wrong = catalog.positions().stream()
                .map(image -> new MemberGalaxy(image.plus(new Point(4, 3)), 19))
                .toList();

        Report report = Analysis.run(
                catalog.withCluster(catalog.cluster().withMembers(wrong)),
                Settings.defaults().with("method", "halos"));

        assertThat(report.findings()).extracting(Finding::kind).contains(FindingKind.MEMBERS_HARM);
    }

    @Test
    void aHaloThatLacksADarkPeakIsNamed() {
        PictureCase a2744 = PictureCase.a2744();
        Settings settings = Settings.defaults()
                .with("method", "halos")
                .with("peak_draws", "100")
                .with("members", Reference.path("halos/a2744_members.cat") + ",picture");

        Report report = new AnalysisRequest(a2744.catalog(), settings, Optional.of(Observation.of(a2744.image())))
                .run(Progress.NONE);

        assertThat(report.halos().orElseThrow().halos())
                .anyMatch(halo -> halo.isPlacedByImages() && halo.dark().isEmpty());
        assertThat(report.findings()).anyMatch(finding -> finding.kind() == FindingKind.NO_DARK_PEAK);
    }

    /** The published model has a halo by each of the two central galaxies. Here the weaker rivals give one of them no peak. */
    @Test
    void nineSystemsOfA2744ShowBothItsHalos() {
        PictureCase whole = PictureCase.a2744();
        List<String> names = List.of("1", "2", "4", "6", "18", "24", "26", "30", "41");

        MassModel model = whole.withSystems(whole.catalog().systems().stream()
                        .filter(system -> names.contains(system.name()))
                        .toList())
                .withPictureMembers()
                .fit();

        for (SkyPosition galaxy :
                List.of(new SkyPosition(3.586259, -30.400174), new SkyPosition(3.592038, -30.405720))) {
            Point place = whole.catalog().frame().sky().orElseThrow().fromSky(galaxy);
            assertThat(model.nearest(place).center().distanceTo(place)).isLessThan(3);
        }
    }
}
