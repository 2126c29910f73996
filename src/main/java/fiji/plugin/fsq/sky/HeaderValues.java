package fiji.plugin.fsq.sky;

import fiji.plugin.fsq.base.FsqException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The values of a FITS header by keyword, with text unquoted. Errors are clauses, for the caller to place. */
public record HeaderValues(Map<String, String> values) {
    public HeaderValues {
        values = Map.copyOf(values);
    }

    public boolean has(String key) {
        return !text(key).isEmpty();
    }

    /** In upper case; empty where the card is absent. */
    public String text(String key) {
        return values.getOrDefault(key, "").strip().toUpperCase(Locale.ROOT);
    }

    public double number(String key, double absent) {
        return has(key) ? number(key) : absent;
    }

    public double number(String key) {
        if (!has(key)) {
            throw new FsqException("its header lacks " + key);
        }
        String problem = "its " + key + " is \"" + values.get(key) + "\", which is no number";
        try {
            double value = new BigDecimal(text(key).replace('D', 'E')).doubleValue();
            if (Double.isInfinite(value)) {
                throw new FsqException(problem);
            }
            return value;
        } catch (NumberFormatException e) {
            throw new FsqException(problem, e);
        }
    }

    List<String> keysLike(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return values.keySet().stream()
                .filter(pattern.asMatchPredicate())
                .sorted()
                .toList();
    }
}
