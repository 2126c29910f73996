package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.FittedMember;
import fiji.plugin.fsq.halo.measure.GalaxyMass;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.model.FittedGalaxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** members.csv: a row for each of the catalog's members, and last for each freed galaxy. */
final class MemberTable {
    private record Row(
            Point position, double magnitude, String from, double strengthRatio, Optional<GalaxyMass> weighed) {
        static Row of(MemberGalaxy galaxy, double strengthRatio, Optional<GalaxyMass> weighed) {
            return new Row(galaxy.position(), galaxy.magnitude(), Text.key(galaxy.origin()), strengthRatio, weighed);
        }

        Optional<Interval> dispersion() {
            return weighed.map(GalaxyMass::dispersionKmPerS);
        }

        Optional<Interval> mass() {
            return weighed.map(GalaxyMass::massMsun);
        }
    }

    private MemberTable() {}

    static Table of(Catalog catalog, MassModel model) {
        return new TableLayout<Row>()
                .position("", row -> catalog.frame(), row -> Optional.of(row.position))
                .number("mag", Row::magnitude)
                .text("from", Row::from)
                .number("strength_ratio", Row::strengthRatio)
                .text("unit", row -> Text.key(catalog.frame().unit()))
                .number("velocity_dispersion_km_s", Row::dispersion, Interval::value)
                .bounds("velocity_dispersion_low_km_s", "velocity_dispersion_high_km_s", Row::dispersion)
                .number("mass_msun", Row::mass, Interval::value)
                .bounds("mass_low_msun", "mass_high_msun", Row::mass)
                .table(Stream.concat(scaled(catalog, model), freed(model)));
    }

    /** One that the fit left out has no strength. */
    private static Stream<Row> scaled(Catalog catalog, MassModel model) {
        List<FittedMember> members = model.members();
        Map<MemberGalaxy, Row> fitted = new HashMap<>();
        for (int index = 0; index < members.size(); index++) {
            FittedMember member = members.get(index);
            fitted.putIfAbsent(
                    member.galaxy(),
                    Row.of(member.galaxy(), member.strengthRatio(), GalaxyMass.ofMember(model, index)));
        }
        List<MemberGalaxy> freed = model.freedGalaxies().stream()
                .flatMap(galaxy -> galaxy.member().stream())
                .toList();
        return catalog.cluster().members().stream()
                .filter(galaxy -> !freed.contains(galaxy))
                .map(galaxy -> fitted.getOrDefault(galaxy, Row.of(galaxy, Double.NaN, Optional.empty())));
    }

    /** Only a member has a magnitude, so that the table, read as a list of members, gains none. */
    private static Stream<Row> freed(MassModel model) {
        List<FittedGalaxy> galaxies = model.freedGalaxies();
        return IntStream.range(0, galaxies.size())
                .mapToObj(index -> new Row(
                        galaxies.get(index).shape().center(),
                        galaxies.get(index)
                                .member()
                                .map(MemberGalaxy::magnitude)
                                .orElse(Double.NaN),
                        "parts",
                        Double.NaN,
                        GalaxyMass.ofFreed(model, index)));
    }
}
