package fiji.plugin.fsq.job.feedback;

/** Lets {@code fsq macro} exit with 1 after a batch in which some catalog failed, though the macro went on. */
public final class FailedInputs {
    /** A system property, because a menu command and its caller share nothing else. */
    private static final String KEY = "fsq.inputFailed";

    private FailedInputs() {}

    public static void note() {
        System.setProperty(KEY, "true");
    }

    public static boolean any() {
        return Boolean.getBoolean(KEY);
    }
}
