package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.draw.ResultsWindow;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.text.TextWindow;
import java.awt.BorderLayout;
import java.awt.Choice;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** One window that shows several tables or maps in turn, chosen from a list. A laptop's screen has no room for them all. */
final class SharedWindow {
    private SharedWindow() {}

    /** Opens on the first table, in place of an earlier window of this title. */
    static void ofTables(String title, Map<String, Table> tables) {
        if (WindowManager.getFrame(title) instanceof TextWindow earlier) {
            earlier.close(false);
        }
        Choice list = listOf(tables.keySet());
        Runnable showChosen = () -> ResultsWindow.show(title, tables.get(list.getSelectedItem()));
        list.addItemListener(event -> showChosen.run());
        showChosen.run();
        WindowManager.getFrame(title).add(list, BorderLayout.NORTH);
    }

    /** The maps must be of one size. A stack would give them all one unit and one color bar. */
    static void ofMaps(List<ImagePlus> maps) {
        maps.forEach(map -> map.setTitle(WindowManager.makeUniqueName(map.getTitle())));
        maps.get(0).show();
        ImageWindow window = maps.get(0).getWindow();
        Choice list = listOf(maps.stream().map(ImagePlus::getTitle).toList());
        list.addItemListener(event -> turnTo(maps.get(list.getSelectedIndex()), window));
        window.add(list);
        window.pack();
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

    private static Choice listOf(Collection<String> names) {
        Choice list = new Choice();
        list.setName("shown");
        names.forEach(list::add);
        return list;
    }
}
