package fiji.plugin.fsq.testing;

import ij.IJ;
import ij.ImageJ;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The main class of a scenario's JVM. Its arguments: the tests' class path, the scenario's name, and its arguments. */
public final class ScenarioLauncher {
    private ScenarioLauncher() {}

    public static void main(String[] arguments) {
        int exitCode = 1;
        try {
            // Embedded, it neither looks for another ImageJ nor listens for one.
            new ImageJ(null, ImageJ.EMBEDDED);
            List<URL> urls = new ArrayList<>();
            for (String entry : arguments[0].split(File.pathSeparator)) {
                urls.add(new File(entry).toURI().toURL());
            }
            new URLClassLoader(urls.toArray(URL[]::new), IJ.getClassLoader())
                    .loadClass(ScenarioLauncher.class.getPackageName() + ".User")
                    .getMethod("play", String.class, List.class)
                    .invoke(null, arguments[1], List.of(arguments).subList(2, arguments.length));
            exitCode = 0;
        } catch (IOException | ReflectiveOperationException e) {
            Objects.requireNonNullElse(e.getCause(), e).printStackTrace();
        } finally {
            Runtime.getRuntime().halt(exitCode);
        }
    }
}
