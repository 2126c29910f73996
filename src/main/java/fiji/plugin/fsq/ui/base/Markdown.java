package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.base.Text;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import javax.swing.ImageIcon;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.CoreHtmlNodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import org.commonmark.renderer.text.TextContentRenderer;

/** Renders the manual with commonmark, and mends the few things that Swing shows badly. */
final class Markdown extends CoreHtmlNodeRenderer {
    private static final String STYLE = "<style>p, div, table {margin-top: 8px} td, th {text-align: left}"
            + " th, div {background: #%06x} div {padding: 6px} td {border-top: 1px solid #%1$06x} a {color: #%06x}"
            + " ul, ol {margin-left: 18px} li {margin-bottom: 4px} h1, h2, h3 {margin-bottom: 0}</style>";
    private static final int PAGE_WIDTH = 720;
    private static final int RGB = 0xFFFFFF;
    private static final List<Extension> TABLES = List.of(TablesExtension.create());

    private final HtmlWriter html;

    private Markdown(HtmlNodeRendererContext context) {
        super(context);
        html = context.getWriter();
    }

    static String toHtml(String markdown) {
        String style =
                Text.format(STYLE, Theme.shade().getRGB() & RGB, Theme.link().getRGB() & RGB);
        String body = HtmlRenderer.builder()
                .extensions(TABLES)
                .escapeHtml(true)
                .nodeRendererFactory(Markdown::new)
                .build()
                .render(Parser.builder().extensions(TABLES).build().parse(markdown.replaceAll("(?s)<!--.*?-->", "")));
        return "<html><head>" + style + "</head><body>" + body.replace("<table>", "<table cellspacing=0 cellpadding=4>")
                + "</body></html>";
    }

    /** Its anchor is the one that GitHub gives it, so the same links serve there and here. */
    @Override
    public void visit(Heading heading) {
        String anchor = plain(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d_ -]", "")
                .replace(' ', '-');
        html.raw(Text.format("<h%d><a name=\"%s\">", heading.getLevel(), anchor));
        visitChildren(heading);
        html.raw(Text.format("</a></h%d>", heading.getLevel()));
    }

    @Override
    public void visit(FencedCodeBlock block) {
        code(block.getLiteral());
    }

    @Override
    public void visit(IndentedCodeBlock block) {
        code(block.getLiteral());
    }

    /** Not a pre, whose longest line would set the width of the whole page. */
    private void code(String lines) {
        String escaped = lines.stripTrailing().replace("&", "&amp;").replace("<", "&lt;");
        html.raw("<div><code>" + escaped.replace("  ", "&nbsp; ").replace("\n", "<br>") + "</code></div>");
    }

    /** Only the manual's own pages can be followed. */
    @Override
    public void visit(Link link) {
        String target = link.getDestination();
        if (target.matches("([\\w-]+\\.md)?(#.+)?")) {
            super.visit(link);
        } else {
            visitChildren(link);
            html.text(target.startsWith("http") ? " (" + target + ")" : "");
        }
    }

    /** No wider than the page, and above its caption. */
    @Override
    public void visit(Image image) {
        URL url = Markdown.class.getResource("/docs/" + image.getDestination());
        if (url != null) {
            ImageIcon picture = new ImageIcon(url);
            int width = Math.min(PAGE_WIDTH, picture.getIconWidth());
            html.raw(Text.format(
                    "<img src=\"%s\" width=%d height=%d><br>",
                    url, width, picture.getIconHeight() * width / picture.getIconWidth()));
        }
        html.raw("<i>");
        visitChildren(image);
        html.raw("</i>");
    }

    private static String plain(Node node) {
        return TextContentRenderer.builder().build().render(node).strip();
    }
}
