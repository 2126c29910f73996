/** Whole pieces of work that more than one door offers: read, compute, write. */
package fiji.plugin.fsq.job;
