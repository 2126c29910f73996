package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Resources;
import java.util.Arrays;
import java.util.Properties;

/** The numbers that were fitted to mock clusters, which {@code .ci/validate --refit} writes. */
final class FittedConstants {
    private static final Properties FITTED = Resources.properties(FittedConstants.class, "calibration.properties");

    private FittedConstants() {}

    static double[] named(String key) {
        return Arrays.stream(FITTED.getProperty(key).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
