package fiji.plugin.fsq.base;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Files that are packed in the jar. */
public final class Resources {
    private Resources() {}

    public static Properties properties(Class<?> beside, String name) {
        try (InputStream stream = beside.getResourceAsStream(name)) {
            Properties properties = new Properties();
            properties.load(stream);
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
