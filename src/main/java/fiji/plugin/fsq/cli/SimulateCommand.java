package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.job.batch.JobOptions;
import fiji.plugin.fsq.job.batch.SimulateJob;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.SimulationOptions;
import java.util.List;

/** {@code fsq simulate}. */
final class SimulateCommand implements Subcommand {
    @Override
    public Usage usage() {
        return new Usage(
                "simulate",
                "Write mock clusters whose truth is known.",
                "",
                "",
                OptionTable.of(JobOptions.OUT).and(SimulationOptions.ALL));
    }

    @Override
    public int run(List<String> arguments, OptionValues values, Console console) {
        console.print(SimulateJob.run(values, values.get(JobOptions.OUT), console));
        return OK;
    }
}
