package fiji.plugin.fsq.job.batch;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a run's results call its inputs. Results are passed on, so they say as little of the user's folders as they can. */
final class SharedNames {
    private final List<Path> inputs;
    private final Map<String, List<Path>> byName;

    SharedNames(List<Path> inputs) {
        this.inputs = inputs;
        byName =
                inputs.stream().map(SharedNames::whole).distinct().collect(Collectors.groupingBy(file -> end(file, 1)));
    }

    /** Its name, after as many folders as tell it from the other inputs of that name. */
    String of(Path input) {
        Path file = whole(input);
        List<Path> namesakes = byName.get(end(file, 1));
        return IntStream.range(1, file.getNameCount())
                .mapToObj(count -> end(file, count))
                .filter(name -> namesakes.stream().noneMatch(other -> !other.equals(file) && other.endsWith(name)))
                .findFirst()
                .orElse(end(file, file.getNameCount()));
    }

    /** A message with such names, also for the files that lie beside an input, as a Lenstool project's do. */
    String in(String message) {
        String shared = message;
        for (Path input : inputs) {
            shared = shared.contains(input.toString()) ? shared.replace(input.toString(), of(input)) : shared;
        }
        for (Path input : inputs) {
            Path folder = input.getParent();
            if (folder != null && folder.getNameCount() > 1) {
                shared = shared.replace(folder + File.separator, "");
            }
        }
        return shared;
    }

    private static Path whole(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static String end(Path file, int count) {
        int names = file.getNameCount();
        return names == 0 ? file.toString() : file.subpath(names - count, names).toString();
    }
}
