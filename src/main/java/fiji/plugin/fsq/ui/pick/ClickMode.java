package fiji.plugin.fsq.ui.pick;

/** What a click on the picture does. {@link PanelText#prompt} tells the user. */
enum ClickMode {
    IMAGES,
    MARK,
    MEMBERS,
    MAGNIFICATION
}
