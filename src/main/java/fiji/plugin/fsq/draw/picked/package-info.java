/** The catalog that an image carries: how it is kept there, changed by the tool or a macro, and drawn. */
package fiji.plugin.fsq.draw.picked;
