package fiji.plugin.fsq.testing;

import ij.IJ;

/** Runs a macro file and returns, as Fiji's --headless --run does: Java then waits for each thread that is no daemon. */
public final class HeadlessLauncher {
    /** AWT's own threads end after a second without work. */
    private static final long PATIENCE_MILLIS = 10_000;

    private HeadlessLauncher() {}

    public static void main(String[] arguments) throws InterruptedException {
        IJ.runMacroFile(arguments[0]);
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (!thread.isDaemon() && thread != Thread.currentThread()) {
                thread.join(PATIENCE_MILLIS);
                if (thread.isAlive()) {
                    System.out.println("Java would wait forever for the thread " + thread.getName());
                    System.exit(1);
                }
            }
        }
    }
}
