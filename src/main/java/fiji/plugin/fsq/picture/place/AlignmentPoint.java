package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.process.FloatPolygon;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A point marked on a picture.
 *
 * @param name what it is in the catalog: an image, as "system.image", or a position, as "x,y"; empty if unknown
 */
public record AlignmentPoint(Optional<String> name, ScreenPoint place) {
    /** From text such as "1.a@364,606; 0,0@337,534; 590,699", in the pixels that ImageJ's status bar shows. */
    public static List<AlignmentPoint> parseAll(String text) {
        return Stream.of(text.split(";"))
                .filter(part -> !part.isBlank())
                .map(AlignmentPoint::parse)
                .toList();
    }

    /** The points of the image's Multi-point selection, each moved to the center of the source under it. */
    public static List<AlignmentPoint> allOn(ImagePlus image) {
        ScreenFrame screen = ScreenFrame.of(image);
        FloatPolygon points = pointsOn(image);
        return IntStream.range(0, points.npoints)
                .mapToObj(i -> screen.toFits(ScreenPoint.ofPoint(points.xpoints[i], points.ypoints[i])))
                .map(click -> screen.toScreen(Centroid.snap(image.getProcessor(), click)))
                .map(place -> new AlignmentPoint(Optional.empty(), place))
                .toList();
    }

    public static int countOn(ImagePlus image) {
        return pointsOn(image).npoints;
    }

    /** Edit > Selection > Restore Selection brings the points back. */
    public static void clearFrom(ImagePlus image) {
        if (countOn(image) > 0) {
            image.deleteRoi();
        }
    }

    public static String text(List<AlignmentPoint> marks) {
        return marks.stream()
                .map(mark -> mark.name.map(known -> known + "@").orElse("")
                        + Text.format("%.2f,%.2f", mark.place.pointX(), mark.place.pointY()))
                .collect(Collectors.joining("; "));
    }

    private static FloatPolygon pointsOn(ImagePlus image) {
        return image.getRoi() instanceof PointRoi points ? points.getFloatPolygon() : new FloatPolygon();
    }

    private static AlignmentPoint parse(String text) {
        int at = text.lastIndexOf('@');
        Point place = ValueType.point().parser().apply(text.substring(at + 1));
        return new AlignmentPoint(
                Optional.of(text.substring(0, Math.max(0, at)).strip()).filter(name -> !name.isEmpty()),
                ScreenPoint.ofPoint(place.x(), place.y()));
    }
}
