package fiji.plugin.fsq.catalog.edit;

/** One image of a catalog: its system's name, and its place from 0 in that system's list. */
public record ImageRef(String system, int index) {}
