package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;

/**
 * Where a component is expected, how strong, and of what shape.
 *
 * @param given whether the user put it there. It is then tied to that place as others are to a galaxy, but never released, removed or split.
 */
public record Anchor(Prior x, Prior y, Prior logB, Point ellipticity, Cores cores, Tie tie, boolean given) {
    /** What a component owes to the light. */
    public enum Tie {
        NONE,
        /** It started on a bright galaxy, but the images fix its center, and so that is free. */
        RELEASED,
        /** The images call for it, but only a bright galaxy says where it lies. */
        PLACE,
        /** The images could do without it. It is there because a bright galaxy is. */
        WHOLE;

        public boolean holdsCenter() {
            return this == PLACE || this == WHOLE;
        }
    }

    /** Anywhere among the images or near them. */
    public static Anchor free(FittedImages images) {
        Prior anywhere = new Prior.Gaussian(
                0, Math.max(Priors.CENTER_SIGMA, Spread.of(images.positions()).rms()));
        return new Anchor(
                anywhere,
                anywhere,
                new Prior.Gaussian(Math.log(Priors.B), Priors.LOG_B_SIGMA),
                Point.ORIGIN,
                Cores.beside(images.members()),
                Tie.NONE,
                false);
    }

    static Anchor given(GivenPart halo, FittedImages images) {
        Anchor free = free(images);
        Point place = images.frame().toFit().apply(halo.position());
        double error = halo.errorArcsec().orElse(GivenPart.USUAL_HALO_ERROR_ARCSEC) / images.unitArcsec();
        return new Anchor(
                new Prior.Gaussian(place.x(), error),
                new Prior.Gaussian(place.y(), error),
                free.logB,
                free.ellipticity,
                free.cores,
                Tie.PLACE,
                true);
    }

    public Point center() {
        return new Point(x.valueAt(0), y.valueAt(0));
    }

    /** On a bright galaxy, which has this share of the light of all such galaxies. */
    static Anchor on(Point galaxy, double share, Point ellipticity) {
        return new Anchor(
                new Prior.HeavyTailed(galaxy.x(), Priors.TIE_SIGMA),
                new Prior.HeavyTailed(galaxy.y(), Priors.TIE_SIGMA),
                new Prior.HeavyTailed(Math.log(Priors.B * Math.sqrt(share)), Priors.TIED_LOG_B_SIGMA),
                ellipticity,
                Priors.CORES_WITH_MEMBERS,
                Tie.WHOLE,
                false);
    }

    /** Still tied, but with whether the images call for the component. */
    public Anchor marked(boolean calledFor) {
        return new Anchor(x, y, logB, ellipticity, cores, calledFor ? Tie.PLACE : Tie.WHOLE, given);
    }

    /** With its center as free as the other's. */
    public Anchor releasedTo(Anchor free) {
        return new Anchor(free.x, free.y, logB, ellipticity, cores, Tie.RELEASED, given);
    }
}
