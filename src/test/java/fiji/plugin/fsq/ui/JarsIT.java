package fiji.plugin.fsq.ui;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.stream.Stream;
import net.imglib2.Interval;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.Context;

class JarsIT {
    private static final Path PLUGIN = Path.of("target", "FSQ_.jar");

    @ParameterizedTest
    @ValueSource(strings = {"FSQ_.jar", "fsq-cli.jar"})
    void aJarReadsWholeAsAStream(String name) throws IOException {
        Path file = Path.of("target", name);
        List<String> read = new ArrayList<>(List.of(JarFile.MANIFEST_NAME));
        try (JarInputStream stream = new JarInputStream(Files.newInputStream(file));
                JarFile jar = new JarFile(file.toFile())) {
            assertThat(stream.getManifest()).isNotNull();
            for (JarEntry entry = stream.getNextJarEntry(); entry != null; entry = stream.getNextJarEntry()) {
                assertThat(stream.readAllBytes())
                        .hasSize((int) jar.getEntry(entry.getName()).getSize());
                read.add(entry.getName());
            }
            assertThat(jar.stream().map(JarEntry::getName).filter(entry -> !entry.endsWith("/")))
                    .hasSizeGreaterThan(1000)
                    .isSubsetOf(read);
        }
    }

    @Test
    void everyClassOfThePluginLinksWithWhatFijiShips() throws IOException, ClassNotFoundException {
        URL[] fiji = Stream.concat(
                        Stream.of(PLUGIN.toUri().toURL()),
                        Stream.of(IJ.class, Context.class, Interval.class, StatUtils.class)
                                .map(type -> type.getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()))
                .toArray(URL[]::new);
        List<String> broken = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(fiji, ClassLoader.getPlatformClassLoader());
                JarFile jar = new JarFile(PLUGIN.toFile())) {
            List<String> classes = jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                    .toList();
            assertThat(classes).contains(FindCenter.class.getName());
            for (String name : classes) {
                try {
                    // Asking for its methods makes Java link and verify a class, and runs none of it.
                    Class.forName(name, false, loader).getDeclaredMethods();
                } catch (LinkageError e) {
                    broken.add(name + ": " + e);
                }
            }
        }
        assertThat(broken).isEmpty();
    }
}
