package fiji.plugin.fsq.halo.likelihood;

/** What all other data say of one error e, in units of its usual σ: their likelihood goes as exp(pull·e − information·e²/2). */
public record Testimony(double information, double pull) {
    static final Testimony NONE = new Testimony(0, 0);

    /** Keeps a testimony finite where it is all that is known. */
    private static final double LEAST_LEFT = 1e-9;

    /** From the information and the score of a fit that took the error to follow this Gaussian. */
    public static Testimony without(Trust present, double information, double score) {
        double left = Math.max(LEAST_LEFT, 1 - information * present.inflation());
        return new Testimony(information / left, (score + information * present.shift()) / left);
    }

    /** How far the error's likeliest value moves from one Gaussian to another: the square of that, in σ. */
    public double moveBetween(Trust one, Trust other) {
        return Math.pow(meanUnder(one) - meanUnder(other), 2) * (information + 1 / other.inflation());
    }

    private double meanUnder(Trust trust) {
        return (trust.shift() + pull * trust.inflation()) / (1 + information * trust.inflation());
    }

    /** −2 ln(evidence) if the error follows this Gaussian, but for a constant. */
    public double costUnder(Trust trust) {
        double widening = 1 + information * trust.inflation();
        return Math.log(widening)
                + (trust.shift() * (information * trust.shift() - 2 * pull) - pull * pull * trust.inflation())
                        / widening;
    }
}
