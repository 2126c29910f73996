package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.MemberSource;
import fiji.plugin.fsq.analysis.SourceOptions;
import fiji.plugin.fsq.option.Option;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** The files that an option's text names. */
final class OptionFiles {
    private OptionFiles() {}

    /** The same text, with another path for its file, if it names one. */
    static String replaced(Option<?> option, String text, Function<Path, String> other) {
        Object value = option.parse(text);
        String rest = value instanceof MemberSource members && members.picture() ? ",picture" : "";
        return fileIn(value).map(file -> other.apply(file) + rest).orElse(text);
    }

    static Optional<Path> fileIn(Object value) {
        if (value instanceof MemberSource members) {
            return members.list();
        }
        if (value instanceof SourceOptions.GivenPsf psf) {
            return psf.file();
        }
        return value instanceof Path file ? Optional.of(file) : Optional.empty();
    }
}
