/** What scripts call: a SciJava command, and functions for ImageJ macros. */
package fiji.plugin.fsq.script;
