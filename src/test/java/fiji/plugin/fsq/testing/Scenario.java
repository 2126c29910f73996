package fiji.plugin.fsq.testing;

import java.util.List;

/**
 * What a user does in a running ImageJ. It is a public class that runs in ImageJ's JVM, where it can use ij, AssertJ
 * and the plugin's public classes, but not JUnit.
 */
public interface Scenario {
    void play(User user, List<String> arguments) throws Exception;
}
