package fiji.plugin.fsq.base;

/** A wrong option or value, as opposed to a bad input file. */
public final class UsageException extends FsqException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
