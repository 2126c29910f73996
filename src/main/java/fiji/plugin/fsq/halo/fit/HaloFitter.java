package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Knots;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.halo.likelihood.Likelihood;
import fiji.plugin.fsq.halo.likelihood.NoiseModel;
import fiji.plugin.fsq.halo.model.BrightGalaxies;
import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.model.Thresholds;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Fits halos, members, a shear and substructure to every system of two or more images. It needs no start and no arrival
 * order; redshifts and members come from the catalog.
 *
 * @param haloCount empty to let the images decide
 * @param ties whether halos also start on the bright members
 */
public record HaloFitter(OptionalInt haloCount, boolean ties) {
    public static final int MOST_HALOS = ModelSearch.MOST_COMPONENTS;
    /** The search takes most of the time, and this many images show all halos. */
    private static final int MOST_IMAGES_SEARCHED = 320;
    /** As many as one quad gives. */
    private static final int LEAST_ROWS = 6;

    private static final int POLISHING_ROUNDS = 2;

    /** It lets the images say how many halos there are. */
    public HaloFitter leftToItself() {
        return new HaloFitter(OptionalInt.empty(), ties);
    }

    /** Empty if the systems are too few. They must have two or more distinct images each. */
    public Optional<HaloFit> fit(Catalog catalog, List<ImageSystem> usable, Progress progress) {
        List<List<ImageSystem>> fitted = Knots.galaxies(Thinning.forFit(usable));
        List<ImageSystem> fullest = fitted.stream().map(knots -> knots.get(0)).toList();
        // Knots add nothing to the search, unless they are all that there is.
        List<List<ImageSystem>> searched = rows(fullest) < LEAST_ROWS
                ? fitted
                : Thinning.thinned(fullest, MOST_IMAGES_SEARCHED).stream()
                        .map(List::of)
                        .toList();
        if (rows(flat(searched)) < LEAST_ROWS) {
            return Optional.empty();
        }
        FitFrame frame = FitFrame.of(fullest);
        // A wrong delay would lead the search astray.
        FittedImages images = new FittedImages(
                catalog,
                searched.stream()
                        .map(knots -> knots.stream().map(HaloFitter::untimed).toList())
                        .toList(),
                frame);
        ModelSearch search = new ModelSearch(new Likelihood(images), progress);
        Mode best = search.best(haloCount, ties ? BrightGalaxies.halos(images) : List.of());
        List<Mode> others = search.reached().stream()
                .filter(mode -> haloCount.isEmpty() || mode.model().components().size() == haloCount.getAsInt())
                .toList();
        HaloFit found = HaloFit.of(best, others, haloCount.isPresent(), usable.size());
        if (flat(searched).size() < flat(fitted).size() || usable.stream().anyMatch(ImageSystem::isTimed)) {
            progress.update("Halos: all images", 0);
            return Optional.of(resumed(found, new FittedImages(catalog, fitted, frame), usable.size()));
        }
        return Optional.of(found);
    }

    /** After a small edit, such as a dragged image: it keeps the earlier fit's components, and looks for no others. */
    public Optional<HaloFit> refit(HaloFit earlier, Catalog catalog, List<ImageSystem> usable) {
        List<ImageSystem> fitted = Thinning.forFit(usable);
        if (rows(fitted) < LEAST_ROWS) {
            return Optional.empty();
        }
        FittedImages images = new FittedImages(
                catalog, Knots.galaxies(fitted), earlier.images().frame());
        return Optional.of(resumed(earlier, images, usable.size()).inOrderOf(earlier.halos()));
    }

    /** Whether the systems that a fit has beyond these behave as lensed images do, and not as points that were picked at random. */
    public boolean areOthersReal(HaloFit whole, Catalog catalog, List<ImageSystem> kept) {
        Optional<HaloFit> without = refit(whole, catalog, kept);
        if (without.isEmpty()) {
            return true;
        }
        double rows = whole.best().likelihood().independentRows()
                - without.get().best().likelihood().independentRows();
        // The costs of thinned catalogs cannot be compared, and a warning is the safer mistake.
        return whole.images().systems().size() < whole.offeredSystems()
                || without.get().evidenceCost() - whole.evidenceCost() > Thresholds.REAL_GAIN_PER_ROW * rows;
    }

    /** The rivals go along, or the errors would lose their spread. With many images they would take too much memory. */
    private HaloFit resumed(HaloFit earlier, FittedImages images, int offeredSystems) {
        Likelihood likelihood = new Likelihood(images);
        double growth =
                likelihood.independentRows() / earlier.best().likelihood().independentRows();
        BiFunction<Mode, Set<DelayVetting.Delay>, Mode> polished = (mode, wrong) -> {
            NoiseModel noise = mode.nextNoise();
            LensModel model = mode.model();
            Objective start = Objective.of(
                    likelihood,
                    noise.with(noise.scatter(), growth * noise.freedom()),
                    model.with(Distances.of(images).near(model.distances())));
            return Mode.from(DelayVetting.doubting(start, wrong)).settled(POLISHING_ROUNDS);
        };
        Set<DelayVetting.Delay> wrong =
                DelayVetting.wrongOnes(likelihood, tried -> polished.apply(earlier.best(), tried));
        List<Rival> rivals = images.positions().size() > Thinning.MANY_IMAGES
                ? earlier.rivals().subList(0, 1)
                : earlier.rivals();
        List<Mode> modes = Parallel.map(rivals, "", Progress.NONE, rival -> polished.apply(rival.mode(), wrong));
        return HaloFit.of(modes.get(0), modes, haloCount.isPresent(), offeredSystems);
    }

    private static ImageSystem untimed(ImageSystem system) {
        return system.withImages(
                system.images().stream().map(LensedImage::withoutDelay).toList());
    }

    private static List<ImageSystem> flat(List<List<ImageSystem>> galaxies) {
        return galaxies.stream().flatMap(List::stream).toList();
    }

    private static int rows(List<ImageSystem> systems) {
        return systems.stream()
                .mapToInt(system -> 2 * (system.images().size() - 1))
                .sum();
    }
}
