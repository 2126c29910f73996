package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Quad;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How often the inferred arrival order is the true one, when each system's images are shuffled and unlabeled. */
record OrderScore(List<Inferred> quads) {
    /** What became of one quad. */
    record Inferred(boolean right, boolean doubtful) {}

    static OrderScore of(List<Population.Draw> draws, int imagesKept) {
        return new OrderScore(
                draws.parallelStream().flatMap(draw -> infer(draw, imagesKept)).toList());
    }

    double percentRight() {
        return Score.percent(quads, Inferred::right);
    }

    String row(String population) {
        return Text.format(
                "| %s | %d | %.1f%% | %.1f%% | %d of %d |",
                population,
                quads.size(),
                percentRight(),
                Score.percent(quads, Inferred::doubtful),
                quads.stream().filter(quad -> !quad.right() && quad.doubtful()).count(),
                quads.stream().filter(quad -> !quad.right()).count());
    }

    private static Stream<Inferred> infer(Population.Draw draw, int imagesKept) {
        Random random = new Random(draw.cluster());
        List<ImageSystem> shuffled = new ArrayList<>();
        for (ImageSystem system : draw.catalog().systems()) {
            List<LensedImage> images = system.images().stream()
                    .filter(image -> image.order().getAsInt() <= imagesKept)
                    .map(image -> LensedImage.at("", image.position()))
                    .collect(Collectors.toList());
            Collections.shuffle(images, random);
            shuffled.add(system.withImages(images));
        }
        Settings settings = Settings.defaults().with("method", "potential").with("subset_count", "3");
        Report report = Analysis.run(draw.catalog().withSystems(shuffled), settings);
        Set<Quad> truth = Set.copyOf(draw.quads());
        return report.systems().stream()
                .map(system -> system.quad().orElseThrow())
                .map(order -> new Inferred(truth.contains(order.quad()), order.doubtful()));
    }
}
