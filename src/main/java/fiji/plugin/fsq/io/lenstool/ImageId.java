package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.io.text.NameEscapes;

/** An image's id as Lenstool splits it: its last character names the image, and all before that the system. */
record ImageId(String stem, String image) {
    /** All that can name an image. */
    static final String IMAGES = "123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    static ImageId of(String id) {
        int last = Math.max(0, id.length() - 1);
        return new ImageId(id.substring(0, last), id.substring(last));
    }

    /** Without the dot of 3.1. */
    String system() {
        int last = stem.length() - 1;
        return NameEscapes.decode(
                last >= 0 && "._/:-".indexOf(stem.charAt(last)) >= 0 ? stem.substring(0, last) : stem);
    }
}
