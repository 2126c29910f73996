package fiji.plugin.fsq.simulation.render;

import fiji.plugin.fsq.simulation.MockCluster;
import java.util.List;

/**
 * The galaxy that a mock's picture shows for one of its systems.
 *
 * @param halfLightPx circularized
 */
public record TrueSource(double halfLightPx, double axisRatio, double efficiency) {
    /** That of the Gaussian, widened by the triangle over which a pixel gathers its light. */
    public static final double PSF_FWHM_PX = 2.3548 * Math.sqrt(0.7 * 0.7 + 1.0 / 6);

    private static final double HALF_LIGHT_PER_SCALE = 1.678;

    /** In the order of the systems of a mock that was made with the option systems. */
    public static List<TrueSource> of(MockCluster mock) {
        List<Galaxy> all = Scene.of(mock);
        return all.subList(all.size() - mock.survey().sources().size(), all.size()).stream()
                .map(galaxy -> {
                    SersicGlow disc = galaxy.glows().get(0);
                    return new TrueSource(
                            HALF_LIGHT_PER_SCALE * disc.scale(), disc.shape().axisRatio(), galaxy.efficiency());
                })
                .toList();
    }
}
