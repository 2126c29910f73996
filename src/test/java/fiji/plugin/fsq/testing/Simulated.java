package fiji.plugin.fsq.testing;

import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.SimulationOptions;
import java.util.Optional;

/** Mock clusters for tests, from options as a macro writes them. */
public final class Simulated {
    private Simulated() {}

    public static OptionValues options(String macroOptions) {
        return SimulationOptions.ALL.parse(MacroOptions.parse(macroOptions, name -> Optional.empty()));
    }

    public static MockCluster cluster(String macroOptions) {
        return MockCluster.simulate(options(macroOptions), 0);
    }
}
