package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.FittedGalaxy;
import fiji.plugin.fsq.halo.posterior.DrawnLens;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.halo.posterior.Posterior;
import fiji.plugin.fsq.halo.posterior.SmoothParts;
import fiji.plugin.fsq.halo.posterior.SystemReview;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A halo fit's {@link Posterior}, with what has been measured on it. What takes time is measured on first use. */
public final class MassModel {
    public static final int MAP_SIZE = 512;

    /** In the fit's unit: how far beyond the images and the halos the maps reach, and images are looked for. */
    private static final double MAPPED_MARGIN = 0.6;

    private static final double SEARCHED_MARGIN = 1.1;

    /** Enough to tell how many the halos need. */
    private static final int LEAST_PEAK_DRAWS = 500;

    private static final int MOST_PEAK_DRAWS = 6000;

    /** A need that exceeds the lenses drawn by less than this factor is met. */
    private static final double ROUGHLY = 1.1;

    private final HaloFit fit;
    private final Posterior posterior;
    private final ModelOptions options;
    private final Lens lens;
    private final List<Point> hull;
    private final Lazy<DrawnLenses> draws =
            new Lazy<>(() -> new DrawnLenses(posterior().draws(), 0));
    private final Lazy<HaloPeaks> peaks = new Lazy<>(() ->
            new HaloPeaks(posterior(), fit().asCounted(), smoothing(), options().calibrated()));
    private final Lazy<DrawnHalos> drawnHalos = new Lazy<>(this::drawHalos);
    private final Lazy<List<Halo>> halos;
    private final Lazy<SampledLens> sampled = new Lazy<>(() -> sampledOver(1));
    private final Lazy<MassMaps> maps = new Lazy<>(() -> new MassMaps(this, sourceRedshift()));
    private final Lazy<LeftOutImages> leftOut = new Lazy<>(() -> LeftOutImages.of(posterior()));
    private final Lazy<Optional<double[]>> hubbleDraws = new Lazy<>(() -> HubbleDraws.of(posterior()));
    private final ImagePredictor predictor = new ImagePredictor(this);

    /** The halos of each drawn lens, and the best one's with the errors that those give. */
    private record DrawnHalos(List<List<HaloPeaks.Drawn>> byLens, List<Halo> measured) {}

    private MassModel(HaloFit fit, ModelOptions options, List<Halo> earlierHalos) {
        this.fit = fit;
        this.options = options;
        posterior = fit.posterior(options.seed());
        lens = best().lens();
        hull = Polygons.hull(Stream.concat(
                        best().terms().images().stream(),
                        fit.halos().stream().map(clump -> frame().toCatalog().apply(clump.peak())))
                .toList());
        halos = new Lazy<>(() -> summary().carriedOver(earlierHalos).orElseGet(() -> drawnHalos.get().measured));
    }

    public static MassModel of(HaloFit fit, ModelOptions options) {
        return of(fit, options, List.of());
    }

    /** Given the halos from before a small edit, it moves their ellipses along, and draws no lens until another error is asked for. */
    public static MassModel of(HaloFit fit, ModelOptions options, List<Halo> earlierHalos) {
        return new MassModel(fit, options, earlierHalos);
    }

    /** What a refit goes on from. Nothing is measured on it. */
    public HaloFit fit() {
        return fit;
    }

    public Posterior posterior() {
        return posterior;
    }

    /** The cluster's mass in the best one, for a source at the redshift of {@link #plane}. */
    public Lens lens() {
        return lens;
    }

    /** All that bends the light of a source for which the cluster has this efficiency. It is still to be multiplied by that. */
    public Lens lensFor(double efficiency) {
        return best().withInterlopers(lens, efficiency);
    }

    /** The same on the grid. */
    public SampledLens sampledFor(double efficiency) {
        return sampled().plus(best().interlopers(efficiency));
    }

    /** The best lens on a grid of {@link #MAP_SIZE}² nodes. */
    public SampledLens sampled() {
        return sampled.get();
    }

    public DrawnLenses draws() {
        return draws.get();
    }

    public LensPlane plane() {
        return posterior.plane();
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
        return fit.hasUnplacedMass() || peaks.get().sites().size() < fit.halos().size();
    }

    public Smoothing smoothing() {
        return Smoothing.of(unit(), posterior.images().unitKpc(), options.smoothingKpc());
    }

    public MassMaps maps() {
        return maps.get();
    }

    /** That of the maps. */
    public double sourceRedshift() {
        return options.sourceRedshift().orElse(Math.max(2, 2 * plane().redshift()));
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
        return predictor.of(system);
    }

    /** What a fitted system's images say of its redshift, if it has none of its own that the fit trusts. */
    public Optional<Interval> redshiftOf(String system) {
        return predictor.redshiftOf(system);
    }

    /** Of the systems that were fitted. */
    public List<SystemReview> reviews() {
        return posterior.diagnostics().systems();
    }

    public SmoothParts smoothParts() {
        return best().smoothParts();
    }

    /** Drawn about the best model alone, so that each has the same components in the same order. */
    public List<SmoothParts> smoothPartDraws() {
        DrawnLenses own = fit.rivalCount() == 0 ? draws() : new DrawnLenses(posterior.drawsOfBestModel(), 0);
        return own.stream().map(DrawnLens::smoothParts).toList();
    }

    /** The place among the halos of the one that a component belongs to, if any. */
    public OptionalInt haloOfComponent(int component) {
        List<HaloPeaks.Site> sites = peaks.get().sites();
        return IntStream.range(0, sites.size())
                .filter(halo -> sites.get(halo).clump().indexes().contains(component))
                .findFirst();
    }

    /** Those that were fitted. */
    public List<FittedMember> members() {
        List<MemberGalaxy> galaxies = posterior.images().members().galaxies();
        return IntStream.range(0, galaxies.size())
                .mapToObj(k -> new FittedMember(
                        galaxies.get(k),
                        best().member(k),
                        best().memberB(k) / best().model().memberB()))
                .toList();
    }

    /** In the best lens, in the catalog's order. */
    public List<FittedGalaxy> freedGalaxies() {
        return best().freedGalaxies();
    }

    /** H0 in km/s/Mpc; empty unless it is fitted to a delay that the fit trusts. */
    public Optional<Interval> hubble() {
        return hubbleDraws().map(Interval::of);
    }

    public Optional<double[]> hubbleDraws() {
        return hubbleDraws.get();
    }

    /** Of the substructure's deflection along one axis, in catalog units, before the images pin it down. */
    public double substructureSigma() {
        return Math.sqrt(posterior.images().substructure().totalVariance())
                * posterior.diagnostics().scatter();
    }

    /** Whether any source has a redshift. Without one, a lens of any mass could make the same images. */
    public boolean hasSourceRedshift() {
        return reviews().stream().anyMatch(SystemReview::statesRedshift);
    }

    /** Whether masses and delays can be given: that also takes the cluster's redshift, and the size of a unit. */
    public boolean isPhysical() {
        return posterior.images().unitKpc().isPresent() && hasSourceRedshift();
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
        return posterior.best();
    }

    Catalog catalog() {
        return posterior.images().catalog();
    }

    FitFrame frame() {
        return posterior.images().frame();
    }

    /** Those of the drawn lens with this number. */
    List<HaloPeaks.Drawn> halosOf(DrawnLens lens, int number) {
        List<List<HaloPeaks.Drawn>> known = drawnHalos.get().byLens;
        return number < known.size() ? known.get(number) : peaks.get().in(lens);
    }

    /** The best lens on a grid that is so many times as wide as that of the maps. */
    SampledLens sampledOver(double widening) {
        Square around = Square.around(hull);
        double radius = widening * (around.radius() + SEARCHED_MARGIN * unit());
        Grid grid = new Grid(around.middle(), 2 * radius / (MAP_SIZE - 1), MAP_SIZE);
        return SampledLens.of(grid, best().halosAndMembers(), best().ripples());
    }

    /** The {@link DrawnLenses#COUNT} lenses from a number on. */
    DrawnLenses drawsFrom(int first) {
        return first == 0 ? draws() : new DrawnLenses(posterior.draws(), first);
    }

    private HaloSummary summary() {
        return new HaloSummary(posterior.images(), peaks.get(), smoothing(), options.mark());
    }

    private DrawnHalos drawHalos() {
        List<List<HaloPeaks.Drawn>> drawn = new ArrayList<>();
        double wanted = options.peakDraws().orElse(LEAST_PEAK_DRAWS);
        List<Halo> measured;
        do {
            drawn.addAll(drawHalos(drawn.size(), wanted));
            measured = summary().measuredOn(drawn);
            if (options.peakDraws().isEmpty()) {
                // The need is itself measured on the draws, and better as they grow.
                wanted =
                        Math.min(Math.min(MOST_PEAK_DRAWS, 3 * drawn.size()), HaloSummary.drawsNeeded(measured, drawn));
            }
        } while (wanted > ROUGHLY * drawn.size());
        return new DrawnHalos(drawn, measured);
    }

    private List<List<HaloPeaks.Drawn>> drawHalos(int from, double to) {
        HaloPeaks finder = peaks.get();
        DrawnLenses first = draws();
        return Parallel.map(
                IntStream.range(from, (int) to).boxed().toList(),
                "",
                Progress.NONE,
                number -> finder.in(
                        number < DrawnLenses.COUNT
                                ? first.get(number)
                                : posterior.draws().apply(number)));
    }
}
