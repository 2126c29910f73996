package fiji.plugin.fsq.ui.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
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
    void withoutRoomItCoversLeastAndStaysOnTheScreen() {
        assertThat(FreeSpot.nearest(WANTED, SCREEN, List.of(new Rectangle(100, 0, 1400, 1000))))
                .isEqualTo(new Rectangle(1200, 200, 0, 0).getLocation());
    }
}
