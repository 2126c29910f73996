/** The figures of docs/performance.md, each beside the plain δ map of the same run: {@code .ci/benchmark}. */
package fiji.plugin.fsq.benchmark;
