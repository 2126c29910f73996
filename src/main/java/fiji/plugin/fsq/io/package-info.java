/** Readers and writers, a class for each format. */
package fiji.plugin.fsq.io;
