package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.Clump;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One halo in one drawn lens.
 *
 * @param sample the lens's number, and halo the halo's, both from 1
 * @param mass about the best lens's center; NaN if it is not measured
 */
public record HaloSample(
        int sample, int halo, EllipticalShape shape, double strength, double mass, Optional<Point> dark) {
    /** Sample by sample. The first {@link DrawnLenses#COUNT} lenses are those that the errors were measured on. */
    public static List<HaloSample> draw(MassModel model, int count, double massRadiusKpc) {
        List<HaloSample> samples = new ArrayList<>();
        for (int set = 0; set * DrawnLenses.COUNT < count; set++) {
            DrawnLenses lenses = set == 0 ? model.draws() : model.drawn(set);
            List<HaloPeaks.Drawn> halos = set == 0 ? model.drawnHalos() : model.drawnHalos(lenses);
            List<Optional<double[][]>> masses = halos.stream()
                    .map(halo -> Optional.of(halo.center().center())
                            .filter(center -> EnclosedMass.isMeasured(model, center, massRadiusKpc))
                            .map(center -> EnclosedMass.drawn(model, lenses, center, massRadiusKpc)))
                    .toList();
            for (int draw = 0; draw < Math.min(DrawnLenses.COUNT, count - set * DrawnLenses.COUNT); draw++) {
                for (int halo = 0; halo < halos.size(); halo++) {
                    samples.add(of(model, set, draw, halo, halos.get(halo), masses.get(halo)));
                }
            }
        }
        return samples;
    }

    private static HaloSample of(
            MassModel model, int set, int draw, int halo, HaloPeaks.Drawn drawn, Optional<double[][]> masses) {
        Clump clump = drawn.clumps().get(draw);
        return new HaloSample(
                set * DrawnLenses.COUNT + draw + 1,
                halo + 1,
                clump.shapeAt(drawn.center().draws().get(draw), model.frame()),
                model.unit() * clump.strength(),
                masses.map(all -> all[draw][0]).orElse(Double.NaN),
                drawn.dark().map(dark -> dark.draws().get(draw)));
    }
}
