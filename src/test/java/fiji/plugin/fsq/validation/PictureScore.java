package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Suggestion;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.io.catalog.MemberReader;
import fiji.plugin.fsq.photometry.ImageMatcher;
import fiji.plugin.fsq.photometry.MemberFinder;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.testing.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How well a picture's members and matches agree with what is known of its cluster. */
final class PictureScore {
    /** A source this near a known image is that image. */
    private static final double SAME_ARCSEC = 0.6;

    private static final double NEAR_ARCSEC = 25;
    static final int BRIGHTEST = 40;

    /** The stars with spikes around Webb's images, in the JPEG's pixels from the top left. Model-labelled from the picture. */
    private static final int[][] WEBB_STARS = {
        {1202, 1091},
        {2458, 1781},
        {1316, 2420},
        {1165, 1732},
        {589, 2182},
        {618, 2223},
        {1949, 579},
        {2024, 557},
        {2092, 528},
        {2470, 685},
        {1668, 1042},
        {1648, 1198},
        {1345, 1636},
        {1270, 2016},
        {1607, 2127},
        {1936, 1844},
        {962, 2489},
        {2585, 1157},
        {1798, 477},
        {1156, 1550},
        {1714, 1709},
        {431, 1557},
        {787, 1930},
        {1381, 2145},
        {517, 10}
    };

    /** An image that the fit was not given: how far off it is predicted, and whether the picture's first choice is it. */
    record LeftOut(double missArcsec, boolean firstChoice) {}

    private PictureScore() {}

    /** Of SMACS0723's published members near its images, how many of the brightest a case's members hold. */
    static long brightestFound(PictureCase found) {
        Catalog catalog = found.catalog();
        return MemberReader.addTo(catalog, Reference.path("halos/smacs0723_members.cat")).cluster().members().stream()
                .filter(member -> isNear(member.position(), catalog.positions(), NEAR_ARCSEC))
                .sorted(Comparator.comparingDouble(MemberGalaxy::magnitude))
                .limit(BRIGHTEST)
                .filter(member -> isNear(member.position(), membersOf(found), SAME_ARCSEC))
                .count();
    }

    static long starsKept(PictureCase found, PictureCase webb) {
        return Stream.of(WEBB_STARS)
                .map(star -> ScreenFrame.of(webb.image()).toFits(ScreenPoint.ofPoint(star[0], star[1])))
                .map(webb.picture().toCatalog())
                .filter(star -> isNear(star, membersOf(found), SAME_ARCSEC))
                .count();
    }

    static List<Point> membersOf(PictureCase found) {
        return found.catalog().cluster().members().stream()
                .map(MemberGalaxy::position)
                .toList();
    }

    /** Each image of the systems with three or more in turn, by a whole new fit. */
    static List<LeftOut> leftOut(PictureCase whole, boolean search) {
        List<ImageSystem> systems = whole.catalog().systems();
        List<LeftOut> results = new ArrayList<>();
        for (ImageSystem system : systems) {
            for (int i = 0; i < system.images().size() && system.images().size() > 2; i++) {
                List<LensedImage> others = new ArrayList<>(system.images());
                Point gone = others.remove(i).position();
                results.add(leftOut(
                        whole.withSystems(systems.stream()
                                .map(each -> each == system ? system.withImages(others) : each)
                                .toList()),
                        system.name(),
                        gone,
                        search));
            }
        }
        return results;
    }

    static LeftOut leftOut(PictureCase rest, String system, Point gone, boolean search) {
        MassModel model = rest.fit();
        double arcsec = arcsecOf(rest);
        double miss = model.prediction(system).orElseThrow().images().stream()
                .filter(image -> image.listed().isEmpty())
                .mapToDouble(image -> arcsec * image.position().distanceTo(gone))
                .min()
                .orElse(Double.MAX_VALUE);
        List<Suggestion> offered = search
                ? new ImageMatcher(MemberFinder.on(rest.picture(), Progress.NONE), model, Progress.NONE)
                        .missingImages(system)
                : List.of();
        boolean first = IntStream.range(0, offered.size())
                .filter(rank -> rank == 0
                        || offered.get(rank).place() != offered.get(rank - 1).place())
                .anyMatch(rank -> isNear(gone, offered.get(rank).positions(), SAME_ARCSEC / arcsec));
        return new LeftOut(miss, first);
    }

    static List<Suggestion> newSystems(PictureCase given) {
        return new ImageMatcher(MemberFinder.on(given.picture(), Progress.NONE), given.fit(), Progress.NONE)
                .newSystems(List.of(), Progress.NONE);
    }

    /** Which of the true systems a suggestion is, by two of its images. */
    static OptionalInt trueSystemOf(Suggestion suggestion, List<List<Point>> truth, PictureCase given) {
        double reach = SAME_ARCSEC / arcsecOf(given);
        return IntStream.range(0, truth.size())
                .filter(system -> truth.get(system).stream()
                                .filter(image -> isNear(image, suggestion.positions(), reach))
                                .count()
                        > 1)
                .findFirst();
    }

    /** Of the first ten suggestions from the first five systems, how many are others of the catalog. */
    static long publishedAmongTen(PictureCase whole) {
        return PictureGrowth.of(whole.withFirstSystems(5)).publishedAmongTen(whole);
    }

    /** The error of ln μ at each listed image. */
    static DoubleStream magnificationErrors(MockCluster mock, MassModel model) {
        return mock.survey().sources().stream()
                .flatMapToDouble(source -> source.seen().stream().mapToDouble(image -> {
                    double fitted = model.lens()
                            .at(image.position())
                            .times(model.plane().efficiency(source.redshift()))
                            .magnification();
                    return Math.abs(Math.log(Math.abs(fitted / image.magnification())));
                }));
    }

    static boolean isNear(Point point, List<Point> others, double reach) {
        return others.stream().anyMatch(other -> other.distanceTo(point) < reach);
    }

    private static double arcsecOf(PictureCase given) {
        return given.catalog()
                .frame()
                .arcsecPerUnit(given.catalog().positions().get(0))
                .orElseThrow();
    }
}
