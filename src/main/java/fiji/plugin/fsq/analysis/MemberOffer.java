package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.catalog.Catalog;
import java.util.Optional;

/** Member galaxies that nobody asked for. They are looked for once there is a model, and kept only if they do it no harm. */
@FunctionalInterface
public interface MemberOffer {
    /** The catalog with them, and with a note of where they are from; empty if there are none. */
    Optional<Catalog> addedTo(Catalog bare);
}
