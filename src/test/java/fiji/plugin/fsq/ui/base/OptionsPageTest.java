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
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** docs/options.md holds the tables that the commands declare. A run of this test leaves them in target/options.md. */
class OptionsPageTest {
    private static final Pattern MENU_ENTRY = Pattern.compile("\"([^\"]+)\", (\\S+)");

    @Test
    void thePageListsEveryOptionOfEveryCommandAsItIsDeclared() throws IOException, ReflectiveOperationException {
        List<String> sections = new ArrayList<>();
        sections.add(section("Analysis options", "", CenterOptions.ALL.options()));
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
                    section(entry.group(1), command.form().options().options()).ifPresent(sections::add);
                }
            }
        } finally {
            WindowManager.setTempCurrentImage(null);
        }
        Files.writeString(Path.of("target", "options.md"), String.join("\n", sections));
        assertThat(sections).hasSizeGreaterThan(8);
        assertThat(Files.readString(Path.of("docs", "options.md"))).contains(sections);
    }

    private static Optional<String> section(String label, List<Option<?>> options) {
        List<Option<?>> own = new ArrayList<>(options);
        boolean analyzes = options.containsAll(CenterOptions.ALL.options());
        if (analyzes) {
            own.removeAll(CenterOptions.ALL.options());
        }
        return Optional.of(section(label, analyzes ? "The analysis options, and:\n\n" : "", own))
                .filter(any -> !own.isEmpty());
    }

    private static String section(String title, String lead, List<Option<?>> options) {
        return "## " + title + "\n\n" + lead + "| option | meaning | value | default |\n| --- | --- | --- | --- |\n"
                + options.stream()
                        .map(option -> "| `" + option.name() + "` | " + option.help() + " | "
                                + option.type().expected() + " | "
                                + option.defaultText()
                                        .map(text -> "`" + text + "` ")
                                        .orElse("") + "|\n")
                        .collect(Collectors.joining())
                        .replace("*.ims*", "`*.ims*`");
    }
}
