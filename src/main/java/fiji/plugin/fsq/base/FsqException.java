package fiji.plugin.fsq.base;

/** A problem that the user can mend. Its message names the place, the cause and the way out, and is shown as it is. */
@Api
public class FsqException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FsqException(String message) {
        super(message);
    }

    public FsqException(String message, Throwable cause) {
        super(message, cause);
    }

    /** What the user is told of any other exception. */
    public static String fault(RuntimeException unexpected) {
        return "FSQ has a fault; please report it: " + unexpected;
    }

    /** A problem in a file, at a line counted from 1; line 0 means the file as a whole. */
    public static FsqException at(String file, int line, String problem) {
        return new FsqException(file + (line > 0 ? ", line " + line : "") + ": " + problem);
    }
}
