package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionValues;
import ij.Prefs;
import java.util.HashMap;
import java.util.Map;

/** What was last typed into a dialog, kept in ImageJ's preferences. Macros never see it. */
record RememberedValues(String label, CommandForm form) {
    Map<String, String> recall() {
        Map<String, String> texts = new HashMap<>();
        for (Option<?> option : form.options().options()) {
            texts.put(option.name(), form.presetOf(option).orElseGet(() -> Prefs.get(key(option), "")));
        }
        return texts;
    }

    void keep(OptionValues values) {
        for (Option<?> option : form.options().options()) {
            if (form.presetOf(option).isEmpty()) {
                Prefs.set(key(option), values.given().get(option.name()));
            }
        }
    }

    private String key(Option<?> option) {
        return "fsq." + label.replaceAll("\\W", "") + "." + option.name();
    }
}
