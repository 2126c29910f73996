/** Seeded mock clusters with known truth, and their options. Start at {@link fiji.plugin.fsq.lens.MockCluster}. */
package fiji.plugin.fsq.lens;
