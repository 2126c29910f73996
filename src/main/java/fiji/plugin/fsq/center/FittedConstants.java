package fiji.plugin.fsq.center;

import java.util.Arrays;
import java.util.Locale;
import java.util.ResourceBundle;

/** The numbers that were fitted to mock clusters, which {@code .ci/validate --refit} writes. */
final class FittedConstants {
    private static final ResourceBundle FITTED =
            ResourceBundle.getBundle("fiji.plugin.fsq.center.calibration", Locale.ROOT);

    private FittedConstants() {}

    static double[] named(String key) {
        return Arrays.stream(FITTED.getString(key).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
