// Simulates smooth and structured clusters in a folder, and plots each center's true error against its delta.
//     ./fsq macro macros/smooth_against_structured.ijm FOLDER

folder = getArgument();
if (folder == "" && call("java.awt.GraphicsEnvironment.isHeadless") == "true") exit("Give a folder after the macro's name.");
if (folder == "") folder = getDirectory("Choose an empty folder");
count = 12;

run("FSQ Macro Extensions");
Plot.create("Smooth against structured", "delta (rad)", "distance from the true center (px)");
Plot.setFrameSize(700, 450);
Plot.setFontSize(16);
Plot.setLineWidth(2);
addClusters("smooth", 0, "#0072b2", "circle");
addClusters("structured", 0.05, "#d55e00", "triangle");
Plot.setLegend("smooth\tstructured", "top-left");
Plot.show();
Plot.setLimitsToFit();
saveAs("PNG", folder + File.separator + "smooth_against_structured.png");

function addClusters(name, substructure, color, symbol) {
    out = folder + File.separator + name;
    run("Simulate Cluster...", "out=&out count=&count quads=13 substructure=&substructure show=false");
    // Below its header, each row begins with catalog, x, y.
    rows = split(File.openAsString(out + File.separator + "truth.csv"), "\n");
    deltas = newArray(count);
    errors = newArray(count);
    for (i = 0; i < count; i++) {
        truth = split(rows[i + 1], ",");
        status = Ext.findCenter(out + File.separator + truth[0], "method=fsq");
        if (status == "error") exit(Ext.getText("fsq", "message"));
        Ext.getNumber("fsq", "x", x);
        Ext.getNumber("fsq", "y", y);
        Ext.getNumber("fsq", "delta_rad", delta);
        deltas[i] = delta;
        errors[i] = sqrt(pow(x - parseFloat(truth[1]), 2) + pow(y - parseFloat(truth[2]), 2));
    }
    Plot.setColor(color);
    Plot.add(symbol, deltas, errors);
    Array.getStatistics(errors, least, most, mean);
    print(name + ": mean error " + d2s(mean, 2) + " px");
}
