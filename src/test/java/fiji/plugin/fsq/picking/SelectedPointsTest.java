package fiji.plugin.fsq.picking;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelectedPointsTest {
    private static final ScreenFrame SCREEN = new ScreenFrame(160, 90);

    /** The x of each point tells which it is. */
    private static PointRoi points(int... counters) {
        PointRoi roi = new PointRoi();
        for (int i = 0; i < counters.length; i++) {
            roi.setCounter(counters[i]);
            roi.addPoint(i, 10);
        }
        return roi;
    }

    private static Roi single(int x, String name, int group) {
        Roi roi = new PointRoi(x, 10);
        roi.setName(name);
        roi.setGroup(group);
        return roi;
    }

    private static List<String> outline(Roi... rois) {
        return SelectedPoints.of(List.of(rois), SCREEN).systems().stream()
                .map(system -> system.name()
                        + system.positions().stream()
                                .map(point -> (int) point.x())
                                .toList())
                .toList();
    }

    @Test
    void eachCounterIsASystem() {
        assertThat(outline(points(0, 2, 0, 2, 2, 0, 0))).containsExactly("1[1, 3, 6, 7]", "2[2, 4, 5]");
    }

    @Test
    void oneCounterIsCutIntoRunsOfFourWithAWarningForTheRest() {
        assertThat(outline(points(new int[10]))).containsExactly("1[1, 2, 3, 4]", "2[5, 6, 7, 8]", "3[9, 10]");
        assertThat(SelectedPoints.of(List.of(points(new int[10])), SCREEN).warnings())
                .singleElement()
                .asString()
                .contains("leaves 2 over");
        assertThat(SelectedPoints.of(List.of(points(new int[8])), SCREEN).warnings())
                .isEmpty();
    }

    @Test
    void eachEntryOfSeveralPointsIsASystem() {
        assertThat(outline(points(new int[5]), points(new int[3]))).containsExactly("1[1, 2, 3, 4, 5]", "2[1, 2, 3]");
    }

    @Test
    void singlePointsGoByNameOrElseByGroupOrElseInRuns() {
        assertThat(outline(single(0, "7.1", 1), single(1, "3a", 1), single(2, "7.2", 1)))
                .containsExactly("3[2]", "7[1, 3]");
        assertThat(outline(single(0, "0010-0000", 4), single(1, "x", 2), single(2, "y", 4)))
                .containsExactly("2[2]", "4[1, 3]");
        assertThat(outline(single(0, "0010-0000", 0), single(1, "0010-0001", 0)))
                .containsExactly("1[1, 2]");
    }

    @Test
    void aCircleAroundAPixelAndAPointOnItAreOnePlace() {
        List<Roi> rois = List.of(new OvalRoi(28, 8, 5, 5), new PointRoi(30, 10), new Line(0, 0, 9, 9));
        assertThat(SelectedPoints.of(rois, SCREEN).systems().get(0).positions())
                .containsExactly(new Point(31, 80), new Point(31, 80));
    }
}
