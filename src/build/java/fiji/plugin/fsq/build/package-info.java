/** A step of the build, which is no part of the product. */
package fiji.plugin.fsq.build;
