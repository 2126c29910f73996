package fiji.plugin.fsq.ui.pick;

/** What a click on the picture does. */
enum ClickMode {
    /** Adds, selects or drags a lensed image. */
    IMAGES,
    /** Marks the point that the center is compared with, once. */
    MARK,
    /** Adds or removes a member galaxy. */
    MEMBERS,
    /** Asks for the magnification there. */
    MAGNIFICATION
}
