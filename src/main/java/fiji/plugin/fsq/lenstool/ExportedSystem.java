package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A system in Lenstool's frame.
 *
 * @param number its name there, since Lenstool tells a system from its images' ids
 * @param sure whether its redshift is a spectroscopic one, which is not fitted
 */
record ExportedSystem(ImageSystem system, String number, List<Point> images, boolean sure) {
    /** Names that are whole numbers are kept, and the other systems get numbers that are free. */
    static List<ExportedSystem> of(List<ImageSystem> systems, ExportFrame frame, double lensRedshift) {
        Predicate<String> isNumber = Pattern.compile("[1-9]\\d{0,5}").asMatchPredicate();
        int next = 1
                + systems.stream()
                        .map(ImageSystem::name)
                        .filter(isNumber)
                        .mapToInt(Integer::parseInt)
                        .max()
                        .orElse(0);
        List<ExportedSystem> exported = new ArrayList<>();
        for (ImageSystem system : systems) {
            boolean behind = system.redshift().orElse(0) > lensRedshift + ParametricModel.LEAST_DEPTH;
            exported.add(new ExportedSystem(
                    behind ? system : system.withRedshift(OptionalDouble.empty(), false),
                    isNumber.test(system.name()) ? system.name() : Integer.toString(next++),
                    system.positions().stream().map(frame::apply).toList(),
                    behind && !system.photometric()));
        }
        return exported;
    }

    /** In the catalog's frame, with numbers for ids and with a redshift only if that is sure. */
    ImageSystem asListed() {
        List<LensedImage> numbered = IntStream.range(0, images.size())
                .mapToObj(i -> LensedImage.at(
                        hasNumberedImages() ? system.images().get(i).id() : Integer.toString(i + 1),
                        system.positions().get(i)))
                .toList();
        return new ImageSystem(number, numbered, sure ? system.redshift() : OptionalDouble.empty(), true);
    }

    private boolean hasNumberedImages() {
        return system.images().stream().allMatch(image -> image.id().matches("[1-9]"));
    }

    boolean isPhotometric() {
        return !sure && system.redshift().isPresent();
    }

    double photometricSigma() {
        return Priors.PHOTOMETRIC_SIGMA * (1 + system.redshift().orElseThrow());
    }
}
