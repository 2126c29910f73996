package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.sky.Wcs;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A registration together with the pixels that it holds for. It is kept as lines of key=value in an image property,
 * which ImageJ saves in a TIFF and copies into crops. The keys are {@code version}; the {@code size}, {@code fingerprint},
 * {@code landmarks} and {@code thumbnail} of those pixels; {@code from_pixels}, {@code from_arcsec} and {@code from_physical},
 * which are maps to them as {@code xx xy yx yy dx dy}; {@code wcs.KEYWORD}; and {@code warning}.
 */
public record StoredRegistration(PixelStamp stamp, Registration registration) {
    private static final String PROPERTY = "FSQ.picture";
    private static final String VERSION = "1";
    private static final String WCS = "wcs.";
    private static final String PARSED = "fsq.parsedPicture";

    /** It is asked for at each move of the mouse. */
    private record Parsed(String text, StoredRegistration value) {}

    public static Optional<StoredRegistration> find(ImagePlus image) {
        return Optional.ofNullable(image.getProp(PROPERTY)).map(text -> {
            if (image.getProperty(PARSED) instanceof Parsed known && known.text.equals(text)) {
                return known.value;
            }
            try {
                StoredRegistration parsed = parse(text);
                image.setProperty(PARSED, new Parsed(text, parsed));
                return parsed;
            } catch (IllegalArgumentException | IndexOutOfBoundsException | FsqException unreadable) {
                return of(
                        image,
                        Registration.PLAIN.withWarning(image.getTitle()
                                + ": its saved WCS and alignment are damaged, or from a newer FSQ, and are not used."
                                + " Update FSQ, or use Align Picture."));
            }
        });
    }

    static StoredRegistration of(ImagePlus image, Registration registration) {
        return new StoredRegistration(PixelStamp.of(image), registration);
    }

    /** What is left of it after the pixels were moved in a way that cannot be told. */
    Registration lost(ImagePlus image) {
        ScreenFrame now = ScreenFrame.of(image);
        String change = now.equals(stamp.size())
                ? image.getTitle() + " was turned, shifted or changed beyond recognition"
                : Text.format(
                        "%s is %d × %d pixels, but its header or alignment is for %d × %d: it was cropped or resized, and too few of its sources show how",
                        image.getTitle(),
                        now.width(),
                        now.height(),
                        stamp.size().width(),
                        stamp.size().height());
        return registration.equals(Registration.PLAIN)
                ? registration
                : Registration.PLAIN.withWarning(
                        change + ". Its WCS and alignment are not used, and pixels count from its own corner."
                                + " Take that change back with File > Revert, cut it with Open Observation instead, or use Align Picture.");
    }

    void storeIn(ImagePlus image) {
        List<String> lines = new ArrayList<>();
        lines.add("version=" + VERSION);
        lines.add("size=" + stamp.size().width() + " " + stamp.size().height());
        lines.add("fingerprint=" + join(stamp.fingerprint().values()));
        lines.add("landmarks="
                + join(stamp.landmarks().sources().stream()
                        .flatMap(source -> Stream.of(source.x(), source.y()))
                        .toList()));
        lines.add("thumbnail=" + join(stamp.landmarks().thumbnail()));
        lines.add("from_pixels=" + join(registration.fromPixels()));
        registration.fromArcsec().ifPresent(map -> lines.add("from_arcsec=" + join(map)));
        if (!registration.fromPhysical().equals(Affine.IDENTITY)) {
            lines.add("from_physical=" + join(registration.fromPhysical()));
        }
        registration.wcs().ifPresent(wcs -> wcs.cards().forEach((key, value) -> lines.add(WCS + key + "=" + value)));
        registration.warnings().forEach(warning -> lines.add("warning=" + warning.replaceAll("\\R", " ")));
        image.setProp(PROPERTY, String.join("\n", lines));
    }

    private static StoredRegistration parse(String text) {
        Map<String, String> fields = new HashMap<>();
        Map<String, String> cards = new HashMap<>();
        List<String> warnings = new ArrayList<>();
        for (String line : text.lines().toList()) {
            String[] parts = line.split("=", 2);
            if (parts[0].equals("warning")) {
                warnings.add(parts[1]);
            } else if (parts[0].startsWith(WCS)) {
                cards.put(parts[0].substring(WCS.length()), parts[1]);
            } else {
                fields.put(parts[0], parts[1]);
            }
        }
        if (!VERSION.equals(fields.get("version"))) {
            throw new IllegalArgumentException("Unknown version");
        }
        List<Double> size = numbers(fields.getOrDefault("size", ""));
        List<Double> sources = numbers(fields.getOrDefault("landmarks", ""));
        Landmarks landmarks = new Landmarks(
                IntStream.range(0, sources.size() / 2)
                        .mapToObj(i -> new Point(sources.get(2 * i), sources.get(2 * i + 1)))
                        .toList(),
                numbers(fields.getOrDefault("thumbnail", "")));
        return new StoredRegistration(
                new PixelStamp(
                        new ScreenFrame(size.get(0).intValue(), size.get(1).intValue()),
                        new PixelFingerprint(numbers(fields.getOrDefault("fingerprint", ""))),
                        landmarks),
                new Registration(
                        Wcs.fromCards(cards),
                        affine(fields.getOrDefault("from_pixels", "")),
                        Optional.ofNullable(fields.get("from_arcsec")).map(StoredRegistration::affine),
                        affine(fields.getOrDefault("from_physical", join(Affine.IDENTITY))),
                        warnings));
    }

    private static String join(Affine map) {
        return join(List.of(map.xx(), map.xy(), map.yx(), map.yy(), map.dx(), map.dy()));
    }

    private static String join(List<Double> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static Affine affine(String text) {
        List<Double> terms = numbers(text);
        return new Affine(terms.get(0), terms.get(1), terms.get(2), terms.get(3), terms.get(4), terms.get(5));
    }

    private static List<Double> numbers(String text) {
        return Stream.of(text.split(" "))
                .filter(word -> !word.isEmpty())
                .map(Double::valueOf)
                .toList();
    }
}
