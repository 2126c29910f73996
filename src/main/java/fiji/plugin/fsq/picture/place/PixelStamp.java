package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An image's pixels as they lay at one time, for telling later whether and how they were moved. */
public record PixelStamp(ScreenFrame size, PixelFingerprint fingerprint, Landmarks landmarks) {
    private static final String REMEMBERED = "fsq.pixelChange";

    /** From afar, a filtered image looks at least this much like the original. */
    private static final double ALIKE = 0.9;

    /** The answer for some pixels, which would take a scan of the image to find again. */
    private record Remembered(PixelStamp stamp, List<Double> probes, Optional<Affine> change) {}

    static PixelStamp of(ImagePlus image) {
        ImageProcessor pixels = image.getProcessor();
        PixelStamp stamp = new PixelStamp(ScreenFrame.of(pixels), PixelFingerprint.of(pixels), Landmarks.of(pixels));
        stamp.remember(image, Optional.of(Affine.IDENTITY));
        return stamp;
    }

    /** From the FITS pixels of that time to the present ones; empty if they were moved in a way that cannot be told. */
    Optional<Affine> changeIn(ImagePlus image) {
        // Taken once: another thread may be changing the image.
        ImageProcessor pixels = image.getProcessor();
        List<Double> probes = probes(pixels);
        if (image.getProperty(REMEMBERED) instanceof Remembered known
                && known.stamp.equals(this)
                && known.probes.equals(probes)) {
            return known.change;
        }
        Optional<Affine> change = find(pixels, ScreenFrame.of(pixels));
        image.setProperty(REMEMBERED, new Remembered(this, probes, change));
        return change;
    }

    public void remember(ImagePlus image, Optional<Affine> change) {
        image.setProperty(REMEMBERED, new Remembered(this, probes(image.getProcessor()), change));
    }

    private Optional<Affine> find(ImageProcessor pixels, ScreenFrame now) {
        boolean sameSize = now.equals(size);
        Optional<Affine> turn = sameSize ? fingerprint.turnIn(pixels) : Optional.empty();
        if (turn.isPresent() || landmarks.equals(Landmarks.NONE)) {
            return turn.or(() -> Optional.of(Affine.IDENTITY).filter(any -> sameSize));
        }
        Landmarks present = Landmarks.of(pixels);
        return new LandmarkMatcher(landmarks.sources(), size, present.sources(), now)
                .find()
                .or(() -> Optional.of(Affine.IDENTITY)
                        .filter(any -> sameSize && landmarks.looksLike(present, ALIKE) && !lostItsFewSources(present)));
    }

    /** Too few to give a map, they still show that the pixels moved. */
    private boolean lostItsFewSources(Landmarks present) {
        List<Point> sources = landmarks.sources();
        return !sources.isEmpty()
                && sources.size() == present.sources().size()
                && sources.stream()
                        .noneMatch(
                                source -> present.sources().stream().anyMatch(found -> found.distanceTo(source) < 0.5));
    }

    /** A few values that any move of the pixels would change. */
    private List<Double> probes(ImageProcessor pixels) {
        ScreenFrame now = ScreenFrame.of(pixels);
        List<Double> probes = new ArrayList<>(List.of((double) now.width(), (double) now.height()));
        Stream.concat(
                        PixelFingerprint.sites(now).stream(),
                        landmarks.sources().stream().filter(now::contains))
                .forEach(site ->
                        probes.add((double) pixels.getPixelValue((int) site.x() - 1, now.rowOf((int) site.y()))));
        return probes;
    }
}
