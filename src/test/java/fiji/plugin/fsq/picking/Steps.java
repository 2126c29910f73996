package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.job.live.DrawnPicks;
import fiji.plugin.fsq.option.MacroOptions;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Pictures to pick on, and steps written as a macro writes them. */
final class Steps {
    static final String QUAD = "points=[1: 20,31 131,64 70.5,12 91,77.25]";

    private Steps() {}

    /** Not square, and like itself under no flip. */
    static ImagePlus picture() {
        FloatProcessor pixels = new FloatProcessor(160, 90);
        SplittableRandom random = new SplittableRandom(3);
        IntStream.range(0, pixels.getPixelCount()).forEach(i -> pixels.setf(i, (float) random.nextDouble()));
        return new ImagePlus("field", pixels);
    }

    static ImagePlus pictureWithQuad() {
        ImagePlus image = picture();
        perform(image, PickStep.ADD_SYSTEMS, QUAD);
        return image;
    }

    static void perform(ImagePlus image, PickStep step, String options) {
        DrawnPicks.perform(image, step, MacroOptions.parse(options));
    }

    static List<Point> positions(ImagePlus image) {
        return PickedCatalog.stored(image).orElseThrow().positions();
    }
}
