package fiji.plugin.fsq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.testing.QuickJvm;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One run of a command in a process of its own, with what it printed on either stream. */
record Launch(int exitCode, String output) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final Path JAR = Path.of("target", "fsq-cli.jar").toAbsolutePath();

    private static final int PATIENCE_MINUTES = 3;

    static Launch ofJar(Path folder, List<String> jvmOptions, String... arguments) {
        List<String> command = new ArrayList<>(jvmOptions);
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(List.of(arguments));
        return ofJava(folder, command);
    }

    static Launch ofJava(Path folder, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(QuickJvm.OPTIONS);
        command.addAll(arguments);
        return of(new ProcessBuilder(command).directory(folder.toFile()), "");
    }

    static Launch of(ProcessBuilder builder, String input) {
        builder.environment().remove("DISPLAY");
        try {
            Path log = Files.createTempFile("fsq", ".log");
            Process process = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                try (OutputStream keyboard = process.getOutputStream()) {
                    keyboard.write(input.getBytes(StandardCharsets.UTF_8));
                }
                assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                        .as("ends by itself")
                        .isTrue();
                return new Launch(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
            } finally {
                process.destroyForcibly();
                Files.delete(log);
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    Launch succeeded() {
        assertThat(exitCode).as(output).isZero();
        return this;
    }
}
