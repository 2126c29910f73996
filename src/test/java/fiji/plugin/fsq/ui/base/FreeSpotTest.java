package fiji.plugin.fsq.ui.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FreeSpotTest {
    private static final Rectangle SCREEN = new Rectangle(100, 0, 1600, 1000);
    private static final Rectangle WANTED = new Rectangle(600, 200, 500, 500);

    /** All of the screen's height is in use, from its left edge over this width. */
    private static FreeSpot beyond(int width) {
        return new FreeSpot(SCREEN, List.of(new FreeSpot.Taken(new Rectangle(100, 0, width, 1000), 100)));
    }

    @Test
    void aWindowThatCoversNothingStays() {
        assertThat(beyond(300).nearest(WANTED)).isEqualTo(WANTED);
    }

    @Test
    void itMovesNoFartherThanItMust() {
        assertThat(beyond(803).nearest(WANTED)).isEqualTo(new Rectangle(903, 200, 500, 500));
    }

    @Test
    void newWindowsFillTheFreeColumnFromItsTop() {
        List<Rectangle> places =
                beyond(1200).pack(List.of(List.of(new Dimension(400, 450)), List.of(new Dimension(400, 300))));

        assertThat(places).containsExactly(new Rectangle(1300, 0, 400, 450), new Rectangle(1300, 450, 400, 300));
        assertThat(beyond(1200).areFree(places)).isTrue();
    }

    @Test
    void aWindowGrowsOnlyIntoRoomThatTheOthersDoNotNeed() {
        List<Dimension> sizes = List.of(new Dimension(400, 900), new Dimension(400, 600), new Dimension(400, 200));
        List<Rectangle> places = beyond(1200).pack(List.of(sizes, sizes));

        assertThat(places).extracting(place -> place.height).containsExactlyInAnyOrder(600, 200);
        assertThat(places.get(0).intersects(places.get(1))).isFalse();
    }

    @Test
    void windowsThatMustOverlapLeaveEachOthersTitlesInSight() {
        List<Rectangle> places = beyond(1200).pack(Collections.nCopies(3, List.of(new Dimension(400, 450))));

        assertThat(beyond(1200).areFree(places)).isFalse();
        assertThat(places).allMatch(place -> place.x == 1300);
        assertThat(places.subList(0, 2)).noneMatch(earlier -> places.get(2).intersects(earlier.x, earlier.y, 400, 20));
    }

    @Test
    void withoutRoomItCoversLeastAndStaysOnTheScreen() {
        assertThat(beyond(1400).nearest(WANTED)).isEqualTo(new Rectangle(1200, 200, 500, 500));
    }
}
