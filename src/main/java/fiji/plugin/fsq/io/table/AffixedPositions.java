package fiji.plugin.fsq.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Position columns that are known only as a pair with the same affix, such as RA_IMG and DEC_IMG. */
final class AffixedPositions {
    private static final List<List<String>> PAIRS =
            List.of(List.of("ra", "dec"), List.of("ra", "de"), List.of("alpha", "delta"), List.of("x", "y"));

    /** Errors, proper motions, and the positions of something else than the row's own object. */
    private static final Pattern OTHER =
            Pattern.compile("e|d|s|pm|(?:err|sig|unc|rms|res|off|diff|min|max|src|sou|mod|pred|fit|lens|cl|bcg|ref).*");

    private AffixedPositions() {}

    /** The same names, with the stems of the first such pair made plain. */
    static List<ColumnName> madePlain(List<ColumnName> names) {
        List<String> stems = names.stream().map(ColumnName::stem).toList();
        for (List<String> pair : PAIRS) {
            for (int place = 0; place < names.size(); place++) {
                String stem = stems.get(place);
                String first = pair.get(0);
                boolean suffixed = stem.startsWith(first);
                if (!suffixed && !stem.endsWith(first)
                        || "x".equals(first) && !names.get(place).mentions("x")) {
                    continue;
                }
                String affix =
                        suffixed ? stem.substring(first.length()) : stem.substring(0, stem.length() - first.length());
                int partner = stems.indexOf(suffixed ? pair.get(1) + affix : affix + pair.get(1));
                if (partner >= 0 && !OTHER.matcher(affix).matches()) {
                    List<ColumnName> plain = new ArrayList<>(names);
                    plain.set(place, names.get(place).withStem(first));
                    plain.set(partner, names.get(partner).withStem(pair.get(1)));
                    return plain;
                }
            }
        }
        return names;
    }
}
