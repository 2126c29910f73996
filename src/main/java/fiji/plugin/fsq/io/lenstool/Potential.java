package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One mass of a Lenstool model.
 *
 * @param redshift NaN if the file gives none, and so for the magnitude
 * @param piemd its parameters, if it has profile 81
 * @param shear its two components, which are 0 unless it has profile 14
 */
public record Potential(
        String name,
        int line,
        String profile,
        Point center,
        double redshift,
        double magnitude,
        Optional<Piemd> piemd,
        Point shear) {
    /** No galaxy has so large a core or cut, in kpc. */
    static final double HALO_CORE_KPC = 8;

    private static final double HALO_CUT_KPC = 500;
    private static final double HALO_DISPERSION = 250;
    private static final double NO_CUT_ARCSEC = 1e5;
    private static final int LONGEST_NAME = 40;

    /** That of a cluster at a redshift of 0.4, for a potential that states none. */
    private static final double USUAL_KPC_PER_ARCSEC = 5.4;

    static Potential of(ParBlock block, Optional<SkyPosition> reference) {
        LineCells entry =
                block.find("profil").orElseThrow(() -> block.error("this potential has no profil. Add the line."));
        String profile = ImageLabels.tidy(entry.text(1));
        int line = block.heading().line().number();
        String name = block.heading().size() > 1 ? block.heading().text(1) : "line " + line;
        if (name.length() + profile.length() > LONGEST_NAME) {
            throw block.error(CatalogLimits.exceeded(LONGEST_NAME, "characters in this name") + " Shorten it.");
        }
        double redshift = block.number("z_lens").orElse(Double.NaN);
        Point center = center(block, reference);
        double angleDeg = block.number("angle_pos").orElse(0);
        double magnitude = block.number("mag").orElse(0);
        return new Potential(
                name,
                line,
                profile,
                center,
                redshift,
                magnitude == 0 ? Double.NaN : magnitude,
                profile.matches("(?i)81|piemd|dpie")
                        ? Optional.of(piemd(block, center, angleDeg, kpcPerArcsec(redshift)))
                        : Optional.empty(),
                Point.polar(block.number("gamma").orElse(0), Math.toRadians(2 * angleDeg)));
    }

    private static Piemd piemd(ParBlock block, Point center, double angleDeg, double kpcPerArcsec) {
        double ellipticity = block.number("ellipticite").orElse(0);
        double core =
                block.radius("core_radius", "core_radius_kpc", kpcPerArcsec).orElse(0);
        double cut = block.radius("cut_radius", "cut_radius_kpc", kpcPerArcsec).orElse(0);
        if (ellipticity < 0 || ellipticity >= 1 || core < 0) {
            throw block.error(
                    "this potential needs an ellipticite from 0 to below 1, and a core that is not negative.");
        }
        return new Piemd(
                center,
                ellipticity,
                angleDeg,
                core,
                cut > 0 ? cut : NO_CUT_ARCSEC,
                block.number("v_disp").orElse(0));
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

    static double kpcPerArcsec(double redshift) {
        return redshift > 0
                ? 1000 * Cosmology.STANDARD.distance(0, redshift) * Math.toRadians(1.0 / 3600)
                : USUAL_KPC_PER_ARCSEC;
    }

    /** Of a cluster or a group, and not of one galaxy. */
    public boolean isLargeHalo() {
        if (piemd.isEmpty()) {
            return profile.matches("(?i)12|nfw");
        }
        double kpc = kpcPerArcsec(redshift);
        return piemd.get().core() * kpc >= HALO_CORE_KPC
                || piemd.get().cut() * kpc >= HALO_CUT_KPC && piemd.get().dispersion() >= HALO_DISPERSION;
    }

    /** The rule that has this galaxy for its reference, if it has a magnitude. */
    Optional<GalaxyScaling> scaling() {
        return isLargeHalo()
                ? Optional.empty()
                : piemd.flatMap(mass -> GalaxyScaling.of(magnitude, mass.dispersion(), mass.core(), mass.cut()));
    }
}
