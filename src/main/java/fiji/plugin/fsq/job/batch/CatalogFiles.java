package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.io.SafeFile;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The catalogs among some files and folders. A file that is named is always taken.
 *
 * @param passedOver the files in the folders that are plainly something else
 */
public record CatalogFiles(List<Path> catalogs, List<Path> passedOver) {
    private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(fits?(\\.gz)?|fts|fz|png|jpe?g|tiff?|mas\\d*)");
    private static final Pattern SOMETHING_ELSE = Pattern.compile(
            "(?i).*\\.(md|pdf|ijm)|(results|halos)(\\..*)?\\.csv|(.*_)?truth\\.csv|.*[_.-]members\\.\\w+|thumbs\\.db|desktop\\.ini");

    private static final Pattern OUTDATED = Pattern.compile(".*\\." + SafeFile.EARLIER + "\\d+");

    public CatalogFiles {
        catalogs = List.copyOf(catalogs);
        passedOver = List.copyOf(passedOver);
    }

    /** Folders are read in the order of their names, without hidden files and the folders that a run wrote. */
    public static CatalogFiles in(List<Path> inputs, Optional<String> filter) {
        PathMatcher wanted = filter.map(CatalogFiles::glob)
                .orElse(name -> !isNamedAsPicture(name)
                        && !SOMETHING_ELSE.matcher(name.toString()).matches());
        Set<Path> catalogs = new LinkedHashSet<>();
        List<Path> passedOver = new ArrayList<>();
        for (Path input : inputs) {
            if (!Files.isDirectory(input)) {
                catalogs.add(input);
                continue;
            }
            Map<Boolean, List<Path>> found = filesIn(input, new HashSet<>())
                    .collect(Collectors.partitioningBy(file -> wanted.matches(file.getFileName())));
            passedOver.addAll(found.get(false));
            // A folder without a catalog stays in the list, to get its error row.
            catalogs.addAll(found.get(true).isEmpty() ? List.of(input) : found.get(true));
        }
        return new CatalogFiles(List.copyOf(catalogs), passedOver);
    }

    public static boolean isNamedAsPicture(Path file) {
        return PICTURE.matcher(file.toString()).matches();
    }

    public Optional<String> note() {
        List<String> names = passedOver.stream().map(Path::toString).toList();
        return Optional.of("Passed over, since they are not named as catalogs are: " + Text.someOf(names, 3) + ".")
                .filter(note -> !names.isEmpty());
    }

    /** A folder that links lead to more than once is read once. */
    private static Stream<Path> filesIn(Path folder, Set<Path> visited) {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            if (!visited.add(folder.toRealPath())) {
                return Stream.empty();
            }
            entries = listing.filter(
                            entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            return Stream.of(folder);
        }
        return entries.stream().flatMap(entry -> {
            if (!Files.isDirectory(entry)) {
                return Stream.of(entry);
            }
            return RunRecord.isIn(entry) || OUTDATED.matcher(entry.toString()).matches()
                    ? Stream.empty()
                    : filesIn(entry, visited);
        });
    }

    private static PathMatcher glob(String pattern) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + pattern);
        } catch (PatternSyntaxException e) {
            throw new UsageException(
                    "filter is \"" + pattern + "\", but must be a pattern of file names such as *.ims*.");
        }
    }
}
