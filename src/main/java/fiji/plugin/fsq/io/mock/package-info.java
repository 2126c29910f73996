/** The files of a simulated cluster. */
package fiji.plugin.fsq.io.mock;
