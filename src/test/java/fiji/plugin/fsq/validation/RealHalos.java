package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.Halo;
import fiji.plugin.fsq.halo.posterior.MassModel;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A real cluster of the reference data, with its published clumps. */
record RealHalos(String name, List<Map<String, String>> rows) {
    /** A published clump, and the nearest halo among as many as the cluster has clumps, and one. */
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

    /** To the published halo or to its central galaxy, whichever is nearer. */
    List<Match> matches(Report report) {
        List<Halo> counted = report.halos().orElseThrow().halos().stream()
                .limit(rows.size() + 1L)
                .toList();
        return rows.stream()
                .map(row -> {
                    List<Point> published = Stream.of("halo", "galaxy")
                            .filter(kind -> !row.get(kind + "_1").isEmpty())
                            .map(kind -> place(row, kind, report.catalog().frame()))
                            .toList();
                    ToDoubleFunction<Halo> distance = halo -> published.stream()
                            .mapToDouble(halo.center()::distanceTo)
                            .min()
                            .orElseThrow();
                    Halo nearest = Collections.min(counted, Comparator.comparingDouble(distance));
                    return new Match(
                            distance.applyAsDouble(nearest),
                            nearest,
                            published.stream()
                                    .anyMatch(nearest.ellipses().orElseThrow().at95()::contains));
                })
                .toList();
    }

    private static Point place(Map<String, String> row, String kind, Frame frame) {
        Point point = new Point(Reference.number(row, kind + "_1"), Reference.number(row, kind + "_2"));
        return "x y".equals(row.get("frame"))
                ? point
                : frame.sky().orElseThrow().fromSky(new SkyPosition(point.x(), point.y()));
    }

    static void print() {
        print(RealHalos::settings);
    }

    static void print(Function<RealHalos, Settings> settings) {
        System.out.println(
                "| cluster | systems | halos found | merging | distance from each clump (`a68`), ″ |\n| --- | --: | --: | --- | --- |");
        List<Match> all = new ArrayList<>();
        for (RealHalos cluster : all()) {
            Report report = cluster.analyze(settings.apply(cluster));
            MassModel found = report.halos().orElseThrow();
            List<Match> matches = cluster.matches(report);
            all.addAll(matches);
            System.out.println(Text.format(
                    "| %s | %d | %d | %s | %s |",
                    cluster.name,
                    found.fit().systems().size(),
                    found.halos().size(),
                    report.verdict()
                            .state()
                            .merging()
                            .map(merging -> merging ? "yes" : "no")
                            .orElse("cannot tell"),
                    matches.stream()
                            .map(match ->
                                    Text.format("%.1f (%.1f)%s", match.arcsec, match.a68(), match.inside95 ? "" : " ✗"))
                            .collect(Collectors.joining(", "))));
        }
        System.out.println(Text.format(
                "%nOf %d clumps, %d lie within 3″ and %d inside the 95%% ellipse. Median distance %.2f″, median a68 %.2f″.",
                all.size(),
                all.stream().filter(match -> match.arcsec <= 3).count(),
                all.stream().filter(Match::inside95).count(),
                Score.median(all, Match::arcsec),
                Score.median(all, Match::a68)));
    }
}
