package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A real cluster of the reference data, with its published clumps. */
record RealHalos(String name, List<Map<String, String>> rows) {
    /** What a halo is scored against. */
    enum Published {
        GALAXY,
        HALO
    }

    /** A published place, and the nearest halo among as many as the cluster has clumps, and one. */
    record Match(double arcsec, Halo halo, boolean inside95) {
        double a68() {
            return halo.ellipses().orElseThrow().at68().a();
        }
    }

    static List<RealHalos> all() {
        Map<String, List<Map<String, String>>> byName = Reference.expected("halos").stream()
                .collect(Collectors.groupingBy(row -> row.get("cluster"), LinkedHashMap::new, Collectors.toList()));
        return byName.entrySet().stream()
                .map(entry -> new RealHalos(entry.getKey(), entry.getValue()))
                .toList();
    }

    static RealHalos named(String name) {
        return all().stream()
                .filter(cluster -> cluster.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    String cell(String column) {
        return rows.get(0).get(column);
    }

    Settings settings() {
        return Settings.defaults().with("lens_redshift", cell("lens_redshift"));
    }

    Settings withMembers() {
        return settings()
                .with("members", Reference.path("halos/" + cell("members")).toString());
    }

    Catalog catalog(Settings settings) {
        return CatalogReader.read(Reference.path("halos/" + cell("catalog")), settings);
    }

    Report analyze(Settings settings) {
        return Analysis.run(catalog(settings), settings);
    }

    /** For each clump that has such a place. */
    List<Match> matches(Report report, Published published) {
        List<Halo> counted = report.halos().orElseThrow().halos().stream()
                .limit(rows.size() + 1L)
                .toList();
        String kind = Text.key(published);
        return rows.stream()
                .filter(row -> !row.get(kind + "_1").isEmpty())
                .map(row -> {
                    Point place = place(row, kind, report.catalog().frame());
                    Halo nearest = Collections.min(
                            counted,
                            Comparator.comparingDouble(halo -> halo.center().distanceTo(place)));
                    return new Match(
                            nearest.center().distanceTo(place),
                            nearest,
                            nearest.ellipses().orElseThrow().at95().contains(place));
                })
                .toList();
    }

    private static Point place(Map<String, String> row, String kind, Frame frame) {
        Point point = new Point(Reference.number(row, kind + "_1"), Reference.number(row, kind + "_2"));
        return "x y".equals(row.get("frame"))
                ? point
                : frame.sky().orElseThrow().fromSky(new SkyPosition(point.x(), point.y()));
    }

    static void print(boolean members) {
        System.out.println(
                "\n| cluster | systems | halos found | merging | from each central galaxy (`a68`), ″ | from each published halo (`a68`), ″ |\n| --- | --: | --: | --- | --- | --- |");
        Map<Published, List<Match>> all = new EnumMap<>(Published.class);
        for (RealHalos cluster : all()) {
            if (members && cluster.cell("members").isEmpty()) {
                continue;
            }
            Report report = cluster.analyze(members ? cluster.withMembers() : cluster.settings());
            MassModel found = report.halos().orElseThrow();
            List<String> cells = new ArrayList<>();
            for (Published published : Published.values()) {
                List<Match> matches = cluster.matches(report, published);
                all.computeIfAbsent(published, key -> new ArrayList<>()).addAll(matches);
                cells.add(matches.stream()
                        .map(match ->
                                Text.format("%.1f (%.1f)%s", match.arcsec, match.a68(), match.inside95 ? "" : " ✗"))
                        .collect(Collectors.joining(", ")));
            }
            System.out.println(Text.format(
                    "| %s | %d | %d | %s | %s |",
                    cluster.name,
                    found.reviews().size(),
                    found.halos().size(),
                    report.verdict()
                            .state()
                            .merging()
                            .map(merging -> merging ? "yes" : "no")
                            .orElse("cannot tell"),
                    String.join(" | ", cells)));
        }
        all.forEach((published, matches) -> System.out.println(Text.format(
                "%s: of %d, %d lie within 3″ and %d inside the 95%% ellipse. Median distance %.2f″, median a68 %.2f″.",
                Text.key(published),
                matches.size(),
                matches.stream().filter(match -> match.arcsec <= 3).count(),
                matches.stream().filter(Match::inside95).count(),
                Score.median(matches, Match::arcsec),
                Score.median(matches, Match::a68))));
    }
}
