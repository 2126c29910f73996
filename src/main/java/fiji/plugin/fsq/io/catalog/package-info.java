/**
 * Catalog files, in and out. Reading goes from bytes to lines ({@code TextFile}), to rows (a reader for each format),
 * to systems ({@code Grouping}) in a frame ({@code Framing}).
 */
@Internal
package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Internal;
