package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One mass of a Lenstool model.
 *
 * @param redshift NaN if the file gives none, and so for the magnitude
 * @param kpcPerArcsec at that redshift, in the file's cosmology
 * @param dispersion in km/s, stated or guessed from its mass, to tell the strongest potential
 * @param piemd its parameters, if it has profile 81
 * @param shear its two components, which are 0 unless it has profile 14
 */
public record Potential(
        String name,
        int line,
        String profile,
        Point center,
        double redshift,
        double kpcPerArcsec,
        double magnitude,
        double dispersion,
        Optional<Piemd> piemd,
        Point shear) {
    private static final double NO_CUT_ARCSEC = 1e5;

    /** That of a cluster at a redshift of 0.4, for a potential that states none. */
    private static final double USUAL_KPC_PER_ARCSEC = 5.4;

    /** Those of a cluster of 10¹⁵ solar masses, and of an NFW halo that states neither its mass nor v_disp. */
    private static final double MASSIVE_DISPERSION = 1000;

    private static final double USUAL_DISPERSION = 600;

    /**
     * A potential's block, and the limits that follow it. What those free is only a start: a size or a strength is that of
     * their middle, and so is a position that starts outside them.
     */
    private record Stated(ParBlock block, Optional<ParBlock> limits) {
        Optional<Limit> freed(String keyword) {
            return limits.flatMap(all -> all.freed(keyword));
        }

        Optional<Double> value(String keyword) {
            return freed(keyword)
                    .map(Limit::middle)
                    .or(() -> block.number(keyword).stream().boxed().findFirst());
        }

        double position(String keyword, double start) {
            return freed(keyword)
                    .filter(limit -> !limit.holds(start))
                    .map(Limit::middle)
                    .orElse(start);
        }

        /** In arcsec; 0 if it is not given. */
        double radius(String keyword, double kpcPerArcsec) {
            return freed(keyword)
                    .map(Limit::middle)
                    .or(() -> freed(keyword + "_kpc").map(limit -> limit.middle() / kpcPerArcsec))
                    .orElseGet(() -> block.radius(keyword, keyword + "_kpc", kpcPerArcsec)
                            .orElse(0));
        }

        Optional<Double> dispersion() {
            return value("v_disp")
                    .or(() -> value("m200")
                            .or(() -> value("virial_mass"))
                            .map(mass -> MASSIVE_DISPERSION * Math.cbrt(mass / 1e15)));
        }
    }

    static Potential of(
            ParBlock block, Optional<ParBlock> limits, Optional<SkyPosition> reference, Cosmology cosmology) {
        Stated stated = new Stated(block, limits);
        LineCells entry =
                block.find("profil").orElseThrow(() -> block.error("this potential has no profil. Add the line."));
        String profile = ImageLabels.tidy(entry.text(1));
        int line = block.heading().line().number();
        String name = block.heading().size() > 1 ? block.heading().text(1) : "line " + line;
        CatalogLimit.POTENTIAL_NAME.check(
                (long) name.length() + profile.length(), block.heading().line());
        double redshift = block.number("z_lens").orElse(Double.NaN);
        double kpcPerArcsec = kpcPerArcsec(redshift, cosmology);
        Point start = center(block, reference);
        Point center = new Point(stated.position("x_centre", start.x()), stated.position("y_centre", start.y()));
        double angleDeg = block.number("angle_pos").orElse(0);
        double magnitude = block.number("mag").orElse(0);
        return new Potential(
                name,
                line,
                profile,
                center,
                redshift,
                kpcPerArcsec,
                magnitude == 0 ? Double.NaN : magnitude,
                stated.dispersion().orElse(isNfw(profile) ? USUAL_DISPERSION : 0),
                isPiemd(profile) ? Optional.of(piemd(stated, center, kpcPerArcsec)) : Optional.empty(),
                Point.polar(block.number("gamma").orElse(0), Math.toRadians(2 * angleDeg)));
    }

    private static Piemd piemd(Stated stated, Point center, double kpcPerArcsec) {
        ParBlock block = stated.block();
        double ellipticity = block.number("ellipticite").orElse(0);
        double core = stated.radius("core_radius", kpcPerArcsec);
        double cut = stated.radius("cut_radius", kpcPerArcsec);
        if (ellipticity < 0 || ellipticity >= 1 || core < 0) {
            throw block.error(
                    "this potential needs an ellipticite from 0 to below 1, and a core that is not negative.");
        }
        return new Piemd(
                center,
                ellipticity,
                block.number("angle_pos").orElse(0),
                core,
                cut > 0 ? cut : NO_CUT_ARCSEC,
                stated.value("v_disp").orElse(0.0));
    }

    static boolean isPiemd(String profile) {
        return profile.matches("(?i)81|piemd|dpie");
    }

    static boolean isNfw(String profile) {
        return profile.matches("(?i)12|nfw");
    }

    private static Point center(ParBlock block, Optional<SkyPosition> reference) {
        OptionalDouble ra = block.number("x_centre_wcs");
        OptionalDouble dec = block.number("y_centre_wcs");
        if (ra.isEmpty() || dec.isEmpty()) {
            return new Point(
                    block.number("x_centre").orElse(0), block.number("y_centre").orElse(0));
        }
        if (reference.isEmpty()) {
            throw block.error("this potential is on the sky, but no reference comes before it. Add one to runmode.");
        }
        return new LenstoolPlane(reference.get()).fromSky(new SkyPosition(ra.getAsDouble(), dec.getAsDouble()));
    }

    static double kpcPerArcsec(double redshift, Cosmology cosmology) {
        return redshift > 0
                ? 1000 * cosmology.distance(0, redshift) * Math.toRadians(1.0 / 3600)
                : USUAL_KPC_PER_ARCSEC;
    }

    /** Of a cluster or a group, and not of one galaxy. */
    public boolean isLargeHalo() {
        return piemd.map(mass -> mass.isLargeHalo(kpcPerArcsec)).orElse(isNfw(profile));
    }

    /** The rule that has this galaxy for its reference, if it has a magnitude. */
    Optional<GalaxyScaling> scaling() {
        return isLargeHalo()
                ? Optional.empty()
                : piemd.flatMap(mass -> GalaxyScaling.of(magnitude, mass.dispersion(), mass.core(), mass.cut()));
    }
}
