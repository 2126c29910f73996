package fiji.plugin.fsq.script;

import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/** Once {@link FindCenterCommand} has its catalog, SciJava would still open a dialog for the inputs that may be left out. */
@Plugin(type = PreprocessorPlugin.class, priority = Priority.VERY_LOW + 1)
public final class OptionalInputs extends AbstractPreprocessorPlugin {
    @Override
    public void process(Module module) {
        if (module.getDelegateObject() instanceof FindCenterCommand && module.isInputResolved("catalog")) {
            module.getInputs().keySet().forEach(module::resolveInput);
        }
    }
}
