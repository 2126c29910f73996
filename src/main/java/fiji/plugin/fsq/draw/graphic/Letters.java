package fiji.plugin.fsq.draw.graphic;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The outline of a text that still knows its words, so that a PDF can be searched for them. */
public final class Letters extends Path2D.Double {
    /** The rendering hint under which a surface keeps its {@link Reader}. */
    public static final RenderingHints.Key READER = new RenderingHints.Key(0) {
        @Override
        public boolean isCompatibleValue(Object value) {
            return value instanceof Reader;
        }
    };

    private static final long serialVersionUID = 1L;

    private final String text;

    /** Hears of each text that is painted. */
    @FunctionalInterface
    public interface Reader {
        void read(String text, Rectangle2D bounds, AffineTransform toDevice);
    }

    Letters(String text, Shape outline) {
        super(outline);
        this.text = text;
    }

    void tell(Graphics2D graphics) {
        if (graphics.getRenderingHint(READER) instanceof Reader reader) {
            reader.read(text, getBounds2D(), graphics.getTransform());
        }
    }
}
