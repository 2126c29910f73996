/** The Fundamental Surface of Quads, the δ map, the estimators of the center, and their errors. */
package fiji.plugin.fsq.center;
