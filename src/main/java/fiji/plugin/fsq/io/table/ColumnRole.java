package fiji.plugin.fsq.io.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column holds, with the usual names for it, the most telling first. */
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
    Z("z redshift zspec specz zs zsource zsrc"),
    Z_PHOT("zphot photz photoz zph photometricredshift zmodel zmod zpred zgeo zopt modelz zb zbpz zpeak zeazy"),
    Z_ERROR("zerr zerror ez dz sigmaz"),
    Z_PHOT_ERROR("zphoterror"),
    DELAY_ERROR("delayerror"),
    POSITION_ERROR("positionerror sigposarcsec"),
    SPECTROSCOPIC("spectroscopic isspec iszspec isspecz hasspec haszspec hasspecz spec specflag zspecflag"),
    PHOTOMETRIC("photometric isphot iszphot isphotz isphotoz"),
    Z_TYPE("ztype zkind zflag fz nz lz redshifttype zmethod"),
    MAG("mag magauto magnitude m magbest magtot"),
    /** Or a luminosity, or anything else in proportion to it. */
    FLUX("flux luminosity"),
    LOG_FLUX("logflux"),
    KIND("kind type part"),
    LENSTOOL("lenstool"),
    ENABLED("enabled used");

    /** The words that go with a redshift: those of spectra, those of estimates, and those that tell neither. */
    static final String SPECTRUM = "spectroscopic|(?:nir)?spec|muse|grism|prism|lya|rvz|sp$|em$";

    static final String ESTIMATE = "photometric|ph(?:oto?)?|bpz|eazy|ez|lephare|lp|dnf|sed|model|pred|geo|est|fit"
            + "|ml|map|peak|pdf|mean|med(?:ian)?|mode|500?|m?[12]$|[abp]$";
    private static final String EITHER =
            "best|final|true|hel(?:io|iocentric)?|cmb|host|source|src|sys|gal(?:axy)?|obj(?:ect)?";

    private static final Pattern SURE = redshiftWith(SPECTRUM);
    private static final Pattern ESTIMATED = redshiftWith(ESTIMATE);

    private static final String ERROR = "err(?:ors?)?|sig(?:ma)?|σ|unc(?:ertainty)?|std";
    private static final Pattern ERROR_OF = Pattern.compile("(?:" + ERROR + "|e)(.+)|(.+?)(?:" + ERROR + ")");
    private static final Pattern SIDE = Pattern.compile("(?:lo|low|lower|minus|hi|high|up|upper|plus)$");

    private final List<String> names;

    ColumnRole(String names) {
        this.names = List.of(names.split(" "));
    }

    /** The role of a name in lower case, without its unit and punctuation. Of clump_id, it is that of clump. */
    static Optional<ColumnRole> named(String name) {
        return valueNamed(name).or(() -> errorNamed(name));
    }

    private static Optional<ColumnRole> valueNamed(String name) {
        return listed(name)
                .or(() -> listed(name.replaceFirst("(?:id|name)$", "")).filter(role -> role.compareTo(IMAGE) <= 0))
                .or(() -> Optional.of(Z).filter(role -> SURE.matcher(name).matches()))
                .or(() -> Optional.of(Z_PHOT)
                        .filter(role -> ESTIMATED.matcher(name).matches()));
    }

    /** The name that an error's lower and upper column share. */
    static String withoutSide(String name) {
        return SIDE.matcher(name).replaceFirst("");
    }

    /** Such as e_dt, sigma_pos or z_phot_err_lo. */
    private static Optional<ColumnRole> errorNamed(String name) {
        Matcher error = ERROR_OF.matcher(withoutSide(name));
        if (!error.matches()) {
            return Optional.empty();
        }
        String value = Objects.requireNonNullElse(error.group(1), error.group(2));
        if (value.matches("pos|position(?:al)?|astrometr(?:ic|y)")) {
            return Optional.of(POSITION_ERROR);
        }
        return valueNamed(value).map(Map.of(DELAY, DELAY_ERROR, Z, Z_ERROR, Z_PHOT, Z_PHOT_ERROR)::get);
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

    boolean isRedshift() {
        return this == Z || this == Z_PHOT;
    }

    boolean isError() {
        return this == Z_ERROR || this == Z_PHOT_ERROR || this == DELAY_ERROR || this == POSITION_ERROR;
    }

    boolean isBrightness() {
        return this == MAG || this == FLUX || this == LOG_FLUX;
    }

    private static Optional<ColumnRole> listed(String name) {
        return Stream.of(values()).filter(role -> role.names.contains(name)).findFirst();
    }

    private static Pattern redshiftWith(String words) {
        String some = "(?:" + words + "|" + EITHER + "){0,3}";
        return Pattern.compile(some + "(?:z|redshift)" + some);
    }
}
