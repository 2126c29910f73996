package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageErrors;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.option.OptionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Lists a mock cluster's systems with an observer's faults: position noise, redshifts unknown or wrong, wrong matches. */
final class MockObserver {
    /** A wrong redshift puts a source between these shares of its true distance in redshift behind the cluster. */
    private static final double LEAST_GAP_SHARE = 0.1;

    private static final double MOST_GAP_SHARE = 0.4;

    private static final int LEAST_TIMED_IMAGES = 3;

    private final MockCluster cluster;
    private final OptionValues options;
    private final RandomStream noise;
    private final RandomStream mistakes;
    private final RandomStream clock;

    MockObserver(MockCluster cluster) {
        this.cluster = cluster;
        options = cluster.options();
        noise = cluster.draws(RandomStream.Purpose.POSITION_NOISE);
        mistakes = cluster.draws(RandomStream.Purpose.MISTAKES);
        clock = cluster.draws(RandomStream.Purpose.DELAY_NOISE);
    }

    Catalog catalog() {
        List<ImageSystem> systems = new ArrayList<>();
        int toTime = options.get(SimulationOptions.TIMED_SYSTEMS);
        for (MockSource source : cluster.survey().sources()) {
            List<LensedImage> images = images(source);
            if (toTime > 0 && images.size() >= LEAST_TIMED_IMAGES) {
                toTime--;
                measureDelays(source, images);
            }
            systems.add(
                    new ImageSystem(Integer.toString(systems.size() + 1), mismatched(images), redshift(source), true));
        }
        Catalog catalog = Catalog.of(cluster.name(), Frame.PIXELS, systems);
        return options.isGiven(SimulationOptions.SYSTEMS)
                ? catalog.withCluster(LensingCluster.UNKNOWN.withRedshift(
                        OptionalDouble.of(cluster.truth().plane().redshift())))
                : catalog;
    }

    /** Quads come with their arrival order, parities and delays in days. */
    private List<LensedImage> images(MockSource source) {
        double days = cluster.truth().plane().daysPerSquareUnit(source.redshift());
        double sigma = options.get(SimulationOptions.NOISE);
        List<LensedImage> images = new ArrayList<>();
        for (PointImage image : source.seen()) {
            int order = images.size() + 1;
            Point position = image.position().plus(new Point(noise.gaussian(), noise.gaussian()).times(sigma));
            images.add(
                    options.isGiven(SimulationOptions.SYSTEMS)
                            ? LensedImage.at(Integer.toString(order), position)
                            : new LensedImage(
                                    Integer.toString(order),
                                    position,
                                    OptionalInt.of(order),
                                    OptionalDouble.of(days
                                            * (image.arrivalTime()
                                                    - source.images().get(0).arrivalTime())),
                                    Parity.ofSign(image.magnification()),
                                    0));
        }
        return images;
    }

    /** Every image is timed equally well, and so all delays share the error of the first. A central image is too faint for it. */
    private void measureDelays(MockSource source, List<LensedImage> images) {
        double days = cluster.truth().plane().daysPerSquareUnit(source.redshift());
        double error = options.get(SimulationOptions.DELAY_ERROR);
        double[] arrivals = source.seen().stream()
                .mapToDouble(image -> days * image.arrivalTime() + error * clock.gaussian() / Math.sqrt(2))
                .toArray();
        for (int place = 0; place < arrivals.length; place++) {
            boolean timed = source.seen().get(place).type() != ImageType.MAXIMUM;
            LensedImage image = images.get(place);
            images.set(
                    place,
                    image.withTiming(
                                    timed ? OptionalDouble.of(arrivals[place] - arrivals[0]) : OptionalDouble.empty(),
                                    image.parity())
                            .withErrors(ImageErrors.NONE.withDelayDays(
                                    timed && place > 0 ? OptionalDouble.of(error) : OptionalDouble.empty())));
        }
    }

    private List<LensedImage> mismatched(List<LensedImage> images) {
        int wrong = (int) mistakes.between(0, images.size());
        Point slip = Point.polar(mistakes.between(0.2, 0.6) * cluster.truth().einsteinRadius(), mistakes.angleRad());
        if (mistakes.between(0, 1) < options.get(SimulationOptions.WRONG_IMAGES)) {
            images.set(
                    wrong,
                    images.get(wrong).movedTo(images.get(wrong).position().plus(slip)));
        }
        return images;
    }

    private OptionalDouble redshift(MockSource source) {
        double lot = mistakes.between(0, 1);
        double lens = cluster.truth().plane().redshift();
        double wrong = lens + (source.redshift() - lens) * mistakes.between(LEAST_GAP_SHARE, MOST_GAP_SHARE);
        if (lot < options.get(SimulationOptions.UNKNOWN_REDSHIFTS)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                1 - lot <= options.get(SimulationOptions.WRONG_REDSHIFTS)
                        ? Math.round(1000 * wrong) / 1000.0
                        : source.redshift());
    }
}
