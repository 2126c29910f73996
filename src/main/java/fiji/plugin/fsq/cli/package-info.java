/** The command line. */
package fiji.plugin.fsq.cli;
