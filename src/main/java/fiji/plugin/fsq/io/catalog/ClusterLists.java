package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.MemberSource;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.Subject;
import fiji.plugin.fsq.option.OptionValues;
import java.util.List;
import java.util.OptionalDouble;

/** The lists that go with a catalog: those that the options {@code members} and {@code targets} name. */
public final class ClusterLists {
    private ClusterLists() {}

    /** They are put in the catalog's frame. Without the option, what the catalog carries is kept. */
    public static Catalog addTo(Catalog catalog, Settings settings) {
        OptionValues values = settings.values();
        Catalog withMembers = values.find(CenterOptions.MEMBERS)
                .flatMap(MemberSource::list)
                .map(file -> MemberReader.addTo(
                        catalog.withCluster(catalog.cluster().withMemberWarnings(List.of())),
                        file,
                        values.find(CenterOptions.LENS_REDSHIFT)
                                .map(OptionalDouble::of)
                                .orElse(catalog.cluster().redshift()),
                        ColumnOption.parse(
                                Subject.MEMBERS,
                                values.find(CenterOptions.MEMBER_COLUMNS).orElse(""))))
                .orElse(catalog);
        return values.find(CenterOptions.TARGETS)
                .map(file -> TargetReader.addTo(
                        withMembers,
                        file,
                        ColumnOption.parse(
                                Subject.TARGETS,
                                values.find(CenterOptions.TARGET_COLUMNS).orElse(""))))
                .orElse(withMembers);
    }
}
