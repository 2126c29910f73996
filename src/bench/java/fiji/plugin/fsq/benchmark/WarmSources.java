package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.photometry.ArcLight;
import fiji.plugin.fsq.source.Reconstruction;
import fiji.plugin.fsq.source.SourceData;
import fiji.plugin.fsq.source.SourceLimits;
import fiji.plugin.fsq.source.SystemLens;
import org.openjdk.jmh.annotations.Benchmark;

/** Reconstructions on real pictures, inside a running JVM. Each prepares its picture and measures the PSF anew. */
public class WarmSources extends WarmWork {
    private final Fitted webb = Fitted.webb();
    private final Fitted macs0138 = Fitted.of(
            "pictures/macs0138_wide.png",
            "halos/macs0138.csv",
            "0.338",
            "H.1@719.6,461.1;H.3@502.1,615.9;H.4@462.2,364.9");

    @Benchmark
    public Reconstruction usualSource() {
        return reconstruct(webb, "2");
    }

    @Benchmark
    public Reconstruction giantArc() {
        return reconstruct(macs0138, "H");
    }

    private static Reconstruction reconstruct(Fitted cluster, String system) {
        ArcLight light = new ArcLight(cluster.picture(), Progress.NONE);
        SystemLens lens =
                SystemLens.of(cluster.report().halos().orElseThrow(), system).orElseThrow();
        return Reconstruction.of(
                new SourceData(light, light.measuredPsf(), false), lens, SourceLimits.NONE, Progress.NONE);
    }
}
