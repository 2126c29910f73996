// Draws a catalog and its center on an observation, and saves the figure.
//     ./fsq macro macros/overlay_to_png.ijm "sample-images/cluster.fits|sample-images/cluster_sky.csv|figure.png"

files = split(getArgument(), "|");
if (files.length == 3) {
    observation = files[0];
    catalog = files[1];
    figure = files[2];
} else {
    if (call("java.awt.GraphicsEnvironment.isHeadless") == "true") exit("Give \"OBSERVATION|CATALOG|FIGURE\" after the macro's name.");
    observation = File.openDialog("Choose the observation");
    catalog = File.openDialog("Choose its catalog");
    figure = File.getDirectory(observation) + "figure.png";
}

run("Open Observation...", "image=&observation");
run("Find Center...", "catalog=&catalog show_map=false");
run("Save Figure...", "file=&figure");
print("The center is at " + getResultString("sky_position", nResults - 2));
