/**
 * Makes a Lenstool model of the halo fit. Lenstool has no Gaussian process, so the fit's smooth part is turned into
 * Lenstool's potentials and fitted again without it, in the image plane. {@link
 * fiji.plugin.fsq.lenstool.LenstoolExport} is the way in.
 */
@Internal
package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.base.Internal;
