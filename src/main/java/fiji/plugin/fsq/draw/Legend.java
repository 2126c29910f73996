package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.draw.graphic.CenterGraphics;
import fiji.plugin.fsq.draw.graphic.Glyph;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The key to a figure, on a dark ground like that of its symbols. */
final class Legend {
    private static final double ROW = 16.5;
    private static final double MARGIN = 8;
    private static final double KEY_WIDTH = 26;
    private static final Lettering TEXT = Lettering.PLAIN.sized(11.5);
    private static final Color GROUND = new Color(0x363F60);

    /** One line; its key is in points about the origin. */
    private record Entry(Shape key, Ink ink, String text) {}

    private final List<Entry> entries = new ArrayList<>();

    private Legend() {}

    /** The graphics are those of the figure, from the top down. */
    static Legend of(List<Graphic> graphics, Report report, FigureField field) {
        Legend legend = new Legend();
        graphics.forEach(legend::add);
        legend.addSigns(report, field);
        return legend;
    }

    private void add(Graphic graphic) {
        if (!graphic.isEmpty() && entries.stream().noneMatch(entry -> entry.text.equals(graphic.name()))) {
            graphic.key().ifPresent(key -> entries.add(new Entry(key, graphic.ink(), graphic.name())));
        }
    }

    /** What is drawn in many colors, and so has no key of its own. */
    private void addSigns(Report report, FigureField field) {
        boolean crowded = SystemGraphics.isCrowded(report.systems());
        List<SystemResult> systems = report.systems();
        Ink thin = Ink.line(Palette.faded(Color.WHITE, 0.6), 0.8);
        if (field.layers().contains(Layer.WITT) && !report.quads().isEmpty()) {
            String which = report.quads().size() > CenterGraphics.MOST_HYPERBOLAE
                    ? " (" + CenterGraphics.MOST_HYPERBOLAE + ")"
                    : "";
            entries.add(new Entry(new Line2D.Double(-9, 4, 9, -4), thin, "Witt's hyperbolae" + which));
        }
        if (!crowded && field.isLabeled()) {
            sign("4.1", "system and image", !systems.isEmpty());
            sign("i–iv", "arrival order", !report.quads().isEmpty());
            sign("?", "doubtful order", systems.stream().anyMatch(SystemGraphics::isDoubtful));
            if (systems.stream().anyMatch(system -> !system.used())) {
                entries.add(new Entry(Glyph.CIRCLE.shape(4), thin, "image not used"));
            }
        }
        sign(
                "!",
                "flagged system",
                field.isLabeled()
                        && systems.stream().anyMatch(crowded ? SystemGraphics::isStray : SystemGraphics::isFlagged));
    }

    double height() {
        return entries.size() * ROW + 2 * MARGIN;
    }

    void paint(Graphics2D graphics, double x, double y, double width) {
        if (entries.isEmpty()) {
            return;
        }
        Ink.fill(GROUND).paint(graphics, new Rectangle2D.Double(x, y, width, height()), 1);
        double middle = y + MARGIN + ROW / 2;
        for (Entry entry : entries) {
            AffineTransform toRow = AffineTransform.getTranslateInstance(x + MARGIN + KEY_WIDTH / 2, middle);
            entry.ink.paint(graphics, toRow.createTransformedShape(entry.key), 1);
            String text = TEXT.fitted(entry.text, width - KEY_WIDTH - 2 * MARGIN);
            TEXT.write(graphics, Color.WHITE, text, x + KEY_WIDTH + 1.6 * MARGIN, middle, 0);
            middle += ROW;
        }
    }

    private void sign(String sign, String meaning, boolean used) {
        if (used) {
            entries.add(new Entry(Lettering.BOLD.at(sign, 0, 0, 0.5), Ink.fill(Color.WHITE), meaning));
        }
    }
}
