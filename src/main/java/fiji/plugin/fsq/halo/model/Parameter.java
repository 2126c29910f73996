package fiji.plugin.fsq.halo.model;

/** One number that is fitted. */
public record Parameter(double value, Prior prior) {
    static Parameter gaussian(double value, double mean, double sigma) {
        return new Parameter(value, new Prior.Gaussian(mean, sigma));
    }

    /** See {@link Prior}. */
    public double deviate() {
        return prior.deviateOf(value);
    }

    /** Of the value by the deviate. */
    public double slope() {
        return prior.slopeAt(deviate());
    }
}
