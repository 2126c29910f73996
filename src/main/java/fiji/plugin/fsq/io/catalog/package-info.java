/**
 * Catalog files, in and out. Reading goes from bytes to lines ({@code TextFile}), to rows (a reader for each format),
 * to systems ({@code Grouping}) in a frame ({@code Framing}).
 */
package fiji.plugin.fsq.io.catalog;
