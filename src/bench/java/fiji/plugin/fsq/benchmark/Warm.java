package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.job.PickAnalysis;
import fiji.plugin.fsq.job.PickDrawing;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.SimulationOptions;
import ij.IJ;
import ij.ImagePlus;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Work inside a running JVM, measured by JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 1)
public class Warm {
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
