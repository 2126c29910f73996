package fiji.plugin.fsq.cli;

import java.io.PrintWriter;
import java.io.StringWriter;

/** One call of the command line inside this JVM. */
record Run(int exitCode, String out, String err) {
    static Run of(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = new Main(new Console(new PrintWriter(out), new PrintWriter(err), false)).run(arguments);
        return new Run(exitCode, out.toString(), err.toString());
    }
}
