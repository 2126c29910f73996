package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.analysis.FigureOptions.Format;
import fiji.plugin.fsq.analysis.OutputKind;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.Chart;
import fiji.plugin.fsq.draw.Figure;
import fiji.plugin.fsq.draw.FigureSubject;
import fiji.plugin.fsq.draw.ReportPlots;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.picture.place.Observation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The figures and plots of one catalog's folder. */
record FigureFiles(Path folder, Report report) {
    static final String MASS_PROFILE = "mass_profile";

    static final List<String> NAMES = Stream.of(
                    Stream.of(FigureSubject.values()).map(Text::key),
                    ReportPlots.NAMES.stream(),
                    Stream.of(MASS_PROFILE))
            .flatMap(Function.identity())
            .flatMap(name -> Stream.of(Format.values()).map(format -> fileName(name, format)))
            .toList();

    /** A job for each figure that is wanted. One that serves under two names is painted once. */
    List<Runnable> figures(Optional<DeltaMap> map, Optional<Observation> observation) {
        Optional<Observation> picture =
                observation.filter(image -> image.locate(report.catalog()).countOn(image.screen()) > 0);
        Map<FigureSubject, List<FigureSubject>> names = new EnumMap<>(FigureSubject.class);
        for (FigureSubject name : FigureSubject.values()) {
            FigureSubject subject =
                    name == FigureSubject.OVERLAY && picture.isEmpty() ? FigureSubject.withoutPicture(report) : name;
            if (isWanted(name, map)) {
                names.computeIfAbsent(subject, first -> new ArrayList<>()).add(name);
            }
        }
        List<Runnable> jobs = new ArrayList<>();
        for (Format format : report.settings().values().get(FigureOptions.FORMAT)) {
            names.forEach((subject, own) -> jobs.add(() -> {
                List<Path> files = own.stream()
                        .map(name -> folder.resolve(fileName(Text.key(name), format)))
                        .toList();
                Figure.write(files.get(0), subject, report, map, picture);
                files.stream()
                        .skip(1)
                        .forEach(twin -> SafeFile.write(twin, scratch -> Files.copy(files.get(0), scratch)));
            }));
        }
        return jobs;
    }

    /** A plot is always a PNG, and a PDF too if figures are. */
    void write(String name, Chart plot) {
        plot.write(folder.resolve(fileName(name, Format.PNG)));
        if (report.settings().values().get(FigureOptions.FORMAT).contains(Format.PDF)) {
            plot.write(folder.resolve(fileName(name, Format.PDF)));
        }
    }

    private boolean isWanted(FigureSubject name, Optional<DeltaMap> map) {
        return switch (name) {
            case OVERLAY -> report.settings().saves(OutputKind.OVERLAY);
            case DELTA -> report.settings().saves(OutputKind.OVERLAY) && map.isPresent();
            case MASS ->
                report.settings().saves(OutputKind.MODEL) && report.halos().isPresent();
        };
    }

    private static String fileName(String name, Format format) {
        return name + "." + Text.key(format);
    }
}
