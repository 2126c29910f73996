/** Catalog files, in and out: a class for each format. */
@Internal
package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Internal;
