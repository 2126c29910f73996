package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.catalog.MemberGalaxy;
import java.util.List;

/** The cluster's member galaxies, as rings that grow with their strength as lenses. */
public final class MemberGraphics {
    private static final double LEAST_RADIUS = 3;
    private static final double GREATEST_RADIUS = 14;
    private static final Ink INK = Ink.mark(Palette.MEMBER, 1);

    private MemberGraphics() {}

    public static List<Graphic> of(List<MemberGalaxy> members, CanvasView view) {
        double brightest =
                members.stream().mapToDouble(MemberGalaxy::magnitude).min().orElse(0);
        List<Graphic.Pin> rings = members.stream()
                .map(member -> view.pin(member.position(), Glyph.CIRCLE.shape(radius(member.magnitude() - brightest))))
                .toList();
        return List.of(Graphic.ofPins("member, by strength", INK, rings).withKey(Glyph.CIRCLE.shape(5)));
    }

    /** In points. A member's strength goes as the square root of its luminosity. */
    private static double radius(double magnitudesFainter) {
        return Math.max(LEAST_RADIUS, GREATEST_RADIUS * Math.pow(10, -0.2 * magnitudesFainter));
    }
}
