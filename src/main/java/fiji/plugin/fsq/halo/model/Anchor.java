package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Spread;

/** Where a component is expected, and how strong. */
public record Anchor(Prior x, Prior y, Prior logB) {
    /** Anywhere among the images or near them. */
    public static Anchor free(FittedImages images) {
        Prior anywhere = new Prior.Gaussian(
                0, Math.max(Priors.CENTER_SIGMA, Spread.of(images.positions()).rms()));
        return new Anchor(anywhere, anywhere, new Prior.Gaussian(Math.log(Priors.B), Priors.LOG_B_SIGMA));
    }
}
