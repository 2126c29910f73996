/** The entries of the FSQ menu. Their labels and options are a contract; their classes are not API. */
package fiji.plugin.fsq.ui;
