package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.halo.measure.FittedMember;
import fiji.plugin.fsq.halo.measure.GalaxyMass;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** members.csv: a row for each of the catalog's members. One that the fit left out has no strength. */
final class MemberTable {
    private record Row(MemberGalaxy galaxy, double strengthRatio, Optional<GalaxyMass> weighed) {
        Optional<Interval> dispersion() {
            return weighed.map(GalaxyMass::dispersionKmPerS);
        }

        Optional<Interval> mass() {
            return weighed.map(GalaxyMass::massMsun);
        }
    }

    private MemberTable() {}

    static Table of(Catalog catalog, MassModel model) {
        List<FittedMember> members = model.members();
        Map<MemberGalaxy, Row> fitted = new HashMap<>();
        for (int index = 0; index < members.size(); index++) {
            FittedMember member = members.get(index);
            fitted.putIfAbsent(
                    member.galaxy(),
                    new Row(member.galaxy(), member.strengthRatio(), GalaxyMass.ofMember(model, index)));
        }
        return new TableLayout<Row>()
                .position("", row -> catalog.frame(), row -> Optional.of(row.galaxy.position()))
                .number("mag", row -> row.galaxy.magnitude())
                .text("from", row -> Text.key(row.galaxy.origin()))
                .number("strength_ratio", Row::strengthRatio)
                .text("unit", row -> Text.key(catalog.frame().unit()))
                .number("velocity_dispersion_km_s", Row::dispersion, Interval::value)
                .bounds("velocity_dispersion_low_km_s", "velocity_dispersion_high_km_s", Row::dispersion)
                .number("mass_msun", Row::mass, Interval::value)
                .bounds("mass_low_msun", "mass_high_msun", Row::mass)
                .table(catalog.cluster().members().stream()
                        .map(galaxy -> fitted.getOrDefault(galaxy, new Row(galaxy, Double.NaN, Optional.empty()))));
    }
}
