package fiji.plugin.fsq.simulation.render;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.LensSolver;
import fiji.plugin.fsq.lens.Plummer;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.simulation.Flattened;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockField;
import fiji.plugin.fsq.simulation.MockMember;
import fiji.plugin.fsq.simulation.MockSource;
import fiji.plugin.fsq.simulation.MockTruth;
import fiji.plugin.fsq.simulation.RandomStream;
import fiji.plugin.fsq.simulation.SimulationOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything that shines in a mock cluster's field. A picture of quads is made for teaching: each has a look of its own
 * and room around it. A picture of systems is like a survey's, where nothing but the lens tells them from the field.
 */
final class Scene {
    private static final BandColor OLD_STARS = new BandColor(1.3, 1.05, 0.66);
    private static final BandColor REDDER = new BandColor(1.42, 1.0, 0.58);
    private static final BandColor YOUNG_STARS = new BandColor(0.7, 1.0, 1.4);
    private static final BandColor WHITE = new BandColor(1, 1, 1);

    private static final int DWARFS = 70;
    private static final int BACKGROUND_GALAXIES = 420;
    private static final int STARS = 3;
    private static final int FIELD_GALAXIES = 1100;
    private static final int FOREGROUND_SPIRALS = 10;
    private static final int FIELD_STARS = 14;

    /** The scale of a star's core in pixels. On a survey's picture it is a point, which shows the PSF. */
    private static final double SOFT_STAR = 0.7;

    private static final double POINT_STAR = 0.25;

    /** Central surface brightness, in units of the sky's noise. */
    private static final double FAINTEST_FIELD_PEAK = 8;

    private static final double FAINTEST_LISTED_PEAK = 40;
    private static final double BRIGHTEST_FIELD_PEAK = 200;
    private static final double UNIT_SIZE_MAGNITUDE = 20.5;
    private static final int ARC_CANDIDATES = 1500;

    /** What is only scenery stays this many pixels from the images of the first quads. */
    private static final double CLEARANCE = 22;

    private static final int QUADS_KEPT_CLEAR = 16;

    /** A quad's source shrinks where it is magnified more than this, so that its images do not merge. */
    private static final double FULL_SIZE_UP_TO = 10;

    private final MockCluster cluster;
    private final MockTruth truth;
    private final boolean survey;
    private final RandomStream draws;
    private final LensSolver solver;
    private final List<Point> keptClear;
    private final List<Galaxy> galaxies = new ArrayList<>();

    private Scene(MockCluster cluster) {
        this.cluster = cluster;
        truth = cluster.truth();
        survey = cluster.options().isGiven(SimulationOptions.SYSTEMS);
        draws = cluster.draws(RandomStream.Purpose.GALAXIES);
        solver = cluster.solver();
        keptClear = cluster.survey().sources().stream()
                .limit(QUADS_KEPT_CLEAR)
                .flatMap(quad -> quad.outerPositions().stream())
                .toList();
    }

    static List<Galaxy> of(MockCluster cluster) {
        Scene scene = new Scene(cluster);
        scene.addMembers();
        if (scene.survey) {
            scene.addField();
            scene.addFieldStars();
            scene.addSystems();
        } else {
            scene.addBackground();
            scene.addGiantArc();
            scene.addStars();
            scene.addQuads();
        }
        return scene.galaxies;
    }

    private void addMembers() {
        if (truth.galaxyOffset().isEmpty()) {
            truth.halos().forEach(halo -> addBrightestGalaxy(halo.shape(), halo.size() * truth.einsteinRadius()));
        }
        cluster.mass().members().forEach(member -> addElliptical(member.center(), sizeAt(member.magnitude())));
        List<Plummer> subhalos = cluster.mass().subhalos();
        double typical =
                subhalos.stream().mapToDouble(Plummer::einsteinRadius).average().orElse(1);
        for (Plummer subhalo : subhalos) {
            addElliptical(
                    subhalo.center(),
                    survey
                            ? sizeAt(MockMember.magnitudeOf(subhalo.einsteinRadius(), truth))
                            : 1.9
                                    * Math.pow(subhalo.einsteinRadius() / typical, 0.75)
                                    * Math.pow(subhalos.size(), -0.15));
        }
        for (int i = 0; i < DWARFS; i++) {
            Point at = truth.halo().onEllipse(draws.between(0.3, 3.2) * truth.einsteinRadius(), draws.angleRad());
            if (survey) {
                // They have no mass, so they must be fainter than the members that have.
                addElliptical(at, draws.logBetween(0.2, 0.45));
            } else if (clearance(at) > CLEARANCE) {
                addElliptical(
                        at,
                        draws.logBetween(
                                0.25, at.distanceTo(truth.center()) > 1.7 * truth.einsteinRadius() ? 1.5 : 0.6));
            }
        }
    }

    private static double sizeAt(double magnitude) {
        return Math.pow(10, -0.15 * (magnitude - UNIT_SIZE_MAGNITUDE));
    }

    /** Light follows the mass, which is flatter than the potential. */
    private void addBrightestGalaxy(EllipticalShape halo, double einsteinRadius) {
        EllipticalShape shape = new EllipticalShape(
                halo.center(),
                truth.flattened() == Flattened.MASS
                        ? halo.axisRatio()
                        : Math.max(0.45, Math.pow(halo.axisRatio(), 2.5)),
                halo.majorAxis());
        galaxies.add(Galaxy.unlensed(
                new SersicGlow(shape, 0.0085 * einsteinRadius, 2, 0, 1300, OLD_STARS),
                SersicGlow.disc(shape, 0.45 * einsteinRadius, 7, OLD_STARS.toward(WHITE, 0.3))));
    }

    private void addElliptical(Point center, double size) {
        EllipticalShape shape = EllipticalShape.of(center, draws.between(0.4, 1), draws.angleRad());
        BandColor tint = OLD_STARS.toward(REDDER, draws.between(-0.6, 0.8));
        galaxies.add(Galaxy.unlensed(new SersicGlow(shape, 0.36 * size, 1.9, 0, 520 * size, tint)));
    }

    /** Only those with a single image, so that no quad in the picture is missing from the catalog. */
    private void addBackground() {
        for (int i = 0; i < BACKGROUND_GALAXIES; i++) {
            double efficiency = truth.plane().efficiency(draws.logBetween(0.15, 4));
            Point image = anywhere();
            Point source = cluster.mass().lens().at(image).times(efficiency).sourceOf(image);
            List<PointImage> images = solver.solve(source, efficiency).images();
            double magnification = highestMagnification(images);
            if (images.size() == 1 && magnification < 20 && clearance(image) > CLEARANCE + 2 * magnification) {
                EllipticalShape shape = EllipticalShape.of(source, draws.between(0.3, 1), draws.angleRad());
                BandColor tint = YOUNG_STARS.toward(REDDER, Math.pow(draws.between(0, 1), 2));
                galaxies.add(new Galaxy(
                        List.of(SersicGlow.disc(shape, draws.logBetween(0.35, 1.7), draws.logBetween(6, 45), tint)),
                        efficiency));
            }
        }
    }

    /** The most magnified of many sources just outside the quads' caustic, where three images are about to form. */
    private void addGiantArc() {
        Optional<Galaxy> best = Optional.empty();
        double highest = 0;
        for (int i = 0; i < ARC_CANDIDATES; i++) {
            double efficiency = truth.plane().efficiency(truth.plane().redshift() + draws.between(0.6, 4));
            Point source = truth.halo().onEllipse(draws.between(0, 0.5) * truth.einsteinRadius(), draws.angleRad());
            List<PointImage> images = solver.solve(source, efficiency).images();
            double magnification = images.isEmpty() ? 0 : images.get(0).magnification();
            if (images.size() <= 3
                    && magnification > highest
                    && images.stream().allMatch(image -> clearance(image.position()) > 2 * CLEARANCE)) {
                highest = magnification;
                best = Optional.of(new Galaxy(clumpyDisc(source), efficiency));
            }
        }
        best.ifPresent(galaxies::add);
    }

    private List<SersicGlow> clumpyDisc(Point center) {
        List<SersicGlow> glows = new ArrayList<>(List.of(SersicGlow.knot(center, 2.2, 9, YOUNG_STARS)));
        for (int i = 0; i < 9; i++) {
            Point knot = center.plus(Point.polar(draws.between(0, 2.6), draws.angleRad()));
            glows.add(SersicGlow.knot(knot, 0.4, draws.between(6, 20), YOUNG_STARS));
        }
        return glows;
    }

    private void addStars() {
        double spikeRad = draws.angleRad();
        for (int i = 0; i < STARS; i++) {
            Point at = Stream.generate(this::anywhere)
                    .limit(6)
                    .max(Comparator.comparingDouble(truth.center()::distanceTo))
                    .orElseThrow();
            double peak = draws.logBetween(3000, 20_000);
            addStar(at, SOFT_STAR, peak, WHITE.toward(OLD_STARS, draws.between(-0.4, 0.6)), spikeRad, 2);
        }
    }

    /** Some have the members' color. A telescope gives them all four spikes, or all six. */
    private void addFieldStars() {
        double spikeRad = draws.angleRad();
        int axes = (int) draws.between(2, 4);
        for (int i = 0; i < FIELD_STARS; i++) {
            addStar(
                    anywhere(),
                    POINT_STAR,
                    draws.logBetween(300, 20_000),
                    WHITE.toward(OLD_STARS, draws.between(-0.6, 1.4)),
                    spikeRad,
                    axes);
        }
    }

    private void addStar(Point at, double core, double peak, BandColor tint, double spikeRad, int axes) {
        List<SersicGlow> glows = new ArrayList<>(List.of(
                SersicGlow.knot(at, core, peak * Math.pow(SOFT_STAR / core, 2), tint),
                new SersicGlow(EllipticalShape.round(at), 0.3, 2, 0, peak / 25, tint)));
        for (int axis = 0; axis < axes; axis++) {
            glows.add(SersicGlow.disc(
                    EllipticalShape.of(at, 0.03, spikeRad + Math.PI * axis / axes), 1.1, peak / 80, tint));
        }
        galaxies.add(new Galaxy(glows, 0));
    }

    /** In front of the cluster and behind it, but only those with a single image: the catalog holds all the others. */
    private void addField() {
        for (int i = 0; i < FIELD_GALAXIES; i++) {
            double efficiency = truth.plane().efficiency(draws.logBetween(0.1, 5));
            Point image = anywhere();
            Point source = cluster.mass().lens().at(image).times(efficiency).sourceOf(image);
            if (solver.solve(source, efficiency).images().size() == 1) {
                galaxies.add(new Galaxy(fieldGalaxy(source, FAINTEST_FIELD_PEAK), efficiency));
            }
        }
        for (int i = 0; i < FOREGROUND_SPIRALS; i++) {
            EllipticalShape shape = EllipticalShape.of(anywhere(), draws.between(0.3, 1), draws.angleRad());
            BandColor tint = fieldColor();
            double scale = draws.logBetween(1.5, 4);
            galaxies.add(Galaxy.unlensed(
                    SersicGlow.disc(shape, scale, draws.logBetween(20, 80), tint),
                    SersicGlow.knot(shape.center(), scale / 3, 60, tint.toward(OLD_STARS, 0.3))));
        }
    }

    /** They are field galaxies that are bright enough to have been found. */
    private void addSystems() {
        for (MockSource system : cluster.survey().sources()) {
            galaxies.add(new Galaxy(
                    fieldGalaxy(system.source(), FAINTEST_LISTED_PEAK),
                    truth.plane().efficiency(system.redshift())));
        }
    }

    private List<SersicGlow> fieldGalaxy(Point center, double faintestPeak) {
        EllipticalShape shape = EllipticalShape.of(center, draws.between(0.4, 1), draws.angleRad());
        return List.of(SersicGlow.disc(
                shape, draws.logBetween(0.3, 1), draws.logBetween(faintestPeak, BRIGHTEST_FIELD_PEAK), fieldColor()));
    }

    /** Mostly blue, with a tail through the members' color to very red, and some scatter across that line. */
    private BandColor fieldColor() {
        BandColor along = YOUNG_STARS.toward(REDDER, -0.3 + 1.9 * Math.pow(draws.between(0, 1), 1.5));
        return new BandColor(along.red(), along.green() * Math.exp(0.15 * draws.gaussian()), along.blue());
    }

    private void addQuads() {
        List<MockSource> quads = cluster.survey().sources();
        for (int i = 0; i < quads.size(); i++) {
            MockSource quad = quads.get(i);
            // Halfway between the halo's axes, a row of knots is stretched apart in all four images.
            double angleRad = truth.halo().angleRad() + Math.PI / 4;
            double size = Math.max(0.4, Math.min(1, FULL_SIZE_UP_TO / highestMagnification(quad.images())));
            List<SersicGlow> glows = Morphology.ofQuad(i, quad.source(), angleRad).stream()
                    .map(glow -> glow.shrunkToward(quad.source(), size))
                    .toList();
            galaxies.add(new Galaxy(glows, truth.plane().efficiency(quad.redshift())));
        }
    }

    private static double highestMagnification(List<PointImage> images) {
        return images.stream()
                .mapToDouble(image -> Math.abs(image.magnification()))
                .max()
                .orElse(0);
    }

    private Point anywhere() {
        return new Point(draws.between(1, MockField.WIDTH), draws.between(1, MockField.HEIGHT));
    }

    private double clearance(Point point) {
        return keptClear.stream().mapToDouble(point::distanceTo).min().orElseThrow();
    }
}
