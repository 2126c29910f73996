package fiji.plugin.fsq.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Other people's data, read in place. A test that asks for it is skipped where it is absent. */
public final class Reference {
    private static final Path ROOT =
            Path.of("..", "shared", "reference").toAbsolutePath().normalize();

    private Reference() {}

    public static Path path(String relative) {
        assumeTrue(Files.isDirectory(ROOT), "the reference data are not in ../shared/reference");
        return ROOT.resolve(relative);
    }

    /** The rows of a folder's expected.csv, by column name. */
    public static List<Map<String, String>> expected(String folder) {
        return rows(path(folder).resolve("expected.csv"));
    }

    /** Reads a CSV file with a header, independently of the code under test. */
    public static List<Map<String, String>> rows(Path csv) {
        try {
            List<String> lines = Files.readAllLines(csv);
            List<String> header = cells(lines.get(0));
            List<Map<String, String>> rows = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                List<String> cells = cells(line);
                Map<String, String> row = new LinkedHashMap<>();
                for (int i = 0; i < header.size(); i++) {
                    row.put(header.get(i), cells.get(i));
                }
                rows.add(row);
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1))
                .map(cell -> cell.startsWith("\"")
                        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                        : cell)
                .toList();
    }
}
