package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.option.Option;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** The cosmology block of a .par file. Its H0 says what the file's kpc mean, and is not held against measured delays. */
final class ParCosmology {
    /** Of the densities, which people round. */
    private static final double FLAT_WITHIN = 0.005;

    private ParCosmology() {}

    /** It takes a pass of its own, since the block may follow the radii in kpc that need it. */
    static Optional<StatedCosmology> in(CatalogRows remarks) {
        AtomicReference<ParBlock> last = new AtomicReference<>();
        ParBlock.forEach(remarks.file(), block -> {
            if ("cosmologie".equals(block.kind())) {
                last.set(block);
            }
        });
        return Optional.ofNullable(last.get()).map(block -> of(block, remarks));
    }

    private static StatedCosmology of(ParBlock block, CatalogRows remarks) {
        double hubble = asOption(block, "h0", CenterOptions.HUBBLE).orElse(StatedCosmology.USUAL.hubble());
        double matter = asOption(block, "omegam", CenterOptions.OMEGA_M)
                .or(() -> asOption(block, "omega", CenterOptions.OMEGA_M))
                .orElse(StatedCosmology.USUAL.omegaMatter());
        double dark = block.number("omegax").orElse(block.number("lambda").orElse(1 - matter));
        boolean curved = Math.abs(matter + dark - 1) > FLAT_WITHIN
                || Math.abs(block.number("omegak").orElse(0)) > FLAT_WITHIN;
        if (curved || block.number("wx").orElse(-1) != -1 || block.number("wa").orElse(0) != 0) {
            remarks.warnOn(
                    block.heading().line().number(),
                    "The cosmology on %s is not flat ΛCDM. Only its H0 and Ωm were used, in a flat universe with w = −1.");
        }
        StatedCosmology stated = new StatedCosmology(hubble, matter, false);
        if (!stated.equals(StatedCosmology.USUAL)) {
            remarks.note("It has H0 = " + Numbers.exact(hubble) + " and Ωm = " + Numbers.exact(matter) + ".");
        }
        return stated;
    }

    private static Optional<Double> asOption(ParBlock block, String keyword, Option<Double> option) {
        return block.find(keyword).map(entry -> entry.number(entry.text(1), entry.text(0), option.type()));
    }
}
