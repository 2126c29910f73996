package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;

/** A galaxy of the lensing cluster. Only differences between magnitudes matter. */
public record MemberGalaxy(Point position, double magnitude, Origin origin) {
    /** Where its position and magnitude were taken from. */
    public enum Origin {
        LIST,
        PICTURE
    }

    /** One from a list. */
    public MemberGalaxy(Point position, double magnitude) {
        this(position, magnitude, Origin.LIST);
    }

    public MemberGalaxy movedTo(Point newPosition) {
        return new MemberGalaxy(newPosition, magnitude, origin);
    }
}
