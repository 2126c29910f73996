package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.draw.Chart;
import fiji.plugin.fsq.draw.ResultsWindow;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import ij.text.TextWindow;
import java.awt.BorderLayout;
import java.awt.Choice;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** One window that shows several tables, plots or maps in turn, chosen from a list. A laptop's screen has no room for them all. */
final class SharedWindow {
    /** No wider than a map at its smallest, however long the names are. */
    private static final int LIST_WIDTH = 200;

    private SharedWindow() {}

    /** Opens on the first table, in place of an earlier window of this title. */
    static void ofTables(String title, Map<String, Table> tables) {
        if (WindowManager.getFrame(title) instanceof TextWindow earlier) {
            earlier.close(false);
        }
        List<String> names = List.copyOf(tables.keySet());
        Consumer<String> show = name -> ResultsWindow.show(title, tables.get(name));
        show.accept(names.get(0));
        addList(WindowManager.getFrame(title), names, name -> name, show);
    }

    static ImagePlus ofPlots(String title, List<Chart> charts) {
        PlotWindow window = charts.get(0).toPlot().show();
        ImagePlus shown = window.getImagePlus();
        shown.setTitle(WindowManager.makeUniqueName(title));
        addList(window, charts, Chart::title, chart -> {
            Plot plot = chart.toPlot();
            plot.setSize(shown.getWidth(), shown.getHeight());
            window.drawPlot(plot);
        });
        return shown;
    }

    /** The maps must be of one size. A stack would give them all one unit and one color bar. */
    static void ofMaps(List<ImagePlus> maps) {
        maps.forEach(map -> map.setTitle(WindowManager.makeUniqueName(map.getTitle())));
        maps.get(0).show();
        ImageWindow window = maps.get(0).getWindow();
        addList(window, maps, ImagePlus::getTitle, map -> turnTo(map, window));
    }

    /** The zoom stays, so that the maps can be blinked. */
    private static void turnTo(ImagePlus map, ImageWindow window) {
        ImageCanvas canvas = window.getCanvas();
        Dimension size = canvas.getSize();
        Rectangle part = canvas.getSrcRect();
        WindowManager.removeWindow(window);
        window.getImagePlus().setWindow(null);
        window.setImage(map);
        canvas.setSize(size);
        canvas.setSourceRect(part);
        WindowManager.addWindow(window);
    }

    private static <T> void addList(Window window, List<T> pages, Function<T, String> name, Consumer<T> show) {
        Choice list = new Choice();
        list.setName("shown");
        pages.stream().map(name).forEach(list::add);
        list.addItemListener(event -> show.accept(pages.get(list.getSelectedIndex())));
        window.add(list, BorderLayout.SOUTH);
        list.setPreferredSize(new Dimension(LIST_WIDTH, list.getPreferredSize().height));
        window.pack();
    }
}
