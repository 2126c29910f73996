/** Options that are declared once, and become a dialog field, a macro key, a flag and a line of help. */
package fiji.plugin.fsq.option;
