package fiji.plugin.fsq.analysis.finding;

/** Every warning and note, with its sentence. {@link Wording} fills in the braces; a number stands for a fact. */
public enum FindingKind {
    READER_WARNING(Level.WARNING, "{0}"),
    UNKNOWN_EXCLUDED(Level.WARNING, "exclude names {systems}, which this catalog does not have."),
    COLLINEAR_IMAGES(Level.WARNING, "No fit uses {systems}, whose images are collinear. Check their positions."),
    COINCIDENT_IMAGES(Level.WARNING, "No fit uses {systems}, whose images coincide. Check their positions."),
    NO_FINITE_POSITION(
            Level.WARNING, "No fit uses {systems}, whose images have no finite position. Check their positions."),
    SHARED_POSITION(
            Level.WARNING,
            "In {systems}, two images lie at one position, {0}. One of them may be a slip or a repeated row."),
    NO_QUAD(Level.WARNING, "There is no usable quad (a system of four images, or five). Three or more give a fit."),
    ONE_QUAD(
            Level.WARNING,
            "One quad gives a curve of possible centers, not a point. More are needed: three give a fit."),
    TOO_FEW_SYSTEMS(Level.WARNING, "The potential fit needs a system of four images, or two systems of three."),
    NO_CENTER_AMONG_IMAGES(
            Level.WARNING,
            "The potential fit finds no center among the images: one elliptical halo does not describe them."),
    ON_EDGE(
            Level.WARNING,
            "The minimum lies on the edge of the searched square, so x and y are only the square's best point,"
                    + " not the center. Raise radius, or change around."),
    TWO_CURVES_CROSS(
            Level.WARNING,
            "With {0} the {method} center has no error and no check, since two curves of δ = 0 simply cross."
                    + " Add more: three give a fit."),
    TOO_FEW_FOR_ERRORS(
            Level.WARNING, "With {0} the {method} center has no error and no check. Add more: three give a fit."),
    SUBSETS_TOO_LARGE(
            Level.WARNING,
            "subset_size={0} is not smaller than the catalog's {1}, so there are no subsets,"
                    + " no subset scatter and no error of the axis. Lower subset_size."),
    NO_ELLIPSE(
            Level.WARNING,
            "errors={0} gives no ellipse: these {1}s are too few or too alike to fix the center"
                    + " in both directions."),
    ASSUMES_ONE_CENTER(
            Level.WARNING,
            "The halo fit finds more than one clump of mass, but fsq, potential and witt assume one center: theirs may lie"
                    + " far from any halo, and their ellipses are too small."),
    LOPSIDED(
            Level.WARNING,
            "With all systems, the halo fit finds the halo lopsided: two clumps lie too close to be told apart. fsq, potential and witt assume a symmetric one, so their centers may be off."),
    HIDDEN_SECOND_HALO(
            Level.WARNING,
            "With all systems and halo_count=auto, the halo fit finds a second halo. Its mass still bends these"
                    + " images, so a fit that assumes one center may be far off."),
    GROUPS_APART(
            Level.WARNING,
            "The systems lie in groups that are far apart, as those of separate halos do, so a single center may lie far from any halo. Add systems in each group and between them."),
    SECOND_HALO_OPEN(
            Level.WARNING,
            "These images do not rule out a second halo, so a single center may be far off. Add systems, and redshifts."),
    FORCED_COUNT(
            Level.WARNING,
            "halo_count={0} is more than the {1} that the images call for, so some of these halos may not be real. Try {advice}."),
    PEAK_UNSURE(
            Level.WARNING,
            "Many of the drawn lenses have no separate peak at {0}: they put that mass elsewhere. The ellipses there are those of the other lenses."),
    NO_PEAK(
            Level.WARNING,
            "The mass has no separate peak at {0}, but only rises toward a stronger halo. The center given there is that of a fitted component."),
    SOURCES_IN_FRONT(
            Level.WARNING,
            "The redshift of {systems} is below the cluster's, which is {0}, or barely above it. A multiply imaged source lies well behind its lens, so the halo fit ignores that redshift. Check it, and lens_redshift."),
    TOO_FEW_FOR_HALOS(Level.WARNING, "The halo fit needs at least a quad, a triple and a double, or three doubles."),
    HALOS_UNCHECKED(
            Level.WARNING,
            "The images fix only {0} numbers, no more than one halo has: the halo fit has no check, and its"
                    + " center rests on what clusters are usually like. Add systems."),
    HALO_UNPLACED(
            Level.WARNING, "The images hardly fix the main halo's center. Add systems, above all on its other side."),
    MAIN_HALO_HELD(
            Level.WARNING,
            "The images alone do not fix the main halo's center, so the halo fit keeps it near {0}. Add systems around it."),
    POOR_MODEL(
            Level.WARNING,
            "The halo fit would miss an image that it has not seen by {0}, a large share of the Einstein radius. Check the matches and the redshifts, or add systems."),
    DOUBTED_IMAGES(
            Level.WARNING,
            "The halo fit cannot make {0}, and gives that little weight: a wrong match or a nearby galaxy may"
                    + " be the cause. Check it, or try {advice}."),
    DOUBTED_REDSHIFTS(
            Level.WARNING,
            "The images contradict the redshift of {systems}, so the halo fit gives it little weight. Check it,"
                    + " and the cluster's."),
    DOUBTED_DELAY(
            Level.WARNING,
            "The positions contradict the measured delay of image {0}, so the halo fit leaves it out. Check its sign, and which image it counts from."),
    HUBBLE_UNBOUNDED(
            Level.WARNING,
            "The delays do not bound H0, so its interval rests on the prior, which ends at {0} and {1} km/s/Mpc. Add systems with redshifts, or better delays."),
    DELAYS_UNUSED(
            Level.WARNING,
            "The measured delays of {systems} are not used. That takes lens_redshift, the size of a unit and a source's redshift."),
    TOO_FEW_WITHOUT_KNOTS(
            Level.WARNING, "Without its knots this catalog has {0}, too few for a fit: do not trust the ellipse."),
    BESIDE_CENTER(
            Level.WARNING,
            "The center lies outside {systems}, which may surround another halo or a member galaxy."
                    + " Try {advice}."),
    MISFIT(
            Level.WARNING,
            "The fit is far worse for {systems} than for the others: a member galaxy, another halo"
                    + " or a wrong image may be the cause. Try {advice}."),
    DOUBTFUL_ORDER(
            Level.WARNING, "The arrival order of {systems} is doubtful. State it if you know it, or try {advice}."),
    IMPOSSIBLE_ORDER(
            Level.WARNING,
            "In the stated order of {systems}, minima and saddles do not alternate around the center."
                    + " Try {advice}."),
    KNOTS(
            Level.WARNING,
            "The images of {systems} lie beside those of {0}: knots of one source are not independent,"
                    + " and make the errors of fsq, potential and witt too small. Try {advice}."),
    SECOND_MINIMUM(Level.WARNING, "For {method}, a second minimum at {0} is nearly as deep.{suspect}"),
    SECOND_MINIMUM_OF_DELTA(
            Level.WARNING, "For {method}, a second minimum at {0} is nearly as deep (δ = {1} rad).{suspect}"),
    METHODS_DISAGREE(
            Level.WARNING, "The {0} and {1} centers lie {2} apart, more than their 95% ellipses allow.{suspect}"),
    MEMBERS_HARM(
            Level.WARNING,
            "The images are explained better without the member galaxies: ln evidence is higher by {0}. Remove the members that are stars or field galaxies, or fit without any."),
    MEMBERS_DO_NOT_HELP(
            Level.NOTE, "The member galaxies do not improve the fit: without them, ln evidence is higher by {0}."),
    READER_NOTE(Level.NOTE, "{0}"),
    STRUCTURE(Level.NOTE, "{0}"),
    NOT_QUADS(Level.NOTE, "Not used by {method}, for not being quads: {0} of {1}."),
    TOO_FEW_IMAGES(Level.NOTE, "Not used by {method}, for having fewer than three images: {0} of {1}."),
    SINGLE_IMAGES(Level.NOTE, "Not used by any fit, for having one image: {systems}."),
    LEFT_OUT(Level.NOTE, "Switched off or excluded: {systems}."),
    SCALE_ASSUMED(
            Level.WARNING,
            "The size of a pixel is unknown, so the errors in arcsec are taken as if the Einstein radius were about {0}″. Give pixel_scale."),
    THINNED(
            Level.NOTE,
            "The halo fit uses {0} of the {1}, spread over their sizes: more would cost much and add little."),
    PHOTOMETRIC(Level.NOTE, "The halo fit takes the redshift of {systems} as an estimate only."),
    LENS_REDSHIFT_FITTED(
            Level.NOTE,
            "The cluster's redshift is not given, so the halo fit lets it vary. It comes out near {0}, which is no measurement. Give lens_redshift for kpc and masses."),
    MASS_NOT_MEASURED(
            Level.NOTE,
            "No source has a usable redshift, so the mass is not measured, and its maps are only relative."),
    MEMBERS_LEFT_OUT(Level.NOTE, "The halo fit uses the {0} of the {1} that act most on the images."),
    NO_CENTRAL_GALAXY(
            Level.NOTE,
            "The members lack the central galaxy of {0}, so its mass counts as dark, and the dark peak says nothing of an offset. Add it to the members."),
    NO_DARK_PEAK(
            Level.NOTE,
            "Without the galaxies, the mass of {0} only rises toward another halo, so it has no dark peak and no offset."),
    MASS_BEYOND_IMAGES(Level.NOTE, "No mass within {0} kpc is given, because that circle lies far beyond the images."),
    SMOOTHING_NOT_OBEYED(Level.WARNING, "smoothing_kpc={0} {1}, so the halo fit smooths over {2}."),
    NO_KPC(Level.NOTE, "Scale bars are not in kpc, which takes lens_redshift and the size of a unit."),
    FORMAL_HALO_ERRORS(
            Level.NOTE,
            "errors=formal leaves out how clumps that the halo fit does not know of move a peak, so its ellipses may be too small."),
    HALOS_NOT_RESAMPLED(Level.NOTE, "The halo fit is not resampled: its ellipses are calibrated."),
    SMALLER_SUBSETS(Level.NOTE, "The catalog is small, so for {method} subset_size is {0}, not {1}."),
    NO_SUBSETS(Level.NOTE, "The catalog is too small for subsets, so the {method} axis has no error."),
    STATISTICAL_ERRORS(Level.NOTE, "errors={0} leaves out the shift by substructure, which is usually larger.");

    private enum Level {
        /** The user should act on it, and the status is not ok. */
        WARNING,
        NOTE
    }

    private final Level level;
    private final String sentence;

    FindingKind(Level level, String sentence) {
        this.level = level;
        this.sentence = sentence;
    }

    public boolean isWarning() {
        return level == Level.WARNING;
    }

    boolean isAboutItsSystems() {
        return sentence.contains("{systems}");
    }

    String sentence() {
        return sentence;
    }
}
