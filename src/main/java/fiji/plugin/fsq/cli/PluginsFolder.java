package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.io.SafeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Lets the ImageJ inside the runnable jar find the menu commands, which it looks for only in a plugins folder. */
final class PluginsFolder {
    private static final String CONFIG = "plugins.config";

    private PluginsFolder() {}

    /** The jar in this folder holds only the menu; the classes come from the class path. */
    static void install() {
        try (InputStream config = PluginsFolder.class.getResourceAsStream("/" + CONFIG)) {
            Path home = Files.createTempDirectory("fsq-");
            Path plugins = Files.createDirectory(home.resolve("plugins"));
            Path jar = plugins.resolve("FSQ_.jar");
            Stream.of(home, plugins, jar).forEach(path -> path.toFile().deleteOnExit());
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
                zip.putNextEntry(new ZipEntry(CONFIG));
                config.transferTo(zip);
            }
            System.setProperty("plugins.dir", home.toString());
        } catch (IOException e) {
            throw SafeFile.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }
}
