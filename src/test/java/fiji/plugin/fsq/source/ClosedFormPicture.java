package fiji.plugin.fsq.source;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.photometry.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;

/**
 * A Gaussian galaxy behind an isothermal sphere with a shear, rendered from the formulas alone. The picture is turned and mirrored
 * against the catalog, which is in arcsec.
 *
 * @param major the galaxy's σ along its long axis, which points at {@link #ANGLE_RAD}
 */
record ClosedFormPicture(Point center, double major, double minor, double peak) {
    static final double ANGLE_RAD = 0.5;
    static final double PIXEL = 0.1;
    static final double PSF_SIGMA_PX = 1.1;
    static final Affine TO_PIXEL = Affine.similarity(1 / PIXEL, 0.4, true, new Point(118, 97));

    private static final double EINSTEIN_RADIUS = 5;
    private static final double SHEAR = 0.12;
    private static final int WIDTH = 240;
    private static final int HEIGHT = 200;
    private static final int FINE = 5;
    private static final double SKY = 40;

    static final Lens LENS = new LensSum(List.of(
            new IsothermalEllipsoid(EllipticalShape.round(Point.ORIGIN), EINSTEIN_RADIUS, 0),
            new ExternalShear(Point.ORIGIN, SHEAR, 0)));

    private static Point sourceOf(Point image) {
        return image.minus(image.times(EINSTEIN_RADIUS / image.length()))
                .minus(new Point(SHEAR * image.x(), -SHEAR * image.y()));
    }

    double flux() {
        return 2 * Math.PI * major * minor * peak;
    }

    double halfLight() {
        return Math.sqrt(2 * Math.log(2) * major * minor);
    }

    double lensed(Point image) {
        Point offset = sourceOf(image).minus(center);
        Point axis = Point.polar(1, ANGLE_RAD);
        return peak * Math.exp(-(Math.pow(offset.dot(axis) / major, 2) + Math.pow(offset.cross(axis) / minor, 2)) / 2);
    }

    /** Through the PSF, row by row from the lowest. */
    static double[] blurred(ToDoubleFunction<Point> light) {
        double[] pixels = new double[WIDTH * HEIGHT];
        Affine toCatalog = TO_PIXEL.inverse();
        for (int ray = 0; ray < FINE * FINE * pixels.length; ray++) {
            int row = ray / (FINE * WIDTH);
            Point pixel = new Point(ray % (FINE * WIDTH) + 0.5, row + 0.5)
                    .times(1.0 / FINE)
                    .plus(new Point(0.5, 0.5));
            double flux = light.applyAsDouble(toCatalog.apply(pixel)) / FINE / FINE;
            for (int near = 0; flux > 1e-4 && near < 121; near++) {
                int x = (int) Math.round(pixel.x()) + near % 11 - 5;
                int y = (int) Math.round(pixel.y()) + near / 11 - 5;
                double sigmas = pixel.distanceTo(new Point(x, y)) / PSF_SIGMA_PX;
                if (x >= 1 && y >= 1 && x <= WIDTH && y <= HEIGHT) {
                    pixels[(y - 1) * WIDTH + x - 1] +=
                            flux * Math.exp(-sigmas * sigmas / 2) / (2 * Math.PI * PSF_SIGMA_PX * PSF_SIGMA_PX);
                }
            }
        }
        return pixels;
    }

    /** The images of the galaxy's center, each a tenth of an arcsec off as a click would be. */
    ImageSystem system() {
        List<Point> found = new ArrayList<>();
        for (Point direction : Point.directions(36)) {
            LENS.imageNear(direction.times(EINSTEIN_RADIUS), center, 1, 0.3)
                    .filter(image -> found.stream().allMatch(other -> other.distanceTo(image) > 0.1))
                    .ifPresent(found::add);
        }
        return ImageSystem.of(
                "1",
                IntStream.range(0, found.size())
                        .mapToObj(image -> LensedImage.at(
                                "" + (image + 1), found.get(image).plus(Point.polar(0.1, 2 * image))))
                        .toList());
    }

    /** With other light, a sky, and noise of σ = 1. */
    Picture picture(ToDoubleFunction<Point> other, boolean stretched) {
        double[] pixels = blurred(at -> lensed(at) + other.applyAsDouble(at));
        Random noise = new Random(1);
        Arrays.setAll(pixels, pixel -> pixels[pixel] + SKY + noise.nextGaussian());
        return new Picture(
                "closed form",
                List.of(Views.translate(ArrayImgs.doubles(pixels, WIDTH, HEIGHT), 1, 1)),
                stretched,
                Catalog.of("closed form", Frame.ARCSEC, List.of(system())),
                TO_PIXEL::apply,
                TO_PIXEL.inverse()::apply,
                OptionalDouble.empty());
    }
}
