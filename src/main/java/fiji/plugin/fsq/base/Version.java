package fiji.plugin.fsq.base;

import java.util.Locale;
import java.util.ResourceBundle;

/** The release that is running. */
public final class Version {
    private Version() {}

    public static String number() {
        return ResourceBundle.getBundle("fiji.plugin.fsq.base.version", Locale.ROOT)
                .getString("version");
    }
}
