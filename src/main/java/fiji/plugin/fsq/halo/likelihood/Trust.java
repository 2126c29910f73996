package fiji.plugin.fsq.halo.likelihood;

/** The Gaussian that stands in for an {@link ErrorLaw} during one round: its mean and its variance, in units of the usual σ. */
public record Trust(double shift, double inflation) {}
