package fiji.plugin.fsq.ui.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MarkdownTest {
    @Test
    void blocksAndSpansBecomeHtml() {
        String html = Markdown.toHtml("""
                # Title

                Some **bold** and `a*b*<c>`
                over [two](method.md#lines) lines. ![shot](shot.png)

                - one
                  more
                - two

                | key | value |
                | --- | --- |
                | `a\\|b` | $1 |

                ```
                # not a heading

                x < 1
                ```

                    indented
                """);

        assertThat(html)
                .contains(
                        "<h1><a name=\"title\">Title</a></h1>",
                        "<p>Some <strong>bold</strong> and <code>a*b*&lt;c&gt;</code>\nover <a href=\"method.md#lines\">two</a> lines. <i>shot</i></p>",
                        "<li>one\nmore</li>",
                        "<th>key</th>",
                        "<td><code>a|b</code></td>\n<td>$1</td>",
                        "<div><code># not a heading<br><br>x &lt; 1</code></div>",
                        "<div><code>indented</code></div>");
    }

    @Test
    void everyLinkToASectionFindsIt() {
        Map<String, String> pages = Manual.pages().stream()
                .collect(Collectors.toMap(Manual.Page::file, page -> Markdown.toHtml(page.markdown())));
        Pattern link = Pattern.compile("href=\"([^\"#]*)#([^\"]+)");

        assertThat(pages.get("pictures.md")).contains("href=\"#aligning\"");
        pages.forEach((file, html) -> link.matcher(html)
                .results()
                .forEach(found -> assertThat(pages.get(found.group(1).isEmpty() ? file : found.group(1)))
                        .as("%s in %s", found.group(), file)
                        .contains("name=\"" + found.group(2) + "\"")));
    }

    @Test
    void aPictureComesFromTheJarAndFitsThePage() {
        assertThat(Markdown.toHtml("![The mass](images/mass.png)"))
                .containsPattern(
                        "<img src=\"[^\"]+/docs/images/mass.png\" width=720 height=[56]\\d\\d><br><i>The mass</i>");
    }

    @Test
    void everyPictureOfTheManualIsInTheJar() {
        Pattern picture = Pattern.compile("!\\[[^]]*]\\(([^)]+)\\)");
        assertThat(Manual.pages().stream()
                        .flatMap(page -> picture.matcher(page.markdown()).results())
                        .map(found -> found.group(1)))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Markdown.class.getResource("/docs/" + file))
                        .as(file)
                        .isNotNull());
    }
}
