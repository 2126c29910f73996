package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.draw.truth.LiveSource;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Toolbar;
import ij.plugin.tool.PlugInTool;
import java.awt.event.MouseEvent;
import java.util.Optional;

/** Moves the source on a simulated cluster's picture to the mouse. */
final class DragSourceTool extends PlugInTool {
    private Optional<LiveSource> dragged = Optional.empty();

    /** Adds the tool to the toolbar if it is not there, and selects it. */
    static void select() {
        DragSourceTool tool = new DragSourceTool();
        if (!Toolbar.getInstance().setTool(tool.getToolName())) {
            Toolbar.addPlugInTool(tool);
        }
    }

    @Override
    public String getToolName() {
        return "Drag Source Tool";
    }

    /** A diamond caustic with a source in it. */
    @Override
    public String getToolIcon() {
        return "Cd50L8095L95a6La6f8Lf8aaLaa9bL9b8fL8f7bL7b6aL6a08L0866L6675L7580C000F7733";
    }

    @Override
    public void mousePressed(ImagePlus image, MouseEvent event) {
        dragged = LiveSource.of(image);
        mouseDragged(image, event);
    }

    @Override
    public void mouseDragged(ImagePlus image, MouseEvent event) {
        ImageCanvas canvas = image.getCanvas();
        Point pixel = ScreenFrame.of(image).toFits(ScreenPoint.under(canvas, event));
        IJ.showStatus(dragged.map(source -> source.moveTo(pixel))
                .orElse("This tool needs an unchanged picture from Simulate Cluster."));
        event.consume();
    }

    @Override
    public void mouseReleased(ImagePlus image, MouseEvent event) {
        dragged = Optional.empty();
    }
}
