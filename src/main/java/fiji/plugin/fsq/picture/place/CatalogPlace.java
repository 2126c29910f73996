package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A place in a catalog that can be marked on a picture. A bare position belongs to the system "". */
public record CatalogPlace(String name, String system, Point position) {
    /** The catalog's images, named "system.image". */
    public static List<CatalogPlace> allOf(Catalog catalog) {
        List<CatalogPlace> landmarks = new ArrayList<>();
        for (ImageSystem system : catalog.systems()) {
            for (LensedImage image : system.images()) {
                String name = system.name() + "." + image.id();
                // A name that the option's syntax cannot hold gives way to the position.
                String position = image.position().x() + "," + image.position().y();
                landmarks.add(new CatalogPlace(
                        name.matches(".*[;\\[\\]].*") ? position : name, system.name(), image.position()));
            }
        }
        return landmarks;
    }

    static CatalogPlace named(String name, List<CatalogPlace> known) {
        Optional<CatalogPlace> image =
                known.stream().filter(landmark -> landmark.name.equals(name)).findFirst();
        try {
            return image.orElseGet(
                    () -> new CatalogPlace(name, "", ValueType.point().parser().apply(name)));
        } catch (IllegalArgumentException e) {
            throw new FsqException(
                    "The catalog has no image \"" + name + "\". Give a position as x,y, or one of "
                            + Text.someOf(known.stream().map(CatalogPlace::name).toList(), 8) + ".",
                    e);
        }
    }
}
