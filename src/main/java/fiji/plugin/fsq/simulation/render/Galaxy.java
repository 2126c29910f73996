package fiji.plugin.fsq.simulation.render;

import java.util.List;

/**
 * Light at one distance.
 *
 * @param efficiency how strongly the cluster lenses it; 0 for members and stars
 */
record Galaxy(List<SersicGlow> glows, double efficiency) {
    static Galaxy unlensed(SersicGlow... glows) {
        return new Galaxy(List.of(glows), 0);
    }
}
