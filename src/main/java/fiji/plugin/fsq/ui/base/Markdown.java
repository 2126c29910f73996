package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.base.Text;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.ImageIcon;

/** The Markdown that the manual uses, as the HTML that Swing can show. Fiji ships no Markdown library. */
final class Markdown {
    private static final String STYLE = "<style>p, div, table {margin-top: 8px} td, th {text-align: left}"
            + " th, div {background: #%06x} div {padding: 6px} td {border-top: 1px solid #%1$06x} a {color: #%06x}"
            + " ul, ol {margin-left: 18px} li {margin-bottom: 4px} h1, h2, h3 {margin-bottom: 0}</style>";
    private static final int PAGE_WIDTH = 720;
    private static final int RGB = 0xFFFFFF;
    private static final Pattern BLOCK = Pattern.compile(
            "^```.*\\n(?<fenced>(?s:.*?))^```.*|(?<indented>(?:^ {4}.*\\n?)++)|^(?<level>#{1,6}) +(?<heading>.*)"
                    + "|(?<table>(?:^\\|.*\\n?)++)|(?<list>(?:^(?:[-*]|\\d+\\.) .*\\n?(?:^ +\\S.*\\n?)*+)++)"
                    + "|(?:^(?![-*] |\\||```|#+ ).*\\S.*\\n?)++",
            Pattern.MULTILINE);
    private static final Pattern SPAN = Pattern.compile(
            "`(?<code>[^`]+)`|\\*\\*(?<bold>.+?)\\*\\*|\\*(?<italic>\\p{L}[^*]*)\\*"
                    + "|(?<picture>!)?\\[(?<label>[^\\]]*)\\]\\((?<target>[^)]*)\\)",
            Pattern.DOTALL);

    private Markdown() {}

    static String toHtml(String markdown) {
        String style =
                Text.format(STYLE, Theme.shade().getRGB() & RGB, Theme.link().getRGB() & RGB);
        StringBuilder html = new StringBuilder("<html><head>" + style + "</head><body>");
        Matcher block = BLOCK.matcher(markdown.replace("\r", "")
                .replaceAll("(?s)<!--.*?-->", "")
                .replace("&", "&amp;")
                .replace("<", "&lt;"));
        while (block.find()) {
            html.append(block(block));
        }
        return html + "</body></html>";
    }

    private static String block(Matcher block) {
        if (block.group("fenced") != null) {
            return code(block.group("fenced"));
        }
        if (block.group("indented") != null) {
            return code(block.group());
        }
        if (block.group("heading") != null) {
            return heading(block.group("level").length(), block.group("heading"));
        }
        if (block.group("table") != null) {
            return table(block.group().lines().toList());
        }
        if (block.group("list") != null) {
            List<String> items = List.of(block.group().split("(?m)^([-*]|\\d+\\.) "));
            return tag(
                    Character.isDigit(block.group().charAt(0)) ? "ol" : "ul",
                    each("li", items.stream().skip(1)));
        }
        return tag("p", spans(block.group()));
    }

    /** Its anchor is the one that GitHub gives it, so the same links serve there and here. */
    private static String heading(int level, String text) {
        String anchor =
                text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d_ -]", "").replace(' ', '-');
        return Text.format("<h%d><a name=\"%s\">%s</a></h%1$d>", level, anchor, spans(text));
    }

    /** Not a pre, whose longest line would set the width of the whole page. */
    private static String code(String lines) {
        return tag(
                "div",
                tag(
                        "code",
                        lines.stripTrailing()
                                .stripIndent()
                                .replace("  ", "&nbsp; ")
                                .replace("\n", "<br>")));
    }

    private static String table(List<String> rows) {
        StringBuilder html = new StringBuilder("<table cellspacing=0 cellpadding=4>");
        for (int row = 0; row < rows.size(); row++) {
            if (row != 1) {
                Stream<String> cells = Stream.of(rows.get(row).substring(1).split("(?<!\\\\)\\|"));
                html.append(tag("tr", each(row == 0 ? "th" : "td", cells.map(cell -> cell.replace("\\|", "|")))));
            }
        }
        return html + "</table>";
    }

    private static String each(String name, Stream<String> texts) {
        return texts.map(text -> tag(name, spans(text))).collect(Collectors.joining());
    }

    private static String spans(String text) {
        Matcher span = SPAN.matcher(text.strip());
        return span.replaceAll(found -> Matcher.quoteReplacement(span(span)));
    }

    private static String span(Matcher span) {
        if (span.group("code") != null) {
            return tag("code", span.group("code"));
        }
        if (span.group("bold") != null) {
            return tag("b", spans(span.group("bold")));
        }
        if (span.group("italic") != null) {
            return tag("i", spans(span.group("italic")));
        }
        String target = span.group("target");
        String label = spans(span.group("label"));
        if (span.group("picture") != null) {
            return picture(target, label);
        }
        if (target.matches("([\\w-]+\\.md)?(#.+)?")) {
            return "<a href=\"" + target + "\">" + label + "</a>";
        }
        return target.startsWith("http") ? label + " (" + target + ")" : label;
    }

    /** No wider than the page, and above its caption. */
    private static String picture(String file, String caption) {
        URL url = Markdown.class.getResource("/docs/" + file);
        if (url == null) {
            return tag("i", caption);
        }
        ImageIcon picture = new ImageIcon(url);
        int width = Math.min(PAGE_WIDTH, picture.getIconWidth());
        return Text.format(
                "<img src=\"%s\" width=%d height=%d><br>%s",
                url, width, picture.getIconHeight() * width / picture.getIconWidth(), tag("i", caption));
    }

    private static String tag(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
