/** Observations as ImageJ images: opening them, their frames, and where a catalog lies on them. */
package fiji.plugin.fsq.draw.picture;
