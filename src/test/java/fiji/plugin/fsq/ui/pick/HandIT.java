package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.testing.RealImageJ;
import fiji.plugin.fsq.testing.SampleFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandIT {
    @Test
    void aHaloAGalaxyAndTwoDelaysGiveH0AndComeBackFromATiff(@TempDir Path home) {
        RealImageJ.in(home)
                .play(
                        HandScenario.class,
                        SampleFiles.SAMPLES.toString(),
                        SampleFiles.truth().get("redshift"));
    }
}
