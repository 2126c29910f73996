package fiji.plugin.fsq.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Starts ImageJ in a JVM of its own, with target/FSQ_.jar alone in its plugins folder and only the libraries that
 * Fiji ships. Its working directory, home and preferences are the given folder.
 */
public final class RealImageJ {
    /** What a run printed, on either stream. */
    public record Outcome(int exitCode, String output) {}

    private static final long PATIENCE_MINUTES = 3;

    private final Path home;
    private final List<String> jvmOptions = new ArrayList<>();
    private Path imgLib2 = locationOf("net.imglib2.img.Img");

    private RealImageJ(Path home) {
        this.home = home.toAbsolutePath();
    }

    public static RealImageJ in(Path home) {
        return new RealImageJ(home);
    }

    public RealImageJ withImgLib2(Path jar) {
        imgLib2 = jar.toAbsolutePath();
        return this;
    }

    public RealImageJ withJvmOptions(String... options) {
        jvmOptions.addAll(List.of(options));
        return this;
    }

    /** Runs a macro as Fiji's --headless does. ImageJ reads the macro as Latin-1, and exits with 0 even if it fails. */
    public Outcome runHeadless(String macro) {
        return headless(List.of(), "ij.ImageJ", "-batch", macroFile(macro));
    }

    /** The same with Fiji's logging, and with no exit but Java's own. */
    public Outcome runHeadlessToItsEnd(String macro) {
        Path logging = Path.of("target", "fiji-logging").toAbsolutePath();
        return headless(
                List.of(
                        alone(HeadlessLauncher.class),
                        locationOf("org.slf4j.Logger"),
                        logging.resolve("logback-classic.jar"),
                        logging.resolve("logback-core.jar")),
                HeadlessLauncher.class.getName(),
                macroFile(macro));
    }

    private Outcome headless(List<Path> moreClassPath, String... launch) {
        // Patched ImageJ loads plugins from the class path, where Fiji's launcher puts them.
        Path patcher = locationOf("net.imagej.patcher.LegacyInjector");
        List<Path> classPath =
                new ArrayList<>(List.of(patcher, locationOf("javassist.ClassPool"), home.resolve("plugins/FSQ_.jar")));
        classPath.addAll(moreClassPath);
        Stream<String> patched = Stream.of(
                "-Djava.awt.headless=true",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-javaagent:" + patcher + "=init");
        return finish(java(classPath, Stream.concat(patched, Stream.of(launch)).toArray(String[]::new)));
    }

    /** Runs a macro in plain ImageJ with -batch: there is a display, but nobody to close a dialog. */
    public Outcome runBatch(String macro) {
        return onADisplay(java(List.of(), "ij.ImageJ", "-batch", macroFile(macro)));
    }

    /** Plays a scenario in ImageJ's real windows, and fails with its output if it throws. */
    public Outcome play(Class<? extends Scenario> scenario, String... arguments) {
        String testClassPath = Stream.of(
                        scenario.getName(),
                        "org.assertj.core.api.Assertions",
                        "org.opentest4j.AssertionFailedError",
                        "com.formdev.flatlaf.FlatLaf")
                .map(name -> locationOf(name).toString())
                .collect(Collectors.joining(File.pathSeparator));
        Stream<String> launch = Stream.of(
                "-Dfsq.screenshots=" + Path.of("target", "screenshots").toAbsolutePath(),
                ScenarioLauncher.class.getName(),
                testClassPath,
                scenario.getName());
        Outcome outcome = onADisplay(java(
                List.of(alone(ScenarioLauncher.class)),
                Stream.concat(launch, Stream.of(arguments)).toArray(String[]::new)));
        assertThat(outcome.exitCode()).as(outcome.output()).isZero();
        assertThat(outcome.output()).doesNotContain("Exception in thread");
        return outcome;
    }

    private Outcome onADisplay(ProcessBuilder builder) {
        return Displays.onAFreeOne(variables -> {
            builder.environment().putAll(variables);
            return finish(builder);
        });
    }

    private String macroFile(String macro) {
        try {
            return Files.writeString(home.resolve("test.ijm"), macro, StandardCharsets.ISO_8859_1)
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The other test classes stay off the class path, so that they can see the plugin through ImageJ's loader. */
    private Path alone(Class<?> launcher) {
        String file = launcher.getName().replace('.', '/') + ".class";
        copy(
                locationOf(launcher.getName()).resolve(file),
                home.resolve("launcher").resolve(file));
        return home.resolve("launcher");
    }

    private ProcessBuilder java(List<Path> moreClassPath, String... arguments) {
        copy(Path.of("target", "FSQ_.jar"), home.resolve("plugins/FSQ_.jar"));
        List<Path> classPath = new ArrayList<>(moreClassPath);
        classPath.add(imgLib2);
        Stream.of("ij.IJ", "org.scijava.Context", "org.scijava.parsington.Token", "org.apache.commons.math3.Field")
                .forEach(name -> classPath.add(locationOf(name)));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "-Duser.home=" + home,
                "-Dplugins.dir=" + home,
                "-cp",
                classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
        command.addAll(QuickJvm.OPTIONS);
        command.addAll(jvmOptions);
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    }

    private Outcome finish(ProcessBuilder builder) {
        Path log = home.resolve("imagej.log");
        try {
            Process process = builder.redirectOutput(log.toFile()).start();
            try {
                boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
                String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
                assertThat(ended)
                        .as("ImageJ hangs, after printing:%n%s", output)
                        .isTrue();
                return new Outcome(process.exitValue(), output);
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void copy(Path from, Path to) {
        try {
            Files.createDirectories(to.getParent());
            Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path locationOf(String className) {
        try {
            Class<?> type = Class.forName(className, false, RealImageJ.class.getClassLoader());
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (ClassNotFoundException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
