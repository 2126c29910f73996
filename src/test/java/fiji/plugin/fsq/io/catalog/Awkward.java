package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.sky.Wcs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names, frames and values that a writer could mangle. */
final class Awkward {
    private static final List<String> NAMES = List.of(
            "=1+1",
            "a}; b",
            "-3",
            "@x",
            "'quoted'",
            "\"",
            "#7",
            " padded ",
            "two\nlines\r",
            "tab\t",
            "1.10",
            "1.1",
            "007",
            "1e5",
            "3.000000",
            "1,2",
            "2-3",
            "Mar1",
            "TRUE",
            "100%41",
            "back\\slash",
            "星 α 👩‍🎨",
            "\uD800",
            "\0",
            "",
            "x y z",
            "circle(1",
            "fk5",
            "---",
            "```",
            "system");

    static final Wcs WCS = Wcs.tan(
            new SkyPosition(359.999, 61.5), new Point(500.5, 300.5), Affine.similarity(0.06, 0.4, true, Point.ORIGIN));

    private Awkward() {}

    static Stream<Frame> frames() {
        return Stream.of(
                Frame.PIXELS,
                Frame.ARCSEC,
                Frame.onSky(new TangentPlane(new SkyPosition(0.001 / 3, -89.99))),
                Frame.pixelsOf(WCS),
                new Frame(Unit.ARCSEC, Optional.of(WCS)));
    }

    /** A system for each awkward name, with values that need all their digits. */
    static Catalog catalog(Frame frame) {
        SplittableRandom random = new SplittableRandom(1);
        List<ImageSystem> systems = new ArrayList<>();
        for (String name : NAMES) {
            List<LensedImage> images = IntStream.range(0, 1 + systems.size() % 5)
                    .mapToObj(i -> new LensedImage(
                            NAMES.get(random.nextInt(NAMES.size())),
                            new Point(random.nextDouble(-99, 99), random.nextDouble(-99, 99)),
                            random.nextBoolean() ? OptionalInt.of(i + 1) : OptionalInt.empty(),
                            random.nextBoolean()
                                    ? OptionalDouble.of(random.nextDouble(-1e-5, 1e-5))
                                    : OptionalDouble.empty(),
                            Parity.values()[random.nextInt(3)],
                            0))
                    .toList();
            OptionalDouble redshift =
                    random.nextBoolean() ? OptionalDouble.of(random.nextDouble(9)) : OptionalDouble.empty();
            systems.add(new ImageSystem(name, images, redshift, systems.size() % 4 > 0));
        }
        return Catalog.of("clicks", frame, systems);
    }
}
