package fiji.plugin.fsq.ui.base;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.option.Option;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.PointRoi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** docs/options.md holds the tables that the commands declare. A run of this test leaves them in target/options.md. */
class OptionsPageTest {
    private static final Pattern MENU_ENTRY = Pattern.compile("\"([^\"]+)\", (\\S+)");

    @Test
    void thePageListsEveryOptionOfEveryCommandAsItIsDeclared() throws IOException, ReflectiveOperationException {
        List<String> sections = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        sections.add(section("Analysis options", List.of(), CenterOptions.ALL.options(), listed));
        ImagePlus clicked = IJ.createImage("picture", 8, 8, 1, 8);
        clicked.setRoi(new PointRoi(new int[] {1, 6, 2, 5}, new int[] {1, 6, 5, 2}, 4));
        WindowManager.setTempCurrentImage(clicked);
        try {
            Matcher entry = MENU_ENTRY.matcher(Files.readString(Path.of("plugins.config")));
            while (entry.find()) {
                Class<?> type = Class.forName(entry.group(2));
                if (MenuCommand.class.isAssignableFrom(type)) {
                    MenuCommand command =
                            type.asSubclass(MenuCommand.class).getConstructor().newInstance();
                    section(entry.group(1), command.form().options().options(), listed)
                            .ifPresent(sections::add);
                }
            }
        } finally {
            WindowManager.setTempCurrentImage(null);
        }
        Files.writeString(Path.of("target", "options.md"), String.join("\n", sections));
        assertThat(sections).hasSizeGreaterThan(8);
        assertThat(Files.readString(Path.of("docs", "options.md"))).contains(sections);
    }

    private static Optional<String> section(String label, List<Option<?>> options, Set<String> listed) {
        List<Option<?>> own = new ArrayList<>(options);
        List<String> above = new ArrayList<>();
        if (options.containsAll(CenterOptions.ALL.options())) {
            own.removeAll(CenterOptions.ALL.options());
            above.add("the analysis options");
        }
        own.stream()
                .filter(option -> listed.contains(row(option)))
                .forEach(option -> above.add("`" + option.name() + "`"));
        own.removeIf(option -> listed.contains(row(option)));
        return Optional.of(section(label, above, own, listed)).filter(any -> !options.isEmpty());
    }

    /** An option that several commands share is explained once. */
    private static String section(String title, List<String> above, List<Option<?>> options, Set<String> listed) {
        List<String> rows = options.stream().map(OptionsPageTest::row).toList();
        listed.addAll(rows);
        return "## " + title + "\n" + (above.isEmpty() ? "" : "\nAs above: " + String.join(", ", above) + ".\n")
                + (rows.isEmpty()
                        ? ""
                        : "\n| option, with its default | meaning |\n| --- | --- |\n" + String.join("", rows));
    }

    private static String row(Option<?> option) {
        return "| `" + option.name()
                + option.defaultText().map(text -> "=" + text).orElse("") + "` | "
                + option.helpWithChoices().replace("*.ims*", "`*.ims*`") + " |\n";
    }
}
