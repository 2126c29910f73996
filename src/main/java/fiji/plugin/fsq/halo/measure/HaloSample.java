package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One halo in one drawn lens.
 *
 * @param sample the lens's number, and halo the halo's, both from 1
 * @param center empty if the halo has no peak of its own in this lens
 * @param shape of its components, about the best lens's center
 * @param mass about that center; NaN if it is not measured
 */
public record HaloSample(
        int sample,
        int halo,
        Optional<Point> center,
        EllipticalShape shape,
        double strength,
        double mass,
        Optional<Point> dark) {
    /** Sample by sample. The first lenses are those that the errors were measured on. */
    public static List<HaloSample> draw(MassModel model, int count, double massRadiusKpc) {
        List<Point> centers = model.halos().stream().map(Halo::center).toList();
        List<Optional<Function<DrawnLenses, double[][]>>> weighers = centers.stream()
                .map(center -> Optional.of(center)
                        .filter(any -> EnclosedMass.isMeasured(model, center, massRadiusKpc))
                        .map(any -> EnclosedMass.weigher(model, center, massRadiusKpc)))
                .toList();
        List<Integer> firsts = IntStream.iterate(0, first -> first < count, first -> first + DrawnLenses.COUNT)
                .boxed()
                .toList();
        return Parallel.map(firsts, "", Progress.NONE, first -> drawnFrom(first, model, weighers)).stream()
                .flatMap(List::stream)
                .filter(sample -> sample.sample <= count)
                .toList();
    }

    private static List<HaloSample> drawnFrom(
            int first, MassModel model, List<Optional<Function<DrawnLenses, double[][]>>> weighers) {
        DrawnLenses lenses = model.drawsFrom(first);
        List<Optional<double[][]>> masses = weighers.stream()
                .map(weigher -> weigher.map(weigh -> weigh.apply(lenses)))
                .toList();

        List<HaloSample> samples = new ArrayList<>();
        for (int draw = 0; draw < DrawnLenses.COUNT; draw++) {
            List<HaloPeaks.Drawn> halos = model.halosOf(lenses.get(draw), first + draw);
            for (int halo = 0; halo < masses.size(); halo++) {
                HaloPeaks.Drawn drawn = halos.get(halo);
                samples.add(new HaloSample(
                        first + draw + 1,
                        halo + 1,
                        drawn.center(),
                        drawn.clump().shapeAt(model.halos().get(halo).center(), model.frame()),
                        model.unit() * drawn.clump().strength(),
                        masses.get(halo).isPresent() ? masses.get(halo).get()[draw][0] : Double.NaN,
                        drawn.dark()));
            }
        }
        return samples;
    }
}
