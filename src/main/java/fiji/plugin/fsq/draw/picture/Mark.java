package fiji.plugin.fsq.draw.picture;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A point marked on a picture.
 *
 * @param name what it is in the catalog: an image, as "system.image", or a position, as "x,y"; empty if unknown
 */
public record Mark(Optional<String> name, ScreenPoint place) {
    /** From text such as "1.a@364,606; 0,0@337,534; 590,699", in the pixels that ImageJ's status bar shows. */
    static List<Mark> parseAll(String text) {
        return Stream.of(text.split(";"))
                .filter(part -> !part.isBlank())
                .map(Mark::parse)
                .toList();
    }

    public static String text(List<Mark> marks) {
        return marks.stream()
                .map(mark -> mark.name.map(known -> known + "@").orElse("") + Text.significant(mark.place.pointX(), 7)
                        + "," + Text.significant(mark.place.pointY(), 7))
                .collect(Collectors.joining("; "));
    }

    private static Mark parse(String text) {
        int at = text.lastIndexOf('@');
        Point place = ValueType.point().parser().apply(text.substring(at + 1));
        return new Mark(
                Optional.of(text.substring(0, Math.max(0, at)).strip()).filter(name -> !name.isEmpty()),
                ScreenPoint.ofPoint(place.x(), place.y()));
    }
}
