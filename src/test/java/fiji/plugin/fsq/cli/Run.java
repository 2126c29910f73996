package fiji.plugin.fsq.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** One call of the command line inside this JVM. */
record Run(int exitCode, String out, String err) {
    static Run of(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = new Main(new Console(out, err, StandardCharsets.UTF_8, false)).run(arguments);
        return new Run(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
