package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits labels such as 1.2, 1a, a1 and Ao1 into system and image. How 2.1a splits depends on its neighbors. */
public final class ImageLabels {
    /** A label's two parts; the image is empty where it has only one. */
    record Parts(String system, String image) {}

    private static final Pattern NUMBERED = Pattern.compile("(\\d++)\\.(\\d++)(\\p{L}*+)[*∗†‡§?]*+");
    private static final Pattern MARKED = Pattern.compile("[*∗†‡§?(\\[ ]*+(\\p{L}?\\d[\\w.]*+)[*∗†‡§?)\\] ]*+");
    private static final Pattern PREFIXED = Pattern.compile("\\p{L}{1,2}+((\\d++)\\.\\d++\\p{L}*+)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d++,\\d++\\p{L}*+");
    private static final Pattern FLOAT = Pattern.compile("\\d++\\.(?:0++|\\d{6,}+|\\d++[eEdD][+-]?\\d++)");

    /** A system, perhaps a separator, and the last run of digits or of letters, with any marks of doubt after it. */
    private static final Pattern LAST_RUN =
            Pattern.compile("(?s)(.+?)[_−– /:-]?((?:(?<!\\p{Nd})\\p{Nd}++|(?<!\\p{L})\\p{L}++)[^\\p{L}\\p{Nd}]*+)");

    private static final Pattern IMAGE_ID = Pattern.compile("\\p{L}{0,2}+\\d++(?:\\.\\d{1,2}+\\p{L}?|\\.?\\p{L})");

    private final Set<String> prefixedSystems = new HashSet<>();
    private final Set<String> familiesOfKnots = new HashSet<>();
    private final Set<String> packedFamilies = new HashSet<>();
    private final Set<String> numberedFamilies = new HashSet<>();
    private final Set<String> all;

    /** Family 2 lists knots if it has 2.1a and 2.1b and no plain 2.2, or only such as 2.11, 2.12 and 2.21. */
    public ImageLabels(List<String> labels) {
        all = new HashSet<>(labels);
        Set<String> stems = new HashSet<>();
        Set<String> plain = new HashSet<>();
        Set<String> unpacked = new HashSet<>();
        for (String label : labels) {
            Matcher numbered = NUMBERED.matcher(label);
            if (numbered.matches()) {
                String family = numbered.group(1);
                String number = numbered.group(2);
                numberedFamilies.add(family);
                if (numbered.group(3).isEmpty()) {
                    plain.add(family);
                } else if (!stems.add(family + "." + number)) {
                    familiesOfKnots.add(family);
                }
                if (number.length() != 2
                        || number.indexOf('0') >= 0
                        || !numbered.group(3).isEmpty()) {
                    unpacked.add(family);
                } else if (all.containsAll(List.of(family + ".11", family + ".12", family + ".21"))) {
                    packedFamilies.add(family);
                }
            }
        }
        for (String label : labels) {
            Matcher prefixed = PREFIXED.matcher(label);
            if (prefixed.matches() && all.contains(prefixed.group(1))) {
                prefixedSystems.add(label.substring(0, prefixed.end(2)));
            }
        }
        familiesOfKnots.removeAll(plain);
        packedFamilies.removeAll(unpacked);
    }

    /** Without the marks of a footnote or of doubt around it, as in †2.3 or (2.3). */
    static String unmarked(String name) {

        if (Numbers.isNumber(name)) {
            return name;
        }
        Matcher marked = MARKED.matcher(name);
        return marked.matches() ? marked.group(1) : name;
    }

    public String systemOf(String label) {
        return split(label).system();
    }

    /** A label that repeats names its system. */
    static List<String> systemsOf(List<String> labels) {
        return repeat(labels)
                ? labels
                : labels.stream().map(new ImageLabels(labels)::systemOf).toList();
    }

    /** Whether most of them occur more than once, and so name systems rather than images. */
    public static boolean repeat(List<String> labels) {
        Set<String> seen = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        labels.stream().filter(label -> !seen.add(label)).forEach(repeated::add);
        return 2 * labels.stream().filter(repeated::contains).count() > labels.size();
    }

    /** Whether these are such as 1.1, 1.2 and 2.1, whatever their column is called: most systems have a first image. */
    public static boolean areImageIds(List<String> cells) {
        if (cells.isEmpty() || !cells.stream().allMatch(IMAGE_ID.asMatchPredicate()) || repeat(cells)) {
            return false;
        }
        List<Parts> parts = cells.stream().map(new ImageLabels(cells)::split).toList();
        List<String> systems = parts.stream().map(Parts::system).toList();
        long firsts =
                parts.stream().filter(part -> part.image().matches("[1aA]")).count();
        return repeat(systems) && 3 * firsts > 2 * systems.stream().distinct().count();
    }

    /** Undoes what programs do to a name that looks like a number: 1,2 is 1.2, and 3.000000 is 3. */
    public static String tidy(String name) {

        String dotted = name.indexOf(',') > 0 && DECIMAL_COMMA.matcher(name).matches() ? name.replace(',', '.') : name;
        boolean fromFloat = dotted.indexOf('.') > 0 && FLOAT.matcher(dotted).matches();
        return fromFloat && Numbers.isNumber(dotted) ? Text.significant(Numbers.parse(dotted), 12) : dotted;
    }

    /** The same for a label, in which 1.0 is image 0 of system 1. */
    public static String tidyLabel(String label) {
        String tidy = tidy(label);
        return label.length() == tidy.length() + ".0".length() && Numbers.isWhole(label) ? tidy + ".0" : tidy;
    }

    /** Whether it takes more than a cut at its dot to read it, so that the user should be told how it was read. */
    static boolean isSubtle(String label, Parts parts) {
        Matcher numbered = NUMBERED.matcher(label);
        return numbered.matches()
                ? !numbered.group(3).isEmpty() || parts.system().contains(".")
                : !label.startsWith(parts.system());
    }

    Parts split(String marked) {
        String label = marked.isEmpty() || Character.isLetterOrDigit(marked.charAt(0)) ? marked : unmarked(marked);
        Matcher prefixed = PREFIXED.matcher(label);
        // The c of c2.3 marks a candidate, if system 2 lacks that image and every other of c2.
        if (prefixed.matches()
                && numberedFamilies.contains(prefixed.group(2))
                && !prefixedSystems.contains(label.substring(0, prefixed.end(2)))) {
            return split(prefixed.group(1));
        }
        Matcher numbered = NUMBERED.matcher(label);
        if (numbered.matches() && packedFamilies.contains(numbered.group(1))) {
            return cut(label, numbered.end(1) + 2, 0);
        }
        if (numbered.matches()) {
            return familiesOfKnots.contains(numbered.group(1))
                    ? cut(label, numbered.end(2), 0)
                    : cut(label, numbered.end(1), 1);
        }
        int dot = label.lastIndexOf('.');
        if (dot >= 0 && dot < label.length() - 1) {
            return cut(label, dot, 1);
        }
        Matcher run = LAST_RUN.matcher(label);
        return run.matches() ? new Parts(run.group(1), run.group(2)) : new Parts(label, "");
    }

    private static Parts cut(String label, int at, int gap) {
        return new Parts(label.substring(0, at), label.substring(at + gap));
    }
}
