package fiji.plugin.fsq.io.catalog;

/** The formats that a catalog can be saved in. Only CSV keeps everything. */
public enum ExportFormat {
    CSV("csv"),
    LENSTOOL("cat"),
    DS9("reg");

    private final String extension;

    ExportFormat(String extension) {
        this.extension = extension;
    }

    /** The usual one, without its dot. */
    public String extension() {
        return extension;
    }
}
