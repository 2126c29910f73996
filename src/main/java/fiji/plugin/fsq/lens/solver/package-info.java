/** The lens equation: a source's images, and the curves where their number changes. */
package fiji.plugin.fsq.lens.solver;
