package fiji.plugin.fsq.io.lenstool;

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
public record ExportedSystem(ImageSystem system, String number, List<Point> images, boolean sure) {
    /** Names that are whole numbers are kept, and the other systems get numbers that are free. */
    public static List<ExportedSystem> of(List<ImageSystem> systems, ExportFrame frame, double lensRedshift) {
        Predicate<String> isNumber = Pattern.compile("[1-9]\\d{0,5}").asMatchPredicate();
        IntStream kept =
                systems.stream().map(ImageSystem::name).filter(isNumber).mapToInt(Integer::parseInt);
        int next = kept.max().orElse(0) + 1;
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

    public static List<Point> imagesOf(List<ExportedSystem> systems) {
        return systems.stream().flatMap(each -> each.images.stream()).toList();
    }

    /** In the catalog's frame, with numbers for ids and with a redshift only if that is sure. */
    ImageSystem asListed() {
        boolean keepsIds = system.images().stream().allMatch(image -> image.id().matches("[1-9]"));
        List<LensedImage> numbered = new ArrayList<>();
        for (LensedImage image : system.images()) {
            numbered.add(
                    LensedImage.at(keepsIds ? image.id() : Integer.toString(numbered.size() + 1), image.position()));
        }
        return new ImageSystem(number, numbered, sure ? system.redshift() : OptionalDouble.empty(), true);
    }

    public boolean isPhotometric() {
        return !sure && system.redshift().isPresent();
    }

    public double photometricSigma() {
        return system.redshiftError()
                .orElse(Priors.PHOTOMETRIC_SIGMA * (1 + system.redshift().orElseThrow()));
    }
}
