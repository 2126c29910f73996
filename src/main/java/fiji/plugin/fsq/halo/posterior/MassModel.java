package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.fit.ImageConstraints;
import fiji.plugin.fsq.halo.fit.Objective;
import fiji.plugin.fsq.halo.fit.Rival;
import fiji.plugin.fsq.halo.model.DistanceRatioPrior;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.SampledLens;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A halo fit as a lens in the catalog's frame, with all that is measured on it. What takes time is made on first use. */
public final class MassModel {
    public static final int MAP_SIZE = 512;

    /** Wider than a central galaxy, so that the peak is the halo's and hardly depends on whether the members are given. */
    public static final double USUAL_SMOOTHING_KPC = 25;

    /** In the fit's unit: the smoothing where kpc are unknown, which is the usual one in a typical cluster, and the most that the usual one takes of a small lens. */
    private static final double UNSCALED_SMOOTHING = 0.23;

    private static final double MOST_USUAL_SMOOTHING = 0.4;

    /** In the fit's unit: outside this range a smoothing would find nothing but noise, or nothing at all. */
    private static final double LEAST_SMOOTHING = 0.02;

    private static final double MOST_SMOOTHING = 1;

    /** In the fit's unit: how far beyond the images and the halos the maps reach, and images are looked for. */
    private static final double MAPPED_MARGIN = 0.6;

    private static final double SEARCHED_MARGIN = 1.1;
    private static final double LEAST_LENS_REDSHIFT = 0.1;

    private final HaloFit fit;
    private final ModelOptions options;
    private final List<Halo> earlierHalos;
    private final Lazy<List<Rival>> rivals = new Lazy<>(this::freedRivals);
    private final DrawnLens best;
    private final Lens lens;
    private final List<Point> hull;
    private final LensPlane plane;
    private final Lazy<DrawnLenses> draws = new Lazy<>(() -> drawn(0));
    private final Lazy<List<HaloPeaks.Site>> sites = new Lazy<>(() -> peaks().sites());
    private final Lazy<List<HaloPeaks.Drawn>> drawnHalos = new Lazy<>(() -> drawnHalos(draws()));
    private final Lazy<List<Halo>> halos = new Lazy<>(this::measureHalos);
    private final Lazy<SampledLens> sampled = new Lazy<>(this::sample);
    private final Lazy<MassMaps> maps =
            new Lazy<>(() -> new MassMaps(this, options().sourceRedshift()));
    private final Lazy<LeftOutImages> leftOut = new Lazy<>(() -> LeftOutImages.of(this));
    private final Lazy<ImagePredictor> predictor = new Lazy<>(() -> new ImagePredictor(this));
    private final Map<String, SystemPrediction> predictions = new ConcurrentHashMap<>();

    private MassModel(HaloFit fit, ModelOptions options, List<Halo> earlierHalos, DrawnLens best) {
        this.earlierHalos = earlierHalos;
        this.fit = fit;
        this.options = options;
        this.best = best;
        lens = best.lens();
        hull = Polygons.hull(Stream.concat(
                        best.terms().images().stream(),
                        fit.halos().stream().map(clump -> frame().toCatalog().apply(clump.peak())))
                .toList());
        plane = planeOf(best);
    }

    public static MassModel of(HaloFit fit, ModelOptions options) {
        return of(fit, options, List.of());
    }

    /** Given the halos from before a small edit, it moves their ellipses along, and draws no lens until another error is asked for. */
    public static MassModel of(HaloFit fit, ModelOptions options, List<Halo> earlierHalos) {
        return new MassModel(
                fit,
                options,
                earlierHalos,
                new LensSampler(LinearTerms.of(fit.best().images()), fit.best().withFreeProfiles()).bestLens());
    }

    public HaloFit fit() {
        return fit;
    }

    /** The best one, for a source at the redshift of {@link #plane}. */
    public Lens lens() {
        return lens;
    }

    /** The best lens on a grid of {@link #MAP_SIZE}² nodes. */
    public SampledLens sampled() {
        return sampled.get();
    }

    public DrawnLenses draws() {
        return draws.get();
    }

    /** With an assumed redshift where the cluster's is unknown. */
    public LensPlane plane() {
        return plane;
    }

    /** The main one first. */
    public List<Halo> halos() {
        return halos.get();
    }

    public Halo nearest(Point point) {
        return Collections.min(
                halos(), Comparator.comparingDouble(halo -> halo.center().distanceTo(point)));
    }

    /** Whether the lens has another strong clump, which has no peak that the images fix. */
    public boolean hasMassWithoutCenter() {
        return !fit.unplaced().isEmpty() || sites.get().size() < fit.halos().size();
    }

    /** The σ of the Gaussian at which a peak is defined, in catalog units. */
    public double smoothing() {
        if (!hasKpc()) {
            return UNSCALED_SMOOTHING * unit();
        }
        double asked = options.smoothingKpc().orElse(USUAL_SMOOTHING_KPC) / plane.kpcPerUnit();
        double most = options.smoothingKpc().isPresent() ? MOST_SMOOTHING : MOST_USUAL_SMOOTHING;
        return Math.max(LEAST_SMOOTHING * unit(), Math.min(most * unit(), asked));
    }

    public MassMaps maps() {
        return maps.get();
    }

    /** Quick, since it needs no drawn lens. */
    public LeftOutImages leftOut() {
        return leftOut.get();
    }

    /** Of the systems that were fitted, in the catalog's order. */
    public List<SystemPrediction> predictions() {
        // Made first, while all cores are free to help.
        sampled();
        draws();
        return Parallel.map(catalog().systems(), "", Progress.NONE, system -> prediction(system.name())).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** Empty if the system was not fitted. */
    public Optional<SystemPrediction> prediction(String system) {
        return Optional.ofNullable(predictions.get(system))
                .or(() -> predictor
                        .get()
                        .of(system)
                        .map(made -> predictions.merge(system, made, (known, fresh) -> known)));
    }

    /** What a fitted system's images say of its redshift, if it has none of its own that the fit trusts. */
    public Optional<Interval> redshiftOf(String system) {
        return predictor.get().redshiftOf(system);
    }

    public SmoothParts smoothParts() {
        return best.smoothParts();
    }

    /** Drawn about the best model alone, so that each has the same components in the same order. */
    public List<SmoothParts> smoothPartDraws() {
        DrawnLenses own = fit.rivals().size() == 1
                ? draws()
                : DrawnLenses.of(best.terms(), List.of(new Rival(best.mode(), 1)), options.seed());
        return own.stream().map(DrawnLens::smoothParts).toList();
    }

    /** The place among the halos of the one that a component belongs to, if any. */
    public OptionalInt haloOfComponent(int component) {
        return IntStream.range(0, sites.get().size())
                .filter(halo -> sites.get().get(halo).clump().indexes().contains(component))
                .findFirst();
    }

    /** Those that were fitted. */
    public List<FittedMember> members() {
        List<TruncatedSphere> spheres = best.members();
        double usual = Math.exp(best.parameters().logMemberB());
        return IntStream.range(0, spheres.size())
                .mapToObj(k -> new FittedMember(
                        images().members().galaxies().get(k), spheres.get(k), best.memberBs()[k] / usual))
                .toList();
    }

    /** Of the deflection along one axis that bends each image alone, in catalog units. No drawn lens holds it. */
    public double ownSigma() {
        return Math.sqrt(Priors.OWN_VARIANCE) * scatter();
    }

    /** The same for the substructure, before the images pin it down. */
    public double substructureSigma() {
        return Math.sqrt(images().substructure().totalVariance()) * scatter();
    }

    /** Whether any source has a redshift. Without one, a lens of any mass could make the same images. */
    public boolean hasSourceRedshift() {
        return IntStream.range(0, images().systems().size())
                .anyMatch(system -> images().distanceRatio(system).stated());
    }

    /** Whether masses and delays can be given: that also takes the cluster's redshift, and the size of a unit. */
    public boolean isPhysical() {
        return hasKpc() && hasSourceRedshift();
    }

    /** 1 among the images, and falling to 0 where they no longer constrain the lens. */
    public double support(Point point) {
        return Math.max(0, -beyondMaps(point) / (MAPPED_MARGIN * unit()));
    }

    /** How far a point lies from where the maps stop; negative on them. */
    double beyondMaps(Point point) {
        return Polygons.distanceOutside(hull, point) - MAPPED_MARGIN * unit();
    }

    /** About an Einstein radius. */
    public double unit() {
        return frame().unit();
    }

    ModelOptions options() {
        return options;
    }

    DrawnLens best() {
        return best;
    }

    ImageConstraints images() {
        return fit.best().images();
    }

    Catalog catalog() {
        return images().catalog();
    }

    FitFrame frame() {
        return images().frame();
    }

    /** Each set is independent of the others, and the first is {@link #draws}. */
    DrawnLenses drawn(int set) {
        return DrawnLenses.of(
                best.terms(),
                rivals.get(),
                new SplittableRandom(options.seed())
                        .longs()
                        .skip(set)
                        .findFirst()
                        .orElseThrow());
    }

    /** For each of the halos. */
    List<HaloPeaks.Drawn> drawnHalos(DrawnLenses lenses) {
        return Parallel.map(sites.get(), "", Progress.NONE, site -> peaks().drawn(site, lenses));
    }

    List<HaloPeaks.Drawn> drawnHalos() {
        return drawnHalos.get();
    }

    /** A draw has a redshift of its own, where the cluster's is unknown. */
    LensPlane planeOf(DrawnLens draw) {
        double assumed = Math.max(
                LEAST_LENS_REDSHIFT,
                Priors.TYPICAL_LENS_REDSHIFT + draw.parameters().lensRedshiftShift());
        return DistanceRatioPrior.plane(
                catalog().cluster().redshift().orElse(assumed), arcsecPerUnit().orElse(1));
    }

    private boolean hasKpc() {
        return arcsecPerUnit().isPresent() && catalog().cluster().redshift().isPresent();
    }

    private OptionalDouble arcsecPerUnit() {
        return catalog().frame().arcsecPerUnit(frame().toCatalog().apply(Point.ORIGIN));
    }

    private double scatter() {
        Objective objective = best.mode().objective();
        return unit() * objective.residuals().jacobianScale() / Math.sqrt(objective.precision());
    }

    private List<Rival> freedRivals() {
        return Parallel.map(
                fit.rivals(),
                "",
                Progress.NONE,
                rival -> new Rival(
                        rival.mode().equals(fit.best())
                                ? best.mode()
                                : rival.mode().withFreeProfiles(),
                        rival.weight()));
    }

    private List<Halo> measureHalos() {
        return peaks().carriedOver(sites.get(), earlierHalos)
                .orElseGet(() -> peaks().halos(sites.get(), drawnHalos.get()));
    }

    private HaloPeaks peaks() {
        return new HaloPeaks(fit, best, smoothing(), options);
    }

    private SampledLens sample() {
        Square around = Square.around(hull);
        Square square = new Square(around.middle(), around.radius() + SEARCHED_MARGIN * unit());
        Grid grid = new Grid(square.middle(), 2 * square.radius() / (MAP_SIZE - 1), MAP_SIZE);
        return SampledLens.of(grid, best.halosAndMembers(), best.ripples());
    }
}
