package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.option.ValueType;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where the member galaxies are to come from: a list, the picture, or a list to which the picture adds. */
public record MemberSource(Optional<Path> list, boolean picture) {
    static final ValueType<MemberSource> TYPE = new ValueType<>(
            ValueType.Kind.FILE,
            "a file's path, picture, or both with a comma between",
            List.of(),
            MemberSource::parse);

    /** A path may hold commas of its own, so the word is looked for only at the two ends. */
    private static final Pattern PICTURE = Pattern.compile("(?i)^picture(\\s*[,+]\\s*|$)|\\s*[,+]\\s*picture$");

    private static MemberSource parse(String text) {
        String path = PICTURE.matcher(text).replaceFirst("");
        return new MemberSource(
                path.isEmpty()
                        ? Optional.empty()
                        : Optional.of(ValueType.file().parser().apply(path)),
                !path.equals(text));
    }
}
