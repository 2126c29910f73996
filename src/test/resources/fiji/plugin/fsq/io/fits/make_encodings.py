"""Writes encodings.fits.gz with astropy and fpack: each way to store an image, followed by what they read from it."""
import gzip
import io
import subprocess
import tempfile

import numpy as np
from astropy.io import fits

random = np.random.default_rng(1)
y, x = np.mgrid[:14, :23]
real = x + 3.0 * y + random.normal(0, 2, x.shape)
holed = real.copy()
holed[3, 4] = np.nan
holed[5, 6] = 0
holed[9] = 7  # a flat row cannot be quantized
whole = np.rint(real).clip(0)
steps = x // 12 + y // 2  # PLIO is made for masks


def plain(name, data, **cards):
    hdu = fits.ImageHDU(data, name=name)
    hdu.header.update(cards)
    return hdu


def tiled(name, data, algorithm="RICE_1", **options):
    return fits.CompImageHDU(data, name=name, compression_type=algorithm, dither_seed=9995, **options)


def cfitsio(tool, content, *options):
    with tempfile.NamedTemporaryFile(suffix=".fits.fz" if tool == "funpack" else ".fits") as source:
        source.write(content)
        source.flush()
        return subprocess.check_output([tool, "-S", "-C", *options, source.name])


def file_of(hdus):
    file = io.BytesIO()
    fits.HDUList([fits.PrimaryHDU()] + hdus).writeto(file)
    return file.getvalue()


def copies_of(content):
    hdus = fits.open(io.BytesIO(content))[1:]
    return [plain("READ_" + hdu.name, hdu.data.reshape(-1, *x.shape)[-1].astype("f4")) for hdu in hdus]


stored = [
    plain("BYTE", (whole + 150).astype("u1")),
    plain("SHORT", (whole - 30).astype("i2")),
    plain("SHORT_UNSIGNED", (whole * 900).astype("u2")),
    plain("SHORT_SCALED", (whole - 30).astype("i2"), BSCALE=0.25, BZERO=-3.5, BLANK=-10),
    plain("INT", (whole * -70000).astype("i4"), BLANK=-700000),
    plain("LONG", (whole * 1e12).astype("i8")),
    plain("LONG_UNSIGNED", whole.astype("u8")),
    plain("FLOAT_SCALED", holed.astype("f4"), BSCALE=2.0, BZERO=1.0),
    plain("DOUBLE", holed),
    tiled("RICE_BYTE", (whole + 150).astype("u1")),
    tiled("RICE_SHORT", (whole - 30).astype("i2"), tile_size=(10, 4)),
    tiled("RICE_UNSIGNED", (whole * 900).astype("u2")),
    tiled("RICE_INT", (whole * -70000).astype("i4")),
    tiled("RICE_NO_DITHER", real.astype("f4"), quantize_method=-1),
    tiled("RICE_DOUBLE", real, quantize_method=1, tile_size=(10, 4)),
    tiled("GZIP_1_SHORT", (whole - 30).astype("i2"), "GZIP_1"),
    tiled("GZIP_1_LOSSLESS", holed.astype("f4"), "GZIP_1", quantize_level=0),
    tiled("GZIP_2_LOSSLESS", holed, "GZIP_2", quantize_level=0),
    tiled("GZIP_2_QUANTIZED", real.astype("f4"), "GZIP_2", quantize_method=1),
    tiled("HCOMPRESS", (whole - 30).astype("i2"), "HCOMPRESS_1", tile_size=(12, 7)),
    tiled("HCOMPRESS_LOSSY", real.astype("f4"), "HCOMPRESS_1", tile_size=(23, 14), hcomp_scale=2),
    tiled("PLIO", whole.astype("i4"), "PLIO_1"),
    plain("CUBE", np.stack([whole, -whole]).astype("i2")),
    tiled("RICE_CUBE", np.stack([whole, -whole]).astype("i2")),
]
# Astropy 5.2 loses NaN in quantized tiles, and refuses the others, so CFITSIO packs and unpacks these.
packed = [
    cfitsio("fpack", file_of([plain("RICE_DITHER_1", holed.astype("f4"))]), "-q9995", "4"),
    cfitsio("fpack", file_of([plain("RICE_DITHER_2", holed.astype("f4"))]), "-qz7", "4"),
    cfitsio("fpack", file_of([plain("PLIO_UNSIGNED", (steps * 9000).astype("u2"))]), "-p"),
    cfitsio("fpack", file_of([plain("PLIO_LARGE", (steps * 70000).astype("i4"))]), "-p"),
    cfitsio("fpack", file_of([plain("HCOMPRESS_CLIPPED_SIGNED", np.where(holed > 30, 32767, -32768).astype("i2"))]), "-h", "-s", "-9000"),
    cfitsio("fpack", file_of([plain("HCOMPRESS_CLIPPED", np.where(holed > 30, 65535, 0).astype("u2"))]), "-h", "-s", "-9000"),
]
encoded = file_of(stored)
read = copies_of(encoded) + [copies_of(cfitsio("funpack", content))[0] for content in packed]
with open("encodings.fits.gz", "wb") as out:
    extensions = b"".join(content[2880:] for content in packed + [file_of(read)])
    out.write(gzip.compress(encoded + extensions, mtime=0))
