package fiji.plugin.fsq.job;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.MemberOffer;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.LensingCluster.MemberStatus;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.job.live.SampleCluster;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.testing.Simulated;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Members that nobody asked for, on the merging sample. */
class AnalysisRequestTest {
    private static final ImagePlus PICTURE = SampleCluster.merger(Progress.NONE);
    private static final Catalog CATALOG = PickSession.of(PICTURE).placement().catalog();
    private static final Settings HALOS =
            Settings.defaults().with("method", "halos").with("peak_draws", "100");

    private static AnalysisRequest request(Catalog catalog, Settings settings, ImagePlus picture) {
        return new AnalysisRequest(catalog, settings, Optional.of(Observation.of(picture)));
    }

    @Test
    void thePicturesMembersJoinTheFitAndANoteSaysSo() {
        Report report = request(CATALOG, HALOS, PICTURE).run(Progress.NONE);
        int count = report.catalog().cluster().members().size();

        assertThat(count).isGreaterThan(20);
        assertThat(report.halos().orElseThrow().members()).isNotEmpty();
        assertThat(report.findings()).extracting(Finding::text).contains("Members: " + count + " found on merger.jpg.");
    }

    @Test
    void galaxiesThatLieWhereThereIsNoMassAreLeftOut() {
        Catalog smooth = Simulated.cluster("systems=20 elliptical=mass substructure=0 seed=3")
                .catalog();
        List<MemberGalaxy> wrong = smooth.positions().stream()
                .map(image -> new MemberGalaxy(image.plus(new Point(4, 3)), 19))
                .toList();
        MemberOffer offer = bare -> Optional.of(bare.withCluster(bare.cluster().withMembers(wrong)));

        Report report = Analysis.run(smooth, HALOS, Optional.of(offer), Progress.NONE);

        assertThat(report.catalog().cluster().members()).isEmpty();
        assertThat(report.halos().orElseThrow().members()).isEmpty();
        assertThat(report.findings())
                .extracting(Finding::text)
                .anyMatch(note -> note.contains("found on the picture are not used"));
        assertThat(report.warnings()).noneMatch(warning -> warning.contains("member"));
    }

    @Test
    void aBlankPictureIsNoError() {
        ImagePlus blank = new ImagePlus("blank", new ByteProcessor(PICTURE.getWidth(), PICTURE.getHeight()));
        Observation.of(blank).align(CATALOG.frame(), Affine.IDENTITY);

        Report report = request(CATALOG, HALOS, blank).run(Progress.NONE);

        assertThat(report.halos().orElseThrow().members()).isEmpty();
    }

    @Test
    void noneAreOfferedWhereTheUserHasChosenOrNoHaloIsFitted() {
        Catalog listed =
                CATALOG.withCluster(CATALOG.cluster().withMembers(List.of(new MemberGalaxy(new Point(9, 9), 20))));
        Catalog declined = CATALOG.withCluster(CATALOG.cluster().withMemberStatus(MemberStatus.DECLINED));
        Settings none = HALOS.with("members", "none");

        assertThat(request(CATALOG, HALOS, PICTURE).offer(Progress.NONE)).isPresent();
        assertThat(List.of(
                        request(listed, HALOS, PICTURE),
                        request(declined, HALOS, PICTURE),
                        request(CATALOG, none, PICTURE),
                        request(CATALOG, HALOS.with("method", "potential"), PICTURE)))
                .allMatch(request -> request.offer(Progress.NONE).isEmpty());
        assertThat(request(listed, none, PICTURE)
                        .run(Progress.NONE)
                        .catalog()
                        .cluster()
                        .members())
                .isEmpty();
    }
}
