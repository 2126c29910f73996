package fiji.plugin.fsq.halo.measure;

import java.util.List;
import java.util.Optional;

/** The listed images of one system in the drawn lenses, each where it is seen. They are given by their places, from 0. */
public final class ListedImages {
    private final List<DrawnImage> images;
    private final SystemClock clock;

    ListedImages(List<DrawnImage> images, SystemClock clock) {
        this.images = images;
        this.clock = clock;
    }

    /** In days; empty if the model is not physical. */
    public Optional<Interval> delay(int image, int after) {
        return clock.between(images.get(image), images.get(after));
    }

    /** After the first listed image; NaN if the model is not physical. */
    public double delayIn(int draw, int image) {
        return clock.daysIn(draw, images.get(image), images.get(0));
    }

    /** Negative if mirrored. */
    public double magnificationIn(int draw, int image) {
        return images.get(image).draws().get(draw).orElseThrow().magnification();
    }
}
