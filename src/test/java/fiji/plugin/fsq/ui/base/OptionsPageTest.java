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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** docs/options.md holds the tables that the commands declare. A run of this test leaves them in target/options.md. */
class OptionsPageTest {
    private static final Pattern MENU_ENTRY = Pattern.compile("\"([^\"]+)\", (\\S+)");

    @Test
    void thePageExplainsTheAnalysisOptionsAndNamesAllOthers() throws IOException, ReflectiveOperationException {
        String analysis =
                CenterOptions.ALL.options().stream().map(OptionsPageTest::row).collect(Collectors.joining());
        List<String> commands = new ArrayList<>();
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
                    List<Option<?>> options = command.form().options().options();
                    if (!options.isEmpty()) {
                        commands.add("| " + entry.group(1) + " | " + names(options) + " |\n");
                    }
                }
            }
        } finally {
            WindowManager.setTempCurrentImage(null);
        }
        Files.writeString(Path.of("target", "options.md"), analysis + "\n" + String.join("", commands));
        assertThat(commands).hasSizeGreaterThan(8);
        assertThat(Files.readString(Path.of("docs", "options.md")))
                .contains(analysis)
                .contains(commands);
    }

    private static String names(List<Option<?>> options) {
        boolean analyzes = options.containsAll(CenterOptions.ALL.options());
        return options.stream()
                .filter(option -> !analyzes || !CenterOptions.ALL.options().contains(option))
                .map(option -> "`" + option.name() + "`")
                .collect(Collectors.joining(", ", analyzes ? "the analysis options, " : "", ""));
    }

    private static String row(Option<?> option) {
        return "| `" + option.name()
                + option.defaultText().map(text -> "=" + text).orElse("") + "` | " + option.helpWithChoices() + " |\n";
    }
}
