/** Mass models and distances. Angles may be in any one unit; a potential is in its square. */
package fiji.plugin.fsq.lens.model;
