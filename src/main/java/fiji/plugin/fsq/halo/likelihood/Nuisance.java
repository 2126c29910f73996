package fiji.plugin.fsq.halo.likelihood;

/**
 * An error of the data, such as that of a distance ratio, which adds to the observed rows along one direction and is integrated out.
 *
 * @param law how it is spread, in units of sigma
 */
public record Nuisance(Direction direction, double sigma, ErrorLaw law) {}
