package fiji.plugin.fsq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.io.catalog.MemberReader;
import fiji.plugin.fsq.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.json.JSONArray;
import org.json.JSONObject;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary files that a release misread. Each gives the result of a clean file, or says what is wrong. */
class InputCasesTest {
    private static final Map<List<String>, Path> CLEAN_RUNS = new HashMap<>();

    @TempDir
    static Path folder;

    private static Path file(String name) {
        return Reference.path("../inputs/cases").resolve(name).normalize();
    }

    static Stream<Arguments> cases() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (String set : List.of("../cases/", "../surveys/")) {
            JSONArray cases = new JSONArray(Files.readString(file(set + "cases.json")));
            IntStream.range(0, cases.length())
                    .mapToObj(cases::getJSONObject)
                    .forEach(each -> all.add(Arguments.of(Named.of(each.getString("name"), each), set)));
        }
        return all.stream();
    }

    /** The arguments, with the files among them in their set's folder. */
    private static List<String> words(JSONArray array, String set) {
        return IntStream.range(0, array.length())
                .mapToObj(array::getString)
                .map(word -> Files.isRegularFile(file(set + word)) ? set + word : word)
                .toList();
    }

    private static Path run(List<String> words) {
        Path out = folder.resolve(Integer.toHexString(words.hashCode()));
        List<String> arguments = new ArrayList<>(List.of("center", "--out", out.toString()));
        words.forEach(word ->
                arguments.add(Files.isRegularFile(file(word)) ? file(word).toString() : word));
        // How a file is read does not depend on the number of drawn lenses.
        arguments.addAll(List.of("--peak-draws", "100"));
        if (!words.contains("--save")) {
            arguments.addAll(List.of("--save", words.contains("--targets") ? "table,model" : "table"));
        }
        Run.of(arguments.toArray(String[]::new));
        return out;
    }

    private static Map<String, String> result(Path out) {
        return Reference.rows(out.resolve("results.csv")).get(0);
    }

    private static List<Map<String, String>> targets(Path out) throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return Reference.rows(files.filter(file -> file.endsWith("targets.csv"))
                    .findFirst()
                    .orElseThrow());
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aCaseEqualsItsCleanRunOrNamesItsCause(JSONObject given, String set) throws IOException {
        Path out = run(words(given.getJSONArray("args"), set));
        Map<String, String> result = result(out);

        if (given.has("must_say")) {
            assertThat(result.get("status")).isNotEqualTo("ok");
            assertThat(result.get("message").replace(file("").toString(), ""))
                    .containsPattern(given.getString("must_say"));
            return;
        }
        Path cleanOut = CLEAN_RUNS.computeIfAbsent(words(given.getJSONArray("same_as"), set), InputCasesTest::run);
        Map<String, String> clean = result(cleanOut);
        assertThat(result.get("status")).isEqualTo(clean.get("status"));
        for (String column : List.of("x", "y", "a68")) {
            assertThat(Reference.number(result, column))
                    .as(column)
                    .isCloseTo(Reference.number(clean, column), within(0.01));
        }
        if (given.getJSONArray("args").toList().contains("--targets")) {
            assertThat(targets(out)).isNotEmpty().isEqualTo(targets(cleanOut));
        }
        if (given.has("compare")) {
            assertThat(out.resolve(given.getString("compare")))
                    .hasSameBinaryContentAs(cleanOut.resolve(given.getString("compare")));
        }
    }

    @Test
    void theMembersThatARunWritesReadBackAsMembers() {
        Path out = run(List.of("clean.csv", "--members", "clean_members.csv", "--method", "halos", "--save", "model"));
        Catalog images = CatalogReader.read(file("clean.csv"));
        List<MemberGalaxy> given =
                MemberReader.addTo(images, file("clean_members.csv")).cluster().members();

        Catalog back = MemberReader.addTo(images, out.resolve("clean_csv/members.csv"));

        assertThat(back.warnings()).isEmpty();
        assertThat(back.cluster().members())
                .hasSameSizeAs(given)
                .allSatisfy(member -> assertThat(given)
                        .anyMatch(other -> other.position().distanceTo(member.position()) < 1e-3
                                && other.magnitude() == member.magnitude()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf_cdots.txt", "ap_skycoord_mrt.txt"})
    void aTableFromAPdfOrFromAstropyGivesTheCleanCenter(String name) {
        Map<String, String> result = result(run(List.of(name, "--method", "fsq")));
        Map<String, String> clean =
                result(CLEAN_RUNS.computeIfAbsent(List.of("../clean.csv", "--method", "fsq"), InputCasesTest::run));

        assertThat(result.get("quads")).isEqualTo("5");
        for (String column : List.of("ra_deg", "dec_deg")) {
            assertThat(Reference.number(result, column)).isCloseTo(Reference.number(clean, column), within(2e-5));
        }
    }
}
