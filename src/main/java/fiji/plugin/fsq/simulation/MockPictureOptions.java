package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.ValueType;

/** How a simulated cluster is shown. */
public final class MockPictureOptions {
    public static final Option<Boolean> OVERLAY = Option.of(
                    "overlay",
                    "Curves, center and a source",
                    "Draw the critical curves, the caustics, the true center and a source that can be dragged.",
                    ValueType.flag())
            .withDefault("true");
    public static final Option<Boolean> KEEP_QUADS = Option.of(
                    "keep_quads",
                    "Mark the quads",
                    "Keep the catalog in the picture, so that Find Center can run on it.",
                    ValueType.flag())
            .withDefault("true");
    public static final Option<Point> SOURCE = Option.of(
            "source",
            "Source x,y",
            "Where the source that can be dragged starts, in pixels; by default where a quad of similar redshift has its source.",
            SimulationOptions.CENTER.type());
    public static final Option<Double> SOURCE_REDSHIFT = Option.of(
                    "source_redshift",
                    "Source redshift",
                    "The redshift of that source and of the curves.",
                    ValueType.number(0.1, 20))
            .withDefault("2");

    public static final OptionTable ALL = OptionTable.of(OVERLAY, KEEP_QUADS, SOURCE, SOURCE_REDSHIFT);

    private MockPictureOptions() {}
}
