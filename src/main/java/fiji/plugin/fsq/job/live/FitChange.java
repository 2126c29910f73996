package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Arrival;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Tells whether a halo fit got better when the user changed its parts, its cosmology, an error or a delay. */
public final class FitChange {
    /** A smaller change of ln evidence is "not worth more than a bare mention" (Kass and Raftery 1995). */
    private static final double SAME_LN_EVIDENCE = 1;

    private static final double SAME_MISS_SHARE = 0.03;

    /** All that the user can state beyond the images' places and the redshifts. */
    private record Hand(List<GivenPart> parts, StatedCosmology cosmology, List<Stated> systems) {
        static Hand on(Catalog catalog) {
            return new Hand(
                    catalog.cluster().parts(),
                    catalog.cluster().cosmology(),
                    catalog.systems().stream().map(Stated::of).toList());
        }
    }

    private record Stated(OptionalDouble redshiftError, List<OptionalDouble> positionErrors, List<Arrival> arrivals) {
        static Stated of(ImageSystem system) {
            return new Stated(
                    system.redshiftError(),
                    system.images().stream()
                            .map(image -> image.errors().positionArcsec())
                            .toList(),
                    Arrival.of(system));
        }
    }

    private FitChange() {}

    /** Whether the fit of one catalog can be adjusted to the other, which otherwise needs a search of its own. */
    static boolean hasSameHand(Catalog one, Catalog other) {
        return Hand.on(one).equals(Hand.on(other));
    }

    /** Empty unless both have a model, of the same images, and the user's hand on it has changed. */
    public static Optional<String> between(Report before, Report after) {
        if (before.halos().isEmpty()
                || after.halos().isEmpty()
                || !before.catalog().positions().equals(after.catalog().positions())
                || hasSameHand(before.catalog(), after.catalog())) {
            return Optional.empty();
        }
        MassModel old = before.halos().get();
        MassModel now = after.halos().get();
        // Evidence is the probability of the data, so it says nothing between two sets of them.
        boolean sameData = before.catalog().systems().equals(after.catalog().systems());
        String evidence = sameData ? "the evidence is " + evidence(old, now) + ", and " : "";
        return Optional.of(
                "After this change, " + evidence + "the left-out miss is " + miss(old, now, after.catalog()) + ".");
    }

    private static String evidence(MassModel old, MassModel now) {
        double gain = (old.fit().evidenceCost() - now.fit().evidenceCost()) / 2;
        return judged(gain, SAME_LN_EVIDENCE) + Text.format(" (%+.1f in ln)", Math.rint(10 * gain) / 10 + 0.0);
    }

    private static String miss(MassModel old, MassModel now, Catalog catalog) {
        double was = old.leftOut().median();
        double is = now.leftOut().median();
        OptionalDouble arcsec = catalog.frame().arcsecPerUnit(Point.mean(catalog.positions()));
        return judged(was - is, SAME_MISS_SHARE * was)
                + Text.format(
                        arcsec.isPresent() ? " (%.2f″, was %.2f″)" : " (%.1f px, was %.1f px)",
                        is * arcsec.orElse(1),
                        was * arcsec.orElse(1));
    }

    private static String judged(double gain, double negligible) {
        if (Math.abs(gain) <= negligible) {
            return "about the same";
        }
        return gain > 0 ? "better" : "worse";
    }
}
