package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One mass of a Lenstool model.
 *
 * @param redshift NaN if the file gives none
 * @param piemd its parameters, if it has profile 81
 * @param lens empty for a profile that is not known here
 */
public record Potential(
        String name,
        int line,
        String profile,
        Point center,
        double redshift,
        OptionalDouble magnitude,
        Optional<Piemd> piemd,
        Optional<Lens> lens) {
    public static final int SHEAR_PROFILE = 14;

    /** No galaxy has so large a core or cut, in kpc. */
    static final double HALO_CORE_KPC = 8;

    private static final double HALO_CUT_KPC = 500;
    private static final double HALO_DISPERSION = 250;
    private static final String NFW_PROFILE = "12";
    private static final double NO_CUT_ARCSEC = 1e5;
    private static final int LONGEST_NAME = 40;

    /** That of a cluster at a redshift of 0.4, for a potential that states none. */
    private static final double USUAL_KPC_PER_ARCSEC = 5.4;

    static Potential of(ParBlock block, Optional<SkyPosition> reference) {
        String profile = block.find("profil")
                .map(entry -> ImageLabels.tidy(entry.text(1)))
                .orElseThrow(() -> block.heading().line().error("this potential has no profil. Add the line."));
        String name = block.heading().size() > 1
                ? block.heading().text(1)
                : "line " + block.heading().line().number();
        if (name.length() + profile.length() > LONGEST_NAME) {
            throw block.heading()
                    .line()
                    .error(CatalogLimits.exceeded(LONGEST_NAME, "characters in this name") + " Shorten it.");
        }
        double redshift = block.number("z_lens").orElse(Double.NaN);
        Point center = center(block, reference);
        double angleDeg = block.number("angle_pos").orElse(0);
        Optional<Piemd> piemd = Optional.empty();
        Optional<Lens> lens = Optional.empty();
        if (profile.equals(Integer.toString(Piemd.PROFILE)) || "piemd".equalsIgnoreCase(profile)) {
            piemd = Optional.of(piemd(block, center, angleDeg, kpcPerArcsec(redshift)));
            lens = piemd.map(Piemd::lens);
        } else if (profile.equals(Integer.toString(SHEAR_PROFILE))
                && block.number("kappa").orElse(0) == 0) {
            Point shear = Point.polar(block.number("gamma").orElse(0), Math.toRadians(2 * angleDeg));
            lens = Optional.of(new ExternalShear(center, shear.x(), shear.y()));
        }
        OptionalDouble magnitude =
                block.number("mag").stream().filter(mag -> mag != 0).findFirst();
        return new Potential(name, block.heading().line().number(), profile, center, redshift, magnitude, piemd, lens);
    }

    private static Piemd piemd(ParBlock block, Point center, double angleDeg, double kpcPerArcsec) {
        Piemd piemd = new Piemd(
                center,
                block.number("ellipticite").orElse(0),
                angleDeg,
                block.radius("core_radius", "core_radius_kpc", kpcPerArcsec).orElse(0),
                block.radius("cut_radius", "cut_radius_kpc", kpcPerArcsec).stream()
                        .filter(cut -> cut > 0)
                        .findFirst()
                        .orElse(NO_CUT_ARCSEC),
                block.number("v_disp").orElse(0));
        if (piemd.ellipticity() < 0 || piemd.ellipticity() >= 1 || piemd.core() < 0) {
            throw block.heading()
                    .line()
                    .error(
                            "this potential needs an ellipticite from 0 to below 1, and a core that is not negative. Correct it.");
        }
        return piemd;
    }

    private static Point center(ParBlock block, Optional<SkyPosition> reference) {
        OptionalDouble ra = block.number("x_centre_wcs");
        OptionalDouble dec = block.number("y_centre_wcs");
        if (ra.isEmpty() || dec.isEmpty()) {
            return new Point(
                    block.number("x_centre").orElse(0), block.number("y_centre").orElse(0));
        }
        return new LenstoolPlane(
                        reference.orElseThrow(
                                () -> block.heading()
                                        .line()
                                        .error(
                                                "this potential is placed on the sky, but no reference comes before it. Add one to runmode.")))
                .fromSky(new SkyPosition(ra.getAsDouble(), dec.getAsDouble()));
    }

    static double kpcPerArcsec(double redshift) {
        return redshift > 0
                ? 1000 * Cosmology.STANDARD.distance(0, redshift) * Math.toRadians(1.0 / 3600)
                : USUAL_KPC_PER_ARCSEC;
    }

    /** Of a cluster or a group, and not of one galaxy. */
    public boolean isLargeHalo() {
        if (piemd.isEmpty()) {
            return NFW_PROFILE.equals(profile);
        }
        double kpc = kpcPerArcsec(redshift);
        return piemd.get().core() * kpc >= HALO_CORE_KPC
                || piemd.get().cut() * kpc >= HALO_CUT_KPC && piemd.get().dispersion() >= HALO_DISPERSION;
    }
}
