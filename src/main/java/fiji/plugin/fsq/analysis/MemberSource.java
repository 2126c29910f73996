package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.option.ValueType;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where the member galaxies are to come from. */
public record MemberSource(Kind kind, Optional<Path> list) {
    /** What the option's text asks for. */
    public enum Kind {
        /** The catalog's own, or else the picture's if they help the fit. */
        AUTO,
        NONE,
        LIST,
        /** The picture, which adds to a list if there is one. */
        PICTURE
    }

    static final ValueType<MemberSource> TYPE = new ValueType<>(
            ValueType.Kind.FILE,
            "auto, none, picture, a file's path, or a path and picture with a comma between",
            List.of(),
            MemberSource::parse);

    /** A path may hold commas of its own, so the word is looked for only at the two ends. */
    private static final Pattern PICTURE = Pattern.compile("(?i)^picture(\\s*[,+]\\s*|$)|\\s*[,+]\\s*picture$");

    private static MemberSource parse(String text) {
        if (text.equalsIgnoreCase("auto")) {
            return new MemberSource(Kind.AUTO, Optional.empty());
        }
        if (text.equalsIgnoreCase("none")) {
            return new MemberSource(Kind.NONE, Optional.empty());
        }
        String path = PICTURE.matcher(text).replaceFirst("");
        return new MemberSource(
                path.equals(text) ? Kind.LIST : Kind.PICTURE,
                path.isEmpty()
                        ? Optional.empty()
                        : Optional.of(ValueType.file().parser().apply(path)));
    }

    public boolean picture() {
        return kind == Kind.PICTURE;
    }

    /** Whether nobody has chosen this cluster's members, so that the picture may offer some. */
    public boolean leavesOpen(LensingCluster cluster) {
        return kind == Kind.AUTO && cluster.members().isEmpty() && !cluster.membersDeclined();
    }

    /** Whether the fit takes the cluster's members as they are, even if there are none. */
    public boolean keeps(LensingCluster cluster) {
        return kind == Kind.AUTO && !leavesOpen(cluster);
    }
}
