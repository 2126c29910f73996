package fiji.plugin.fsq.base;

/** The release that is running. */
public final class Version {
    private Version() {}

    public static String number() {
        return Resources.properties(Version.class, "version.properties").getProperty("version");
    }
}
