package fiji.plugin.fsq.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.MarchingSquares.Border;
import fiji.plugin.fsq.geometry.MarchingSquares.Crossing;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarchingSquaresTest {
    @Test
    void aBorderEndsAtTheEdgeAndNodesThatTouchDiagonallyAreKeptApart() {
        // Nodes 0 and 5 touch diagonally, and 11 lies on the right edge.
        boolean[] inside = new boolean[16];
        List.of(0, 5, 11).forEach(node -> inside[node] = true);

        assertThat(MarchingSquares.borders(inside, 4))
                .containsExactly(
                        new Border(List.of(new Crossing(0, 4), new Crossing(0, 1)), false),
                        new Border(List.of(new Crossing(11, 7), new Crossing(11, 10), new Crossing(11, 15)), false),
                        new Border(
                                List.of(new Crossing(5, 1), new Crossing(5, 4), new Crossing(5, 9), new Crossing(5, 6)),
                                true));
    }
}
