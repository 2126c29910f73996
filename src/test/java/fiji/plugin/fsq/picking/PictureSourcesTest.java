package fiji.plugin.fsq.picking;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Point;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import org.junit.jupiter.api.Test;

class PictureSourcesTest {
    private final ImagePlus image = IJ.createImage("picture", 30, 20, 1, 32);

    @Test
    void anAreaSelectionGivesItsFitsPixelsOnThePicture() {
        image.setRoi(new OvalRoi(4, 1, 2, 1));

        assertThat(PictureSources.selectionOn(image).orElseThrow()).containsExactly(new Point(5, 19), new Point(6, 19));
    }

    @Test
    void pointsAreNoMask() {
        image.setRoi(new PointRoi(4, 1));

        assertThat(PictureSources.selectionOn(image)).isEmpty();
    }
}
