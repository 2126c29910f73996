package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Which sources are reconstructed, and through what blur. */
public final class SourceOptions {
    /** One of the two is given. */
    public record GivenPsf(OptionalDouble fwhmArcsec, Optional<Path> file) {}

    public static final Option<String> RECONSTRUCT = Option.of(
            "reconstruct",
            "Reconstruct sources",
            "The sources of these systems, separated by commas, or of all, are reconstructed.",
            ValueType.text());

    public static final Option<GivenPsf> PSF = Option.of(
            "psf",
            "PSF",
            "The PSF has this FWHM in arcsec, or is this FITS image. By default it is measured.",
            ValueType.of("a FWHM above 0 in arcsec, or a FITS file", SourceOptions::psf));

    public static final OptionTable ALL = OptionTable.of(RECONSTRUCT, PSF);

    private SourceOptions() {}

    private static GivenPsf psf(String text) {
        return text.matches("[-+.,/\\d]+([eE][-+]?\\d+)?")
                ? new GivenPsf(OptionalDouble.of(ValueType.positive().parser().apply(text)), Optional.empty())
                : new GivenPsf(
                        OptionalDouble.empty(),
                        Optional.of(ValueType.file().parser().apply(text)));
    }

    /** The names of the systems that are to be reconstructed. One that the catalog lacks is refused. */
    public static List<String> systemsOf(Catalog catalog, OptionValues values) {
        String given = values.find(RECONSTRUCT).orElse("");
        if ("all".equalsIgnoreCase(given)) {
            return catalog.systems().stream()
                    .filter(ImageSystem::enabled)
                    .map(ImageSystem::name)
                    .toList();
        }
        CatalogDraft known = CatalogDraft.of(catalog);
        return Stream.of(given.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(name -> known.system(name).name())
                .distinct()
                .toList();
    }
}
