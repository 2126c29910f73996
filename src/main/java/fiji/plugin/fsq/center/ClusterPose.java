package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Point;

/** How a cluster lies in the plane: its center, its major axis in [0, π), and its minor over its major axis. */
public record ClusterPose(Point center, double axisRad, double axisRatio) {}
