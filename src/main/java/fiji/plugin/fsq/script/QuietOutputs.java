package fiji.plugin.fsq.script;

import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPostprocessorPlugin;
import org.scijava.module.process.PostprocessorPlugin;
import org.scijava.plugin.Plugin;

/** The outputs of {@link FindCenterCommand} are for its script. SciJava would try to show each, and complain of the tables. */
@Plugin(type = PostprocessorPlugin.class, priority = Priority.HIGH)
public final class QuietOutputs extends AbstractPostprocessorPlugin {
    @Override
    public void process(Module module) {
        if (module.getDelegateObject() instanceof FindCenterCommand) {
            module.getOutputs().keySet().forEach(module::resolveOutput);
        }
    }
}
