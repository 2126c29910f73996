package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.base.FsqException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The pages of docs/, which the build copies into the jar. */
final class Manual {
    /** One Markdown file, whose first line is its heading. */
    record Page(String file, String markdown) {
        String title() {
            return markdown.lines().findFirst().orElse(file).replaceFirst("^#+ *", "");
        }
    }

    private Manual() {}

    static List<Page> pages() {
        try {
            Path code = Path.of(Manual.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                return pagesIn(code.resolve("docs"));
            }
            try (FileSystem jar = FileSystems.newFileSystem(code)) {
                return pagesIn(jar.getPath("docs"));
            }
        } catch (IOException | URISyntaxException e) {
            throw new FsqException("The manual cannot be read from FSQ_.jar. Install the plugin again.", e);
        }
    }

    private static List<Page> pagesIn(Path folder) throws IOException {
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".md")).toList()) {
                pages.add(new Page(folder.relativize(file).toString(), Files.readString(file)));
            }
        }
        pages.sort(Comparator.comparing(Page::title));
        return pages;
    }
}
