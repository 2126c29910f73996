package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.Timed;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.LensSolver;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.PointImage;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A lens made of the model's own parts, and the images that the solver finds in it. */
public record OwnLens(Lens lens, List<Point> centers, Catalog catalog) {
    public static final LensPlane PLANE = new LensPlane(Cosmology.STANDARD, 0.4, 2.5, 1);

    /** One halo in a shear, or two. Each position gets so much noise, in arcsec. */
    public static OwnLens of(int halos, int systems, double noise) {
        List<IsothermalEllipsoid> parts = List.of(
                        new IsothermalEllipsoid(EllipticalShape.of(new Point(7, -3), 0.7, 0.5), 19, 4),
                        new IsothermalEllipsoid(EllipticalShape.of(new Point(-38, 16), 0.8, 2), 12, 3.5))
                .subList(0, halos);
        Lens lens =
                new LensSum(Stream.<Lens>concat(parts.stream(), Stream.of(new ExternalShear(Point.ORIGIN, 0.02, -0.01)))
                        .toList());
        LensSolver solver = new LensSolver(lens, new Square(Point.ORIGIN, 150));
        Random random = new Random(3);
        List<ImageSystem> found = new ArrayList<>();
        while (found.size() < systems) {
            double redshift = 1.2 + 4 * random.nextDouble();
            Point near = parts.get(found.size() % halos).shape().center();
            Point source = lens.at(near)
                    .times(PLANE.efficiency(redshift))
                    .sourceOf(near)
                    .plus(new Point(random.nextGaussian(), random.nextGaussian()).times(3));
            List<LensedImage> images = new ArrayList<>();
            for (PointImage image :
                    solver.solve(source, PLANE.efficiency(redshift)).images()) {
                if (image.type() != ImageType.MAXIMUM) {
                    images.add(LensedImage.at(
                            String.valueOf(images.size() + 1),
                            image.position()
                                    .plus(new Point(random.nextGaussian(), random.nextGaussian()).times(noise))));
                }
            }
            if (images.size() >= 3) {
                found.add(new ImageSystem(String.valueOf(found.size() + 1), images, OptionalDouble.of(redshift), true));
            }
        }
        return new OwnLens(
                lens,
                parts.stream().map(part -> part.shape().center()).toList(),
                Catalog.of("own", Frame.ARCSEC, found)
                        .withCluster(LensingCluster.UNKNOWN.withRedshift(OptionalDouble.of(PLANE.redshift()))));
    }

    public static HaloFit fit(Catalog catalog) {
        return new HaloFitter(OptionalInt.empty(), true)
                .fit(catalog, catalog.systems(), Progress.NONE)
                .orElseThrow();
    }

    /** The arrival of each image of the first system, in days, by the Fermat potential and for this H0. */
    public double[] arrivalDays(double hubble) {
        ImageSystem system = catalog.systems().get(0);
        double redshift = system.redshift().orElseThrow();
        double efficiency = PLANE.efficiency(redshift);
        Point source = Point.mean(system.positions().stream()
                .map(image -> lens.at(image).times(efficiency).sourceOf(image))
                .toList());
        double days = new LensPlane(new Cosmology(hubble, 0.3), PLANE.redshift(), PLANE.sourceRedshift(), 1)
                .daysPerSquareUnit(redshift);
        return system.positions().stream()
                .mapToDouble(image ->
                        days * (Math.pow(image.distanceTo(source), 2) / 2 - efficiency * lens.potential(image)))
                .toArray();
    }

    /** With those as measured delays, after the first image. */
    public Catalog timed(double hubble, double errorDays) {
        double[] days = arrivalDays(hubble);
        return Timed.catalog(catalog, "1", 0, place -> days[place] - days[0], place -> errorDays);
    }

    /** With galaxies that the true lens does not have. */
    public Catalog withMembers() {
        return catalog.withCluster(catalog.cluster()
                .withMembers(IntStream.range(0, 8)
                        .mapToObj(k -> new MemberGalaxy(Point.polar(8 + 3 * k, 2.4 * k), 18 + 0.4 * k))
                        .toList()));
    }
}
