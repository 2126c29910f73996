package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.job.live.PickAnalysis;
import fiji.plugin.fsq.job.live.PickDrawing;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.SimulationOptions;
import ij.IJ;
import ij.ImagePlus;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/** The single centers and the simulator, inside a running JVM. */
public class Warm extends WarmWork {
    private final List<Quad> quads = Inputs.quads();
    private final CatalogDraft clicks = CatalogDraft.of(Inputs.clicks(13));
    private final ImagePlus picture = IJ.createImage("picture", 500, 500, 1, 32);
    private final OptionValues simulation = SimulationOptions.ALL.parse(Map.of("quads", "300", "subhalos", "50"));
    private int cluster;

    @Benchmark
    public DeltaMap tunedMap() {
        return DeltaMap.of(quads, Inputs.MAP, Progress.NONE);
    }

    /** All that Pick Quads computes for one move of the mouse: order, centers, ellipses, map and overlay. */
    @Benchmark
    public PickDrawing liveUpdate() {
        return new PickAnalysis(
                        picture,
                        clicks,
                        OptionValues.NONE,
                        EnumSet.of(Layer.MAP, Layer.WITT, Layer.ELLIPSES, Layer.CENTER),
                        true)
                .centers(Progress.NONE);
    }

    @Benchmark
    public MockCluster simulatedCluster() {
        return MockCluster.simulate(simulation, cluster++ % 20);
    }
}
