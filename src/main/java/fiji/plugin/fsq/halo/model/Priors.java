package fiji.plugin.fsq.halo.model;

import java.util.List;

/**
 * All that the halo fit assumes before it sees the images. Lengths and deflections are in the unit of {@link FitFrame},
 * about an Einstein radius, unless a name says otherwise. A SIGMA is that of a Gaussian. The values were chosen with
 * simulated and real clusters in view.
 */
public final class Priors {
    // The components. Centers lie about the images' mean, and ellipticities about zero.

    /** Or the images' own spread, if that is larger: a halo may well lie beyond the images. */
    public static final double CENTER_SIGMA = 1.6;

    /** One halo with this b has an Einstein radius of the order of the unit. */
    public static final double B = 0.8;

    public static final double LOG_B_SIGMA = 1;
    /**
     * A cusp's core and its offset are a few kpc, as a central galaxy's are, and an envelope's core is about the Einstein radius. The
     * core's prior is narrow, since a wide one trades against a sheet of mass and a narrow one mimics a galaxy.
     */
    public static final Cores CORES = new Cores(0.17, 0.4, 0.12, 0.15, 6);

    /** A component that need not stand for the galaxies too has a wider core. */
    public static final Cores CORES_WITH_MEMBERS = new Cores(0.3, 0.55, 0.07, 0.06, 4.5);

    /** The cusp's usual share of b, which is that of a galaxy with a third of the cluster's velocity dispersion. */
    public static final double CUSP = 0.1;

    public static final double LOG_CUSP_SIGMA = 1;

    /** Of the envelope's share of b. It spans the profiles from steeper than isothermal to an NFW halo's. */
    public static final double ENVELOPE_SIGMA = 0.4;

    /** Of each part of the ellipticity, whose length is −ln q: the usual axis ratio q is then 0.7. */
    public static final double ELLIPTICITY_SIGMA = 0.3;

    /** Of each part of the external shear. More than a few percent is a halo that should be fitted as one. */
    public static final double SHEAR_SIGMA = 0.04;

    /** Clusters are neither uniform sheets nor far above the critical density, so the Jacobian's scale g lies near this. */
    public static final double JACOBIAN_SCALE = 1.2;

    public static final double LOG_JACOBIAN_SCALE_SIGMA = 0.15;

    /** The priors on the radial profile describe clusters whose unit is at least this. */
    public static final double SMALL_UNIT_KPC = 90;

    /**
     * A smaller lens may be a steep group, or the nearly flat middle of a nearby cluster. So the σ of the envelopes and of g grow as
     * the inverse cube of its unit, up to so many times.
     */
    public static final double MOST_PROFILE_DOUBT = 5;

    /** A lens whose size in kpc is unknown may be such a one. */
    public static final double PROFILE_DOUBT_WITHOUT_KPC = 2;

    /** The masses of the {@link Outskirts} lie so far beyond the images, and are as wide. */
    public static final double OUTSKIRTS_DISTANCE = 1.5;

    /** Of the convergence that each adds: about half of what an isothermal halo has there. */
    public static final double OUTSKIRTS_SIGMA = 0.09;

    // The halos that start on bright galaxies. Their priors have heavy tails.

    /** Such a galaxy lies this near an image. */
    public static final double BRIGHT_GALAXY_REACH = 2.5;

    /** It is at most so much fainter than the brightest of them. */
    public static final double BRIGHT_GALAXY_MAGNITUDES = 1.5;

    public static final int MOST_BRIGHT_GALAXIES = 4;

    /** Of a halo's center about its galaxy: 1.5″ in a typical cluster. */
    public static final double TIE_SIGMA = 0.07;

    /** Halos are drawn out as the light around them is. That is measured in a ring of about this radius. */
    public static final double ALIGNMENT_REACH = 2;

    /** About the b that a halo has by its galaxy's share of their light. */
    public static final double TIED_LOG_B_SIGMA = 0.65;

    /** What speaks for a halo on such a galaxy before any image is seen, as a cost: odds of 4.5 to 1. */
    public static final double TIED_HALO_BONUS = 3;

    // The members, which are scaled to one reference galaxy.

    /** Its rank in brightness. The brightest few are central galaxies, which differ most from cluster to cluster. */
    public static final int MEMBER_REFERENCE_RANK = 4;

    /** That of a giant elliptical galaxy, good to a factor of two. */
    public static final double MEMBER_B_ARCSEC = 1;

    public static final double LOG_MEMBER_B_SIGMA = Math.log(2);

    /** About 40 kpc, to which tides strip such a galaxy. */
    public static final double MEMBER_CUT_ARCSEC = 8;

    /** Just enough to keep a member's middle finite. */
    public static final double MEMBER_CORE_PER_CUT = 0.01;

    /** Of a freed galaxy whose magnitude says nothing, as a share of the reference galaxy's b and cut. */
    public static final double FREED_GALAXY_SIZE = 0.7;

    /** Published cuts differ by a factor of two. A freed galaxy's is fitted, and a member's is not. */
    public static final double LOG_CUT_SIGMA = 0.7;

    /** The fit's unit, where a catalog's scale is unknown. */
    public static final double TYPICAL_UNIT_ARCSEC = 20;

    /**
     * How far clumps near a halo's middle move its peak, which no image on the ring around it shows. This is the one calibration of
     * the errors, set on mock clusters: the scale of a Student's t. Members, where they are given, hold a center in place but not a dark peak.
     */
    public static final double UNSEEN_PEAK_SHIFT = 0.005;

    /** Of that Student's t, and of a predicted image's own deflection: one above x, by scattered compact masses, is as likely as 1/x². */
    public static final int UNSEEN_DEGREES = 2;

    // What the components leave out. These count in units of the fitted scatter σ times g.

    /** The widths of the Gaussian process: from a large galaxy's reach to that of a halo's own shape. */
    public static final List<Double> SUBSTRUCTURE_SCALES = List.of(0.1, 0.25, 0.5);

    /** The width whose deflections have unit variance. The variance grows in proportion to the width. */
    public static final double SUBSTRUCTURE_UNIT_SCALE = 0.25;

    /**
     * The share of the variance on the smallest scales that is left once the members are known. It holds for the narrowest width, and for the unseen clumps that move a dark peak or crowd around a missing image.
     */
    public static final double FINE_SHARE_WITH_MEMBERS = 0.5;

    /** Of each image's own deflection, by mass on still smaller scales and by the error of its position. */
    public static final double OWN_VARIANCE = 0.09;

    /**
     * Where the convergence is higher than this, galaxies crowd and cusps are unresolved, and it is there that faint images go
     * unlisted. A predicted image's own deflection grows as the square of the ratio, up to the densest.
     */
    public static final double UNCROWDED_CONVERGENCE = 0.5;

    public static final double DENSEST_CONVERGENCE = 2;

    /** How far the reference galaxy's b strays from the scaling relation; the others' stray in proportion. */
    public static final double MEMBER_SCATTER = 3;

    /** Of what the scaling relation gives: no galaxy has less, let alone a negative mass. */
    public static final double LEAST_MEMBER_SHARE = 0.1;

    /** σ is drawn toward this as if by {@link #SCATTER_ROWS} rows of data, which matters only for a few images. */
    public static final double TYPICAL_SCATTER = 0.015;

    public static final double SCATTER_ROWS = 2;

    /** The same once the members are known. What is left is less, and differs less from cluster to cluster. */
    public static final double TYPICAL_SCATTER_WITH_MEMBERS = 0.008;

    public static final double SCATTER_ROWS_WITH_MEMBERS = 6;

    /** With so many spare rows, the median miss of left-out images counts as much for the final σ as the search's does. */
    public static final double MEDIAN_SCATTER_ROWS = 8;

    /** No real cluster is smoother, however well a few images fit. */
    public static final double LEAST_SCATTER = 0.002;

    // Mistakes in the catalog. A cost is −2 ln(probability).

    /** Of the Student's t that each image's own noise and each redshift's error follow. */
    public static final double TAIL_DEGREES = 4;

    /** Being simply wrong, which caps those tails: a redshift is wrong far more often than a match. */
    public static final double WRONG_IMAGE_COST = 16;

    public static final double WRONG_REDSHIFT_COST = 8;

    /** A wrong image may lie anywhere in the lens, and a wrong redshift may hide any distance ratio. */
    public static final double WRONG_IMAGE_SIGMA = 1;

    public static final double WRONG_RATIO_SIGMA = 1;

    /** A wrong delay may be off by as much as the lens delays any image, in the square of the unit. It is as common as a wrong redshift. */
    public static final double WRONG_DELAY_SIGMA = 1;

    public static final double WRONG_DELAY_COST = 8;

    /** Of ln H0 about the usual one. It serves only to tell whether a delay is wrong, and is no prior of the fitted H0. */
    public static final double PLAUSIBLE_LOG_HUBBLE_SIGMA = 0.2;

    /** In km/s/Mpc: where delays are measured, H0 lies between these. */
    public static final double LEAST_HUBBLE = 25;

    public static final double MOST_HUBBLE = 200;

    // Redshifts.

    /** That of a typical lensed source, for which the model is stated; or twice the cluster's, if that is more. */
    public static final double REFERENCE_REDSHIFT = 2.5;

    /** For a cluster whose redshift is not given: most known lensing clusters lie from 0.2 to 0.6. */
    public static final double TYPICAL_LENS_REDSHIFT = 0.4;

    public static final double LOG_LENS_REDSHIFT_SIGMA = 0.6;

    /** No cluster that is nearer or farther is known to lens strongly. */
    public static final double NEAREST_LENS = 0.05;

    public static final double FARTHEST_LENS = 2;

    /** The median depth in redshift of a lensed source behind its cluster. Two thirds lie within a factor of 2 of it. */
    public static final double SOURCE_DEPTH = 2;

    public static final double LOG_SOURCE_DEPTH_SIGMA = 0.7;

    /** It blurs that law's distance ratios. With a sharp end at infinite redshift, a few far sources would fix the lens's mass. */
    public static final double LEAST_OPEN_RATIO_SIGMA = 0.14;

    /** Mass along the line of sight leaves this much of a distance ratio open, even with an exact redshift. */
    public static final double EXACT_RATIO_SIGMA = 0.01;

    /** Of a photometric redshift, as a share of 1 + z. */
    public static final double PHOTOMETRIC_SIGMA = 0.1;

    /** Relative to the reference. A source that is lensed less makes no multiple images, so its redshift is wrong. */
    public static final double LEAST_EFFICIENCY = 0.15;

    private Priors() {}
}
