package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.MemberSource;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.Subject;
import fiji.plugin.fsq.option.OptionValues;
import java.util.List;
import java.util.OptionalDouble;

/** The lists that go with a catalog: those that the options {@code members}, {@code targets} and {@code parts} name. */
public final class ClusterLists {
    private ClusterLists() {}

    /** They are put in the catalog's frame. Without the option, what the catalog carries is kept. */
    public static Catalog addTo(Catalog catalog, Settings settings) {
        OptionValues values = settings.values();
        boolean declined = values.get(CenterOptions.MEMBERS).kind() == MemberSource.Kind.NONE;
        Catalog withMembers = values.find(CenterOptions.MEMBERS)
                .flatMap(MemberSource::list)
                .map(file -> MemberReader.addTo(
                        catalog.withCluster(catalog.cluster().withMemberWarnings(List.of())),
                        file,
                        values.find(CenterOptions.LENS_REDSHIFT)
                                .map(OptionalDouble::of)
                                .orElse(catalog.cluster().redshift()),
                        columns(Subject.MEMBERS, values)))
                .orElse(declined ? catalog.withReading(Text.key(Subject.MEMBERS), "") : catalog);
        Catalog withTargets = values.find(CenterOptions.TARGETS)
                .map(file -> TargetReader.addTo(withMembers, file, columns(Subject.TARGETS, values)))
                .orElse(withMembers);
        return values.find(CenterOptions.PARTS)
                .map(file -> PartReader.addTo(withTargets, file, columns(Subject.PARTS, values)))
                .orElse(withTargets);
    }

    private static ColumnOption columns(Subject subject, OptionValues values) {
        return ColumnOption.parse(
                subject, values.text(CenterOptions.ALL.named(subject.option())).orElse(""));
    }
}
