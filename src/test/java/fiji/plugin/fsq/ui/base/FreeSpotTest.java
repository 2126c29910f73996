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

    @Test
    void aWindowThatCoversNothingStays() {
        assertThat(FreeSpot.nearest(WANTED, SCREEN, List.of(new Rectangle(100, 0, 300, 300))))
                .isEqualTo(WANTED.getLocation());
    }

    @Test
    void itMovesNoFartherThanItMust() {
        assertThat(FreeSpot.nearest(WANTED, SCREEN, List.of(new Rectangle(100, 0, 800, 1000))))
                .isEqualTo(new Rectangle(900, 200, 0, 0).getLocation());
    }

    @Test
    void newWindowsFillTheFreeColumnFromItsTop() {
        List<Rectangle> taken = List.of(new Rectangle(100, 0, 1200, 1000));

        List<Rectangle> places =
                FreeSpot.pack(List.of(new Dimension(400, 450), new Dimension(400, 300)), SCREEN, taken);

        assertThat(places).containsExactly(new Rectangle(1300, 0, 400, 450), new Rectangle(1300, 450, 400, 300));
        assertThat(FreeSpot.areFree(places, taken)).isTrue();
    }

    @Test
    void windowsThatMustOverlapLeaveEachOthersTitlesInSight() {
        List<Rectangle> taken = Collections.nCopies(30, new Rectangle(100, 0, 1200, 1000));

        List<Rectangle> places = FreeSpot.pack(Collections.nCopies(3, new Dimension(400, 450)), SCREEN, taken);

        assertThat(FreeSpot.areFree(places, taken)).isFalse();
        assertThat(places).noneMatch(taken.get(0)::intersects);
        assertThat(places.subList(0, 2)).noneMatch(earlier -> places.get(2).intersects(earlier.x, earlier.y, 400, 20));
    }

    @Test
    void withoutRoomItCoversLeastAndStaysOnTheScreen() {
        assertThat(FreeSpot.nearest(WANTED, SCREEN, List.of(new Rectangle(100, 0, 1400, 1000))))
                .isEqualTo(new Rectangle(1200, 200, 0, 0).getLocation());
    }
}
