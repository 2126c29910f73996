/** Measures accuracy and coverage on clusters with a known center, and refits the calibration: {@code .ci/validate}. */
package fiji.plugin.fsq.validation;
