/** Changes to a catalog as a user makes them by clicking, with undo and redo. */
package fiji.plugin.fsq.catalog.edit;
