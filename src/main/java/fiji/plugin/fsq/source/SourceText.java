package fiji.plugin.fsq.source;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.halo.measure.Interval;
import java.util.function.Function;

/** What was found of a source, in sentences. */
public final class SourceText {
    private SourceText() {}

    public static String of(Reconstruction source) {
        int used = source.images().size();
        int listed = source.system().images().size();
        String numbers = source.size().map(size -> numbers(source, size)).orElseGet(() -> whyNoNumbers(source));
        return Text.format(
                "Source of system %s, from %s%s, with a %s PSF of %s. %s",
                source.system().name(),
                used == listed ? Text.count(used, "image") : used + " of its " + listed + " images",
                source.isSelected() ? " within the selection" : "",
                source.psf().error() > 0 ? "measured" : "given",
                source.psfArcsec().isPresent()
                        ? Text.significant(source.psfArcsec().getAsDouble(), 2) + "″"
                        : Text.significant(source.psf().fwhmPx(), 2) + " pixels",
                numbers);
    }

    private static String whyNoNumbers(Reconstruction source) {
        if (source.picture().stretched()) {
            return "The picture's values are stretched, so it gives no size or flux.";
        }
        return source.isLinear()
                ? "It is too faint to be measured."
                : "A 16-bit picture may be stretched, so it gives no size or flux. If it is linear, convert it to 32-bit or FITS.";
    }

    private static String numbers(Reconstruction source, SourceSize size) {
        Function<Interval, String> radius =
                length -> size.resolved() ? length.text() : "below " + Text.significant(length.high(), 2);
        String angle =
                radius.apply(size.halfLight().times(source.arcsecPerUnit().orElse(1)))
                        + (source.arcsecPerUnit().isPresent() ? " arcsec" : " px");
        String kpc = source.kpcPerUnit().stream()
                .mapToObj(scale -> ", or " + radius.apply(size.halfLight().times(scale)) + " kpc")
                .findFirst()
                .orElse("");
        return "Half-light radius " + angle + kpc + "; "
                + (size.resolved() ? "axis ratio " + size.axisRatio().text() : "it is unresolved")
                + "; magnification " + size.magnification().text() + ".";
    }
}
