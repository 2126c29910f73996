package fiji.plugin.fsq.io.text;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the markup off a row of a LaTeX table, and leaves its cells between ampersands. */
final class LatexCells {
    /** An argument, with braces two deep inside it. */
    private static final String GROUP = "\\{(?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+})*+})*+}";

    private static final String OPTIONAL = "(?:\\[[^\\]]*+]|\\([lr]++\\))*+";
    private static final Pattern SPANNING =
            Pattern.compile("\\\\multicolumn\\s*+\\{(\\d{1,2})}" + GROUP + "(" + GROUP + ")");
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]++)\\*?");

    private static final Map<String, String> SYMBOLS = Stream.of(
                    ("pm ±,sim ~,approx ~,simeq ~,alpha α,delta δ,Delta Δ,mu μ,theta theta,nodata ...,ldots ...,dots ...,cdots ...,"
                                    + "textminus -,textendash -,textemdash -,circ °,degr °,arcdeg °,deg deg,arcmin ′,prime ′,arcsec ″,farcs .,farcm .,fs .,fdg .,"
                                    + "dagger *,dag *,ddagger *,ddag *,star *,ast *,ditto 〃,textquotedbl 〃,gt >,lt <,geq >,leq <,gtrsim >,lesssim <")
                            .split(","))
            .collect(Collectors.toMap(pair -> pair.split(" ")[0], pair -> pair.split(" ")[1]));

    private record Rule(Pattern pattern, String replacement) {}

    private static final List<Rule> BEFORE_SYMBOLS = List.of(
            rule("\\\\&", "and"),
            rule("\\\\[,;:! ]|~", " "),
            rule("\\\\([_#%*])", "$1"),
            rule("\\\\begin" + GROUP + "(?:" + OPTIONAL + GROUP + ")*+", ""),
            rule(
                    "\\\\(?:end|label|ref|cite\\w*+|[hv]?phantom|[hv]space\\*?|noalign|c(?:line|midrule)|(?:text|cell|row)?color|footnote)"
                            + OPTIONAL + GROUP,
                    ""),
            rule(
                    "\\\\multirow" + OPTIONAL + GROUP + "(?:\\*|" + GROUP + ")" + OPTIONAL + "|\\\\footnotemark"
                            + OPTIONAL,
                    ""),
            rule("\\\\(?:tablenotemark|tablefootmark|tnote|textsuperscript)", "^"));

    private static final List<Rule> AFTER_SYMBOLS = List.of(
            rule(
                    "\\^\\{\\s*+\\+([\\d.]++)}\\s*+_\\{[^{}]*+}|_\\{\\s*+-[^{}]*+}\\s*+\\^\\{\\s*+\\+([\\d.]++)}",
                    "±$1$2"),
            rule("\\^\\{?[\\s{]*+h[\\s}]*+\\$?\\s*+(\\d++)\\$?\\^\\{?[\\s{]*+m[\\s}]*+", ":$1:"),
            rule("\\^[{\\s]*+([°′″]++)}?", "$1"),
            rule("′′", "″"),
            // A footnote's letter mostly credits a source; a star, or a word such as phot, doubts the value.
            rule("\\^(?:\\{[\\s{$]*+(?:\\*++|ph?|phot|mod|model)[\\s$]*+}++|[*p])", "*"),
            rule("\\^(?:" + GROUP + "|\\w)|[{}$]", ""),
            rule("(?<=^|&)\\s*+(?:\"|''|``|-\"-)\\s*+(?=&|$)", " 〃 "),
            rule("(?<=&|^)\\s*+([+−–-]++)\\s++(?=\\d)", " $1"));

    private LatexCells() {}

    static String plain(String row) {
        String text = SPANNING.matcher(applied(BEFORE_SYMBOLS, row))
                .replaceAll(span -> Matcher.quoteReplacement(span.group(2)
                        + "&".repeat(Math.max(0, Integer.parseInt(span.group(1)) - 1))));
        return applied(
                AFTER_SYMBOLS, COMMAND.matcher(text).replaceAll(command -> SYMBOLS.getOrDefault(command.group(1), "")));
    }

    private static String applied(List<Rule> rules, String text) {
        String changed = text;
        for (Rule rule : rules) {
            changed = rule.pattern.matcher(changed).replaceAll(rule.replacement);
        }
        return changed;
    }

    private static Rule rule(String regex, String replacement) {
        return new Rule(Pattern.compile(regex), replacement);
    }
}
