"""Writes positions.txt with astropy: a header a line, then pixels with their RA and Dec."""
from astropy.wcs import WCS
from astropy.io.fits import Header

cd = dict(CD1_1=-2.1e-5, CD1_2=0.9e-5, CD2_1=1.0e-5, CD2_2=2.3e-5)
cdelt = dict(CDELT1=-2e-4, CDELT2=3e-4)
sip = dict(CTYPE1="RA---TAN-SIP", CTYPE2="DEC--TAN-SIP", A_ORDER=3, B_ORDER=3, A_2_0=8e-6, A_1_1=-7e-6, A_0_2=2e-6,
           A_3_0=-4e-10, A_1_2=-5e-10, B_2_0=-2e-6, B_1_1=6e-6, B_0_2=-7e-6, B_2_1=-5e-10, B_0_3=-4e-10)
tpv = dict(PV1_0=1e-4, PV1_1=1.01, PV1_2=-4e-3, PV1_3=1e-3, PV1_4=-0.02, PV1_8=0.3, PV1_11=0.1, PV1_39=50,
           PV2_0=-2e-4, PV2_1=0.99, PV2_2=3e-3, PV2_5=0.03, PV2_9=-0.2, PV2_17=4)
swapped = dict(CTYPE1="DEC--TAN", CTYPE2="RA---TAN", CRVAL1=-30.4, CRVAL2=3.6)
cases = {
    "cd": cd,
    "pc": dict(cdelt, PC1_1=0.8, PC1_2=-0.6, PC2_1=0.6, PC2_2=0.8),
    "pc_partial": dict(cdelt, PC1_2=0.1),
    "pc_old": dict(cdelt, PC001001=0.8, PC001002=-0.6, PC002001=0.6, PC002002=0.8),
    "pc_and_cd": dict(cd, **cdelt, PC1_1=0.8, PC1_2=-0.6, PC2_1=0.6, PC2_2=0.8),
    "cd_and_cdelt": dict(cd, **cdelt, CROTA2=10),
    "crota": dict(cdelt, CROTA2=-33),
    "arcsec": dict(CDELT1=-0.5, CDELT2=0.5, CUNIT1="arcsec", CUNIT2="arcsec", CRVAL1=7200, CRVAL2=-3600),
    "ra_zero": dict(cd, CRVAL1=359.9995),
    "near_pole": dict(cd, CRVAL2=89.9995),
    "north_pole": dict(cd, CRVAL2=90),
    "south_pole": dict(cd, CRVAL2=-90),
    "lonpole": dict(cd, LONPOLE=150),
    "sin": dict(CTYPE1="RA---SIN", CTYPE2="DEC--SIN", CDELT1=-0.01, CDELT2=0.01, CROTA2=12),
    "sip": dict(cd, **sip),
    "sip_at_pole": dict(cd, **sip, CRVAL2=-89.999),
    "pc_padded": dict(cdelt, PC01_01=0.8, PC01_02=-0.6, PC02_01=0.6, PC02_02=0.8),
    "cd_padded": {key.replace("CD", "CD0").replace("_", "_0"): value for key, value in cd.items()},
    "tpv": dict(cd, **tpv, CTYPE1="RA---TPV", CTYPE2="DEC--TPV"),
    "tpv_called_tan": dict(cd, **tpv),
    "tpv_plain": dict(cd, CTYPE1="RA---TPV", CTYPE2="DEC--TPV", PV1_1=1, PV2_1=1),
    "tan_with_defaults": dict(cd, PV1_1=0, PV1_2=90, PV1_3=170),
    "azp_plain": dict(cd, CTYPE1="RA---AZP", CTYPE2="DEC--AZP", PV2_1=0),
    "swapped": dict(cd, **swapped),
    "swapped_crota": dict(cdelt, **swapped, CROTA1=20),
}
with open("positions.txt", "w") as out:
    for name, cards in cases.items():
        cards = dict(CTYPE1="RA---TAN", CTYPE2="DEC--TAN", CRVAL1=151.1, CRVAL2=41.2, CRPIX1=700.5, CRPIX2=310.25) | cards
        # Astropy knows SCAMP's polynomial only by its proper name.
        wcs = WCS(Header(cards | dict(CTYPE1="RA---TPV", CTYPE2="DEC--TPV") if name == "tpv_called_tan" else cards))
        pixels = [(1, 1), (712.25, 290.5), (2000, 1200)]
        points = [(*p, float(w[wcs.wcs.lng]), float(w[wcs.wcs.lat])) for p, w in zip(pixels, wcs.all_pix2world(pixels, 1))]
        print(name, " ".join(f"{k}={v}" for k, v in cards.items()), *(" ".join(map(repr, p)) for p in points), sep=" | ", file=out)
