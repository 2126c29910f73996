package fiji.plugin.fsq.catalog.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CatalogDraftTest {
    private static final CatalogDraft EMPTY = CatalogDraft.of(Catalog.of("picture", Frame.PIXELS, List.of()));

    private static CatalogDraft clicks(CatalogDraft start, int count) {
        CatalogDraft draft = start;
        for (int i = 0; i < count; i++) {
            draft = draft.add(new Point(draft.catalog().positions().size(), 7));
        }
        return draft;
    }

    private static List<String> outline(CatalogDraft draft) {
        return draft.catalog().systems().stream()
                .map(system -> system.name() + ":"
                        + system.images().stream().map(LensedImage::id).collect(Collectors.joining()))
                .toList();
    }

    private static List<Integer> ranks(CatalogDraft draft) {
        return draft.system("1").images().stream()
                .map(image -> image.order().orElse(0))
                .toList();
    }

    @Test
    void fourClicksMakeAQuadAndTheFifthStartsTheNext() {
        assertThat(outline(clicks(EMPTY, 5))).containsExactly("1:abcd", "2:a");
    }

    @Test
    void aSystemCanBeClosedAtTwoThreeOrFiveImages() {
        CatalogDraft pairAndTriple = clicks(clicks(EMPTY, 2).close(), 3).close();
        CatalogDraft five = clicks(clicks(pairAndTriple, 4).reopen("3"), 2);
        assertThat(outline(five)).containsExactly("1:ab", "2:abc", "3:abcde", "4:a");
    }

    @Test
    void theClickAfterADeletionMendsTheQuad() {
        CatalogDraft mended = clicks(EMPTY, 8).delete(new ImageRef("1", 1)).add(new Point(50, 60));
        assertThat(outline(mended)).containsExactly("1:acdb", "2:abcd");
        assertThat(mended.image(new ImageRef("1", 3)).position()).isEqualTo(new Point(50, 60));
        assertThat(mended.open()).isEmpty();
    }

    @Test
    void aDeletionElsewhereLeavesTheOpenSystemOpen() {
        assertThat(clicks(EMPTY, 6).delete(new ImageRef("1", 0)).next()).isEqualTo(new ImageRef("2", 2));
    }

    @Test
    void deletingTheOnlyImageDeletesTheSystem() {
        assertThat(clicks(EMPTY, 1).delete(new ImageRef("1", 0))).isEqualTo(EMPTY);
    }

    @Test
    void anOpenSystemStaysOpenUnderItsNewName() {
        assertThat(outline(clicks(clicks(EMPTY, 2).rename("1", " red arc "), 3)))
                .containsExactly("red arc:abcd", "1:a");
    }

    @Test
    void aNewSystemNeverTakesANameInUse() {
        assertThat(outline(clicks(clicks(EMPTY, 8).deleteSystem("1"), 1))).containsExactly("2:abcd", "3:a");
    }

    @Test
    void aStatedOrderOutlivesAMoveButNotANewImage() {
        CatalogDraft ordered = clicks(EMPTY, 4).setOrder("1", List.of(2, 4, 1, 3));
        assertThat(ranks(ordered.move(new ImageRef("1", 0), Point.ORIGIN))).containsExactly(2, 4, 1, 3);
        assertThat(ranks(clicks(ordered.reopen("1"), 1))).containsOnly(0);
        assertThat(ranks(ordered.delete(new ImageRef("1", 0)))).containsOnly(0);
        assertThat(ranks(ordered.setOrder("1", List.of()))).containsOnly(0);
    }

    @Test
    void deletingTheCentralImageKeepsTheOrderOfTheQuad() {
        CatalogDraft five = clicks(clicks(EMPTY, 4).reopen("1"), 1).setOrder("1", List.of(2, 5, 4, 1, 3));
        assertThat(ranks(five.delete(new ImageRef("1", 1)))).containsExactly(2, 4, 1, 3);
    }

    @Test
    void wrongEditsNameTheirCause() {
        CatalogDraft two = clicks(EMPTY, 8);
        assertThatThrownBy(() -> two.rename("1", "2")).hasMessageContaining("a system \"2\" already");
        assertThatThrownBy(() -> two.rename("1", "a\nb")).hasMessageContaining("one line");
        assertThatThrownBy(() -> two.setEnabled("7", false)).hasMessageContaining("The systems are 1, 2.");
        assertThatThrownBy(() -> two.delete(new ImageRef("2", 4))).hasMessageContaining("no image 5");
        assertThatThrownBy(() -> two.setOrder("1", List.of(1, 2, 2, 4))).hasMessageContaining("from 1 to 4 once");
        assertThatThrownBy(() -> two.setOrder("1", List.of(1, 2, 3))).hasMessageContaining("from 1 to 4 once");
    }
}
