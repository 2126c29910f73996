package fiji.plugin.fsq.analysis;

/** Every warning and note, with its sentence. {@link Wording} fills in the braces; a number stands for a fact. */
public enum FindingKind {
    READER_WARNING(Level.WARNING, "{0}"),
    UNKNOWN_EXCLUDED(Level.WARNING, "exclude names {systems}, which this catalog does not have."),
    COLLINEAR_IMAGES(Level.WARNING, "No fit uses {systems}, whose images are collinear. Check their positions."),
    COINCIDENT_IMAGES(Level.WARNING, "No fit uses {systems}, whose images coincide. Check their positions."),
    NO_FINITE_POSITION(
            Level.WARNING, "No fit uses {systems}, whose images have no finite position. Check their positions."),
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
            "With {0} the center has no error and no check, since two curves of δ = 0 simply cross."
                    + " Add more: three give a fit."),
    TOO_FEW_FOR_ERRORS(Level.WARNING, "With {0} the center has no error and no check. Add more: three give a fit."),
    SUBSETS_TOO_LARGE(
            Level.WARNING,
            "subset_size={0} is not smaller than the catalog's {1}, so there are no subsets,"
                    + " no subset scatter and no error of the axis. Lower subset_size."),
    NO_ELLIPSE(
            Level.WARNING,
            "errors={0} gives no ellipse: these {1}s are too few or too alike to fix the center"
                    + " in both directions."),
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
                    + " and make the error too small. Try {advice}."),
    SECOND_MINIMUM(Level.WARNING, "A second minimum at {0} is nearly as deep.{pull}"),
    SECOND_MINIMUM_OF_DELTA(Level.WARNING, "A second minimum at {0} is nearly as deep (δ = {1} rad).{pull}"),
    METHODS_DISAGREE(Level.WARNING, "The {0} center lies {1} away, more than the two 95% ellipses allow.{pull}"),
    READER_NOTE(Level.NOTE, "{0}"),
    STRUCTURE(Level.NOTE, "{0}"),
    NOT_QUADS(Level.NOTE, "Not used, for not being quads: {0} of {1}."),
    TOO_FEW_IMAGES(Level.NOTE, "Not used, for having fewer than three images: {0} of {1}."),
    LEFT_OUT(Level.NOTE, "Switched off or excluded: {systems}."),
    SMALLER_SUBSETS(Level.NOTE, "The catalog is small, so subset_size is {0}, not {1}."),
    NO_SUBSETS(Level.NOTE, "The catalog is too small for subsets, so the axis has no error."),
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

    String sentence() {
        return sentence;
    }
}
