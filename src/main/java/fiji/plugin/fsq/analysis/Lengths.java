package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A catalog's lengths in arcsec and kpc, where those are known. */
public record Lengths(Catalog catalog) {
    public OptionalDouble arcsecPerUnit(Point near) {
        return catalog.frame().arcsecPerUnit(near);
    }

    public OptionalDouble kpcPerUnit(Point near) {
        OptionalDouble redshift = catalog.cluster().redshift();
        return redshift.isEmpty()
                ? OptionalDouble.empty()
                : arcsecPerUnit(near).stream()
                        .map(arcsec -> new LensPlane(
                                        Distances.cosmologyOf(catalog.cluster().cosmology()),
                                        redshift.getAsDouble(),
                                        LensPlane.FARTHEST,
                                        arcsec)
                                .kpcPerUnit())
                        .findFirst();
    }

    /** As in "42″ (224 kpc)", or with more than one, "1.2″ × 0.8″ (6.4 × 4.3 kpc)". */
    public String format(Point near, double... lengths) {
        OptionalDouble arcsec = arcsecPerUnit(near);
        String angles =
                arcsec.isPresent() ? joined(lengths, arcsec.getAsDouble(), "″") : joined(lengths, 1, "") + " px";
        OptionalDouble kpc = kpcPerUnit(near);
        return kpc.isPresent() ? angles + " (" + joined(lengths, kpc.getAsDouble(), "") + " kpc)" : angles;
    }

    private static String joined(double[] lengths, double scale, String symbol) {
        return Arrays.stream(lengths)
                .mapToObj(length -> Text.significant(length * scale, length * scale < 100 ? 2 : 3) + symbol)
                .collect(Collectors.joining(" × "));
    }
}
