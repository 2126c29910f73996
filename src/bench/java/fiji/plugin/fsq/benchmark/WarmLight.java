package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.Suggestion;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.job.AnalysisRequest;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.photometry.ImageMatcher;
import fiji.plugin.fsq.photometry.MemberFinder;
import fiji.plugin.fsq.photometry.Picture;
import fiji.plugin.fsq.picture.open.PictureLight;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.picture.place.AlignOptions;
import fiji.plugin.fsq.picture.place.Alignment;
import fiji.plugin.fsq.picture.place.Observation;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** The search of Webb's picture of SMACS0723, 2,798 × 2,856 pixels in color, inside a running JVM. */
public class WarmLight extends WarmWork {
    private static final String MATCH = "1.1@1057.7,1413.3;1.2@1179,1668.3;1.3@1414.8,1859.5";

    private final Observation observation = PictureOpener.open(
            Inputs.MOCKS.resolveSibling("pictures/smacs0723_webb.jpg"), OptionValues.NONE, Progress.NONE);
    private final Settings settings = Settings.defaults()
            .with("method", "halos")
            .with("lens_redshift", "0.39")
            .with("members", "picture");
    private Report report;

    @Setup(Level.Trial)
    public void fit() {
        Catalog catalog = CatalogReader.read(Inputs.MOCKS.resolveSibling("catalogs/smacs0723_arcs.dat"));
        Alignment.apply(observation, OptionValues.NONE.with(AlignOptions.MATCH, MATCH), catalog);
        report = new AnalysisRequest(catalog, settings, Optional.of(observation)).run(Progress.NONE);
    }

    @Benchmark
    public List<MemberGalaxy> members() {
        return MemberFinder.on(picture(), Progress.NONE).withListed();
    }

    /** With a model of its own for each call, since a model keeps what it has mapped. */
    @Benchmark
    public List<Suggestion> suggestions() {
        MassModel fresh = Analysis.runWithLiveHalos(report.catalog(), settings, report.halos(), Progress.NONE)
                .halos()
                .orElseThrow();
        return ImageMatcher.on(picture(), fresh, Progress.NONE).newSystems(List.of(), Progress.NONE);
    }

    private Picture picture() {
        return PictureLight.of(observation.image(), report.catalog());
    }
}
