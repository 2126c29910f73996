package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.HaloFit;
import fiji.plugin.fsq.halo.ImagePredictor;
import fiji.plugin.fsq.halo.MassMaps;
import fiji.plugin.fsq.halo.SystemPrediction;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What the halo fit found. Its maps and predictions are made when they are first asked for. */
public final class HaloResult {
    private final HaloFit fit;
    private final List<HaloEstimate> halos;
    private final Optional<Boolean> merging;
    private final double sourceRedshift;
    private MassMaps maps;
    private List<SystemPrediction> predictions;

    HaloResult(HaloFit fit, List<HaloEstimate> halos, Optional<Boolean> merging, double sourceRedshift) {
        this.fit = fit;
        this.halos = List.copyOf(halos);
        this.merging = merging;
        this.sourceRedshift = sourceRedshift;
    }

    public HaloFit fit() {
        return fit;
    }

    /** The main one first. */
    public List<HaloEstimate> halos() {
        return halos;
    }

    /** Empty if the data cannot tell. */
    public Optional<Boolean> merging() {
        return merging;
    }

    public boolean isMerging() {
        return merging.orElse(false);
    }

    public HaloEstimate nearest(Point point) {
        return Collections.min(
                halos, Comparator.comparingDouble(halo -> halo.center().distanceTo(point)));
    }

    /** For the source redshift of the settings. */
    public synchronized MassMaps maps() {
        if (maps == null) {
            maps = new MassMaps(fit.model(), sourceRedshift);
        }
        return maps;
    }

    public synchronized List<SystemPrediction> predictions() {
        if (predictions == null) {
            predictions = new ImagePredictor(fit.model()).all();
        }
        return predictions;
    }
}
