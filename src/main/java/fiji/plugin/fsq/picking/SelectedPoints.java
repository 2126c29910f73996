package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import ij.process.FloatPolygon;
import java.awt.GraphicsEnvironment;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Systems made with ImageJ's own tools, in the image's FITS pixels.
 *
 * @param systems each named by a whole number
 * @param warnings where the grouping may not be what the user meant
 */
public record SelectedPoints(List<ImageSystem> systems, List<String> warnings) {
    private static final int RUN = 4;
    private static final Pattern NAMED_IMAGE = Pattern.compile("(\\d{1,9})(?:\\.\\d+|\\.?[A-Za-z])");

    public SelectedPoints {
        systems = List.copyOf(systems);
        warnings = List.copyOf(warnings);
    }

    /** From the Multi-point selection, or else from the ROI Manager. */
    public static SelectedPoints of(ImagePlus image) {
        // Picking an entry of the ROI Manager makes it the selection, and it must not hide the others.
        List<Roi> managed = managedRois();
        Roi selection = image.getRoi();
        boolean ownPoints = selection instanceof PointRoi && selection.size() > 1 && !managed.contains(selection);
        return of(ownPoints ? List.of(selection) : managed, ScreenFrame.of(image));
    }

    static SelectedPoints of(List<Roi> rois, ScreenFrame screen) {
        List<String> warnings = new ArrayList<>();
        List<Roi> singles = rois.stream()
                .filter(roi -> roi.isArea() || roi instanceof PointRoi && roi.size() == 1)
                .toList();
        Map<Integer, List<Point>> numbered = new TreeMap<>();
        List<List<Point>> unnamed = new ArrayList<>();
        if (singles.stream().allMatch(roi -> numberInName(roi).isPresent())) {
            singles.forEach(roi -> add(numbered, numberInName(roi).orElseThrow(), middle(roi, screen)));
        } else if (singles.stream().allMatch(roi -> roi.getGroup() > 0)) {
            singles.forEach(roi -> add(numbered, roi.getGroup(), middle(roi, screen)));
        } else {
            unnamed.addAll(runs(singles.stream().map(roi -> middle(roi, screen)).toList(), warnings));
        }
        for (Roi roi : rois) {
            if (roi instanceof PointRoi points && roi.size() > 1) {
                unnamed.addAll(byCounter(points, screen, warnings));
            }
        }
        int first = 1 + numbered.keySet().stream().reduce(0, Math::max);
        IntStream.range(0, unnamed.size()).forEach(i -> numbered.put(first + i, unnamed.get(i)));
        return new SelectedPoints(
                numbered.entrySet().stream()
                        .map(entry -> CatalogDraft.systemAt(entry.getKey().toString(), entry.getValue()))
                        .toList(),
                warnings);
    }

    private static List<Roi> managedRois() {
        // Even loading the class RoiManager fails without a display.
        if (GraphicsEnvironment.isHeadless() || RoiManager.getInstance() == null) {
            return List.of();
        }
        return List.of(RoiManager.getInstance().getRoisAsArray());
    }

    private static List<List<Point>> byCounter(PointRoi roi, ScreenFrame screen, List<String> warnings) {
        FloatPolygon points = roi.getFloatPolygon();
        Map<Integer, List<Point>> counters = new TreeMap<>();
        for (int i = 0; i < points.npoints; i++) {
            add(counters, roi.getCounter(i), screen.toFits(ScreenPoint.ofPoint(points.xpoints[i], points.ypoints[i])));
        }
        List<List<Point>> groups = List.copyOf(counters.values());
        return groups.size() == 1 ? runs(groups.get(0), warnings) : groups;
    }

    private static List<List<Point>> runs(List<Point> points, List<String> warnings) {
        if (points.size() <= RUN + 1) {
            return List.of(points);
        }
        if (points.size() % RUN != 0) {
            warnings.add(points.size() + " points were taken in runs of four, which leaves " + points.size() % RUN
                    + " over. If a system has another number of images, give each system a counter of its own.");
        }
        return IntStream.iterate(0, start -> start < points.size(), start -> start + RUN)
                .mapToObj(start -> points.subList(start, Math.min(points.size(), start + RUN)))
                .toList();
    }

    private static Optional<Integer> numberInName(Roi roi) {
        return Optional.ofNullable(roi.getName())
                .map(NAMED_IMAGE::matcher)
                .filter(Matcher::matches)
                .map(name -> Integer.valueOf(name.group(1)));
    }

    private static Point middle(Roi roi, ScreenFrame screen) {
        if (roi instanceof PointRoi) {
            FloatPolygon point = roi.getFloatPolygon();
            return screen.toFits(ScreenPoint.ofPoint(point.xpoints[0], point.ypoints[0]));
        }
        Rectangle2D bounds = roi.getFloatBounds();
        return screen.toFits(ScreenPoint.ofArea(bounds.getCenterX(), bounds.getCenterY()));
    }

    private static void add(Map<Integer, List<Point>> groups, int key, Point point) {
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(point);
    }
}
