package fiji.plugin.fsq.lens.render;

import java.util.List;

/**
 * Light at one distance.
 *
 * @param strength how strongly the cluster lenses it; 0 for members and stars
 */
record Galaxy(List<Glow> glows, double strength) {
    static Galaxy unlensed(Glow... glows) {
        return new Galaxy(List.of(glows), 0);
    }
}
