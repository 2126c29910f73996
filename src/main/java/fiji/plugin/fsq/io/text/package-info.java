/** From the bytes of a text file to its lines, their cells and the numbers in them. */
@Internal
package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.Internal;
