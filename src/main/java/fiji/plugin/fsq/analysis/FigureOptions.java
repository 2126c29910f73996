package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.ValueType;
import java.util.List;

/** How figures are written. */
public final class FigureOptions {
    /** In lower case, the endings of the files. */
    public enum Format {
        PNG,
        PDF
    }

    /** A plain figure has no file name, legend, caption or notice, and is lettered for one column of a journal. */
    public enum Style {
        FULL,
        PLAIN
    }

    /** Of a scale bar. Pixels stand in for arcsec where the scale is unknown. */
    public enum ScaleUnit {
        ARCSEC,
        KPC
    }

    public static final Option<List<Format>> FORMAT = Option.of(
                    "figure_format",
                    "Figure formats",
                    "Figures are written in these formats.",
                    ValueType.choices(Format.class))
            .withDefault("png");
    public static final Option<Style> STYLE = Option.of(
                    "figure_style",
                    "Figure style",
                    "A full figure has a legend and a caption. A plain one fits a journal's column.",
                    ValueType.choice(Style.class))
            .withDefault("full");
    public static final Option<ScaleUnit> SCALE_UNIT = Option.of(
                    "scale_unit",
                    "Scale bar in",
                    "The scale bar is labeled in this unit.",
                    ValueType.choice(ScaleUnit.class))
            .withDefault("arcsec");

    public static final OptionTable ALL = OptionTable.of(FORMAT, STYLE, SCALE_UNIT);

    private FigureOptions() {}
}
