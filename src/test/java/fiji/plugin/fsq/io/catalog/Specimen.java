package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.sky.Sexagesimal;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One made-up cluster of two quads and a triple, in each format. Cells are one space apart. */
enum Specimen {
    IMS(
            CatalogFormat.IMS,
            "",
            image -> Text.format(
                    "%d %d %.3f %.3f %.1f 251.5 249.5 %d",
                    image.system(),
                    image.count(),
                    image.x() + 250,
                    image.y() + 250,
                    image.rank() < 3 ? 2.5 : -1.5,
                    image.rank())),
    ARES(
            CatalogFormat.ARES,
            "",
            image -> Text.format("%s %d %d 2.5", image.offset(), image.system(), 5 - image.rank())),
    A1689(
            CatalogFormat.A1689,
            "",
            image -> Text.format("%d %d.%d %s 2.5", image.system(), image.system(), 5 - image.rank(), image.offset())),
    RXJ1347(
            CatalogFormat.RXJ1347,
            "",
            image -> Text.format("%d.%d %s 2.5", image.system(), 5 - image.rank(), image.offset())),
    LENSTOOL(CatalogFormat.LENSTOOL, "", image -> image.label() + " " + image.degrees() + " 0.1 0.1 0.0 2.5 25.0"),
    LENSTOOL_OFFSETS(
            CatalogFormat.LENSTOOL,
            "#REFERENCE 3 150.1 -0.34\n",
            image -> image.label() + " " + image.offset() + " 0.1 0.1 0.0 2.5 25.0"),
    GLAFIC(
            CatalogFormat.GLAFIC,
            "",
            image -> (image.rank() == 1 ? image.system() + " " + image.count() + " 2.5 0.0\n" : "") + image.offset()
                    + " 1.0 0.01 0.1 " + (image.rank() - 1) * 7.5 + " 0.3 0"),
    GRALE(CatalogFormat.GRALE, "", image -> image.rank() == 1 ? "\n" + image.offset() + " 2.5" : image.offset()),
    NAMED_ONLY(CatalogFormat.TABLE, "", image -> image.label() + " " + image.degrees()),
    TABLE(
            CatalogFormat.TABLE,
            "system order y_arcsec x_arcsec\n",
            image -> Text.format("%d %d %.3f %.3f", image.system(), image.rank(), image.y(), image.x())),
    SEXAGESIMAL(CatalogFormat.TABLE, "id ra dec\n", image -> image.label() + " " + Sexagesimal.format(image.sky())),
    DS9(
            CatalogFormat.DS9,
            "fk5\n",
            image -> "circle(" + image.degrees().replace(' ', ',') + ",1\") # text={" + image.label() + "}");

    static final List<Image> IMAGES = List.of(
            new Image(1, 1, -41.25, 17.5),
            new Image(1, 2, 33.125, -21.75),
            new Image(1, 3, 20.5, 19.25),
            new Image(1, 4, -9.875, -22.5),
            new Image(2, 1, -38.5, 29.75),
            new Image(2, 2, 30.25, -26.125),
            new Image(2, 3, -14.5, -25.25),
            new Image(2, 4, 16.75, 21.5),
            new Image(3, 1, 44.5, -12.25),
            new Image(3, 2, -31.75, 20.125),
            new Image(3, 3, -5.5, -24.75));

    private final CatalogFormat format;
    private final String top;
    private final Function<Image, String> row;

    Specimen(CatalogFormat format, String top, Function<Image, String> row) {
        this.format = format;
        this.top = top;
        this.row = row;
    }

    CatalogFormat format() {
        return format;
    }

    String text() {
        return text(IMAGES);
    }

    String text(List<Image> images) {
        return images.stream().map(row).collect(Collectors.joining("\n", top, "\n"));
    }

    /** In arcsec west and north of RA 150.1, Dec −0.34, by Lenstool's rule. */
    record Image(int system, int rank, double x, double y) {
        int count() {
            return system == 3 ? 3 : 4;
        }

        String label() {
            return system + "." + rank;
        }

        String offset() {
            return Text.format("%.3f %.3f", x, y);
        }

        SkyPosition sky() {
            return new SkyPosition(150.1 - x / 3600 / Math.cos(Math.toRadians(0.34)), -0.34 + y / 3600);
        }

        String degrees() {
            return Text.format("%.8f %.8f", sky().raDeg(), sky().decDeg());
        }
    }
}
