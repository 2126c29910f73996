package fiji.plugin.fsq.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a column holds, with the names that headers give it, the most telling first. */
public enum ColumnRole {
    SYSTEM("system systemid sys sysid systemname systemnumber family familyid source sourceid src srcid sourcename"
            + " sourcenumber counter quad group"),
    LENS("lens lensname"),
    CLUSTER("cluster clustername"),
    KNOT("knot knotid clump"),
    ID("name id label arc arcid object objectid"),
    IMAGE("image imageid img imgid imagename imagenumber im counterimage"),
    X("x ximg imagex xpos posx xcoord xwin xcentroid xcenter xm thetax dx deltax dra deltara δra δα raoffset"),
    Y("y yimg imagey ypos posy ycoord ywin ycentroid ycenter ym thetay dy deltay ddec deltadec δdec δδ decoffset"),
    RA("ra coordra skycoordra rightascension alpha alphawin α"),
    DEC("dec coorddec skycoorddec de decl declination delta deltawin δ"),
    ORDER("order arrivalorder arrival"),
    DELAY("delay timedelay arrivaltime dt td tdelay deltat δt"),
    PARITY("parity"),
    MAGNIFICATION("magnification mu μ µ"),
    Z("z redshift zspec specz zs zsource zsrc sourceredshift zsp spectroscopicredshift zmuse zsys zbest"),
    Z_PHOT("zphot photz photoz zph photometricredshift zmodel zmod zpred zgeo zopt modelz zb zbpz zpeak zeazy"),
    Z_ERROR("zerr zerror ez dz sigmaz"),
    SPECTROSCOPIC("spectroscopic isspec iszspec isspecz hasspec haszspec hasspecz spec specflag zspecflag"),
    PHOTOMETRIC("photometric isphot iszphot isphotz isphotoz"),
    Z_TYPE("ztype zkind zflag fz nz lz redshifttype zmethod"),
    MAG("mag magauto magnitude m magbest magtot"),
    LENSTOOL("lenstool"),
    ENABLED("enabled used");

    /** A redshift with the instrument, the frame or the program that it is from, and with the statistic that it is. */
    private static final Pattern SURE = Pattern.compile(
            "(?:rvz|muse|spec|best|host|helio)?(?:z|redshift|zspec|specz)(?:hel|helio|cmb|muse|grism|prism|host|lya|em|final|best|spec)?");

    private static final Pattern ESTIMATED = Pattern.compile(
            "(?:lp|ez|eazy|bpz|dnf)z(?:phot|best|pdf|mean)?|(?:zphoto?|photo?z|photoredshift|zb|zp)(?:mean|med|median|mode|best|peak|50|1)?|z(?:500?|med|median|ml|a|m[12])");

    private final List<String> names;

    ColumnRole(String names) {
        this.names = List.of(names.split(" "));
    }

    /** The role of a name in lower case, without its unit and punctuation. Of clump_id, it is that of clump. */
    static Optional<ColumnRole> named(String name) {
        Optional<ColumnRole> exact = Arrays.stream(values())
                .filter(role -> role.names.contains(name))
                .findFirst();
        if (exact.isPresent()) {
            return exact;
        }
        if (name.endsWith("id")) {
            return named(name.substring(0, name.length() - 2)).filter(role -> role.compareTo(IMAGE) <= 0);
        }
        if (SURE.matcher(name).matches()) {
            return Optional.of(Z);
        }
        return ESTIMATED.matcher(name).matches() ? Optional.of(Z_PHOT) : Optional.empty();
    }

    int rankOf(String name) {
        return names.contains(name) ? names.indexOf(name) : names.size();
    }

    boolean isPosition() {
        return this == X || this == Y || isSky();
    }

    boolean isSky() {
        return this == RA || this == DEC;
    }
}
