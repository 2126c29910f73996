package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.table.ModelMap;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The halo fit of MACS0416 and what follows from it, inside a running JVM. */
public class WarmHalos extends WarmWork {
    private static final double DRAG_ARCSEC = 0.5;

    private final Settings settings =
            Settings.defaults().with("method", "halos").with("lens_redshift", Inputs.MERGER_REDSHIFT);
    private final Catalog catalog = CatalogReader.read(Inputs.MERGER);
    private final MassModel result = fit().halos().orElseThrow();
    private final CatalogDraft draft = CatalogDraft.of(catalog);
    private int turn;

    @Benchmark
    public Report fit() {
        return Analysis.run(catalog, settings);
    }

    @Benchmark
    public Report refit() {
        ImageRef image = new ImageRef(nextSystem(), 0);
        Catalog dragged = draft.move(image, draft.image(image).position().plus(Point.polar(DRAG_ARCSEC, turn)))
                .catalog();
        return Analysis.runWithLiveHalos(dragged, settings, Optional.empty(), Optional.of(result), Progress.NONE);
    }

    /** On a fit of its own for each call, since a fit keeps what it has mapped. */
    @Benchmark
    public void predictionsAndMaps(FreshFit fresh, Blackhole used) {
        used.consume(fresh.result.predictions());
        used.consume(fresh.result.maps().curves());
        Stream.of(ModelMap.values()).forEach(map -> used.consume(map.of(fresh.result)));
    }

    @Benchmark
    public SystemPrediction oneSystem(MappedFit mapped) {
        return mapped.result.prediction(nextSystem()).orElseThrow();
    }

    private String nextSystem() {
        return catalog.systems().get(turn++ % catalog.systems().size()).name();
    }

    /** A fit that has its grid and its drawn lenses, but has predicted nothing, since it keeps its predictions. */
    @State(Scope.Thread)
    public static class MappedFit {
        private MassModel result;

        @Setup(Level.Invocation)
        public void fit(WarmHalos shared) {
            result = shared.refit().halos().orElseThrow();
            result.sampled();
            result.draws();
        }
    }

    /** A fit that has mapped nothing yet. */
    @State(Scope.Thread)
    public static class FreshFit {
        private MassModel result;

        @Setup(Level.Invocation)
        public void fit(WarmHalos shared) {
            result = shared.refit().halos().orElseThrow();
        }
    }
}
