package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.ValueType;

/** How a simulated cluster is shown. */
public final class MockPictureOptions {
    public static final Option<Boolean> OVERLAY = Option.flag(
            "overlay",
            "Curves, center and a source",
            "The critical curves, the caustics, the true center and a source that can be dragged are drawn on the"
                    + " picture.",
            true);
    public static final Option<Boolean> KEEP_QUADS = Option.flag(
            "keep_quads", "Mark the quads", "The picture keeps the catalog, so that Find Center can run on it.", true);
    public static final Option<Point> SOURCE = Option.of(
            "source",
            "Source x,y",
            "The source that can be dragged starts at this pixel. By default it starts where a quad of similar"
                    + " redshift has its source.",
            SimulationOptions.CENTER.type());
    public static final Option<Double> SOURCE_REDSHIFT = Option.of(
                    "source_redshift",
                    "Source redshift",
                    "That source and the curves are at this redshift.",
                    ValueType.number(0.1, 20))
            .withDefault("2");

    public static final OptionTable ALL = OptionTable.of(OVERLAY, KEEP_QUADS, SOURCE, SOURCE_REDSHIFT);

    private MockPictureOptions() {}
}
