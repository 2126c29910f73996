package fiji.plugin.fsq.io.table;

/** What a table lists. */
public enum Subject {
    IMAGES("columns", "system,-,ra,dec,z"),
    MEMBERS("member_columns", "id,ra,dec,-,mag"),
    TARGETS("target_columns", "id,ra,dec,-,z"),
    PARTS("part_columns", "kind,ra,dec,-,mag");

    private final String option;
    private final String layout;

    Subject(String option, String layout) {
        this.option = option;
        this.layout = layout;
    }

    /** The name of the option that decides its columns. */
    public String option() {
        return option;
    }

    /** A survey's type or astrometric error means nothing for a member or a target. */
    boolean takes(ColumnRole role) {
        return switch (role) {
            case KIND -> this == PARTS;
            case POSITION_ERROR -> this == IMAGES || this == PARTS;
            default -> true;
        };
    }

    /** That option, with a list of columns from the left. */
    public String example() {
        return option + "=" + layout;
    }
}
