package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.SafeFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import nom.tam.fits.FitsException;
import nom.tam.fits.FitsUtil;

/** The images in a FITS file, plain, gzipped or tile-compressed. */
public final class FitsFile {
    private static final int BLOCK = 2880;
    private static final int CARD = 80;
    private static final int MOST_CARDS = 200_000;

    private final Path path;

    @FunctionalInterface
    private interface Reading<T> {
        T from(FitsBytes bytes) throws IOException;
    }

    public FitsFile(Path path) {
        this.path = path;
    }

    /** By content, whatever its name. */
    public boolean isFits() {
        return reading(bytes -> startsWith(bytes, 0, "SIMPLE "));
    }

    /** The numbers of the extensions that hold a table, in a whole file's bytes. */
    public static List<Integer> tableExtensions(byte[] file) throws IOException {
        List<Integer> tables = new ArrayList<>();
        try (FitsBytes bytes = FitsBytes.of(file)) {
            for (Optional<Hdu> next = readHdu(bytes, 0, 0); next.isPresent(); next = readAfter(bytes, next.get())) {
                if (next.get().header().cards().text("XTENSION").endsWith("TABLE")
                        && !next.get().isTiled()) {
                    tables.add(next.get().index());
                }
            }
        } catch (FsqException damaged) {
            throw new IOException(damaged.getMessage(), damaged);
        }
        return tables;
    }

    public List<Hdu> images() {
        return reading(bytes -> imagesUpTo(bytes, hdu -> false));
    }

    /** The first image with this number or name; by default SCI, or else the first of all. */
    public Hdu image(Optional<String> extension) {
        // Stopping early spares a pass through a gzipped mosaic.
        Predicate<Hdu> wanted = hdu -> hdu.isCalled(extension.orElse("SCI"))
                || extension.isEmpty()
                        && hdu.index() == 0
                        && !hdu.header().cards().text("EXTEND").equals("T");
        List<Hdu> images = reading(bytes -> imagesUpTo(bytes, wanted));
        if (images.isEmpty()) {
            throw FsqException.at(
                    path.toString(), 0, "this FITS file holds no image, only tables, spectra or headers.");
        }
        return images.stream()
                .filter(wanted)
                .findFirst()
                .or(() -> images.stream().filter(hdu -> extension.isEmpty()).findFirst())
                .orElseThrow(() -> FsqException.at(
                        path.toString(),
                        0,
                        "it has no image in extension " + extension.orElseThrow() + ". Choose from "
                                + Text.someOf(images.stream().map(Hdu::label).toList(), 12) + "."));
    }

    /** Averages the finite values in each bin. Planes count from 1. */
    public FitsRaster read(Hdu hdu, int plane, PixelSection section, Progress progress) {
        return reading(bytes -> {
            PixelRows rows = rows(bytes, hdu, plane - 1, section.left());
            int bin = section.bin();
            int width = section.width();
            float[] values = new float[Math.multiplyExact(width, section.height())];
            double[] row = new double[width * bin];
            for (int y = 0; y < section.height(); y++) {
                progress.update("Reading " + path.getFileName(), (double) y / section.height());
                double[] sums = new double[width];
                int[] counts = new int[width];
                for (int line = 0; line < bin; line++) {
                    rows.read(section.bottom() - 1 + y * bin + line, row);
                    accumulate(row, bin, sums, counts);
                }
                for (int x = 0; x < width; x++) {
                    values[y * width + x] = (float) (sums[x] / counts[x]);
                }
            }
            return new FitsRaster(width, section.height(), values);
        });
    }

    /** The values of a few pixels of the first plane, in one pass if they are given from the bottom up. */
    public List<Double> sample(Hdu hdu, List<Point> pixels) {
        return reading(bytes -> {
            List<Double> values = new ArrayList<>();
            double[] value = new double[1];
            for (Point pixel : pixels) {
                rows(bytes, hdu, 0, (int) pixel.x()).read((int) pixel.y() - 1, value);
                values.add((double) (float) value[0]);
            }
            return values;
        });
    }

    private static void accumulate(double[] row, int bin, double[] sums, int[] counts) {
        for (int x = 0; x < sums.length; x++) {
            for (int i = x * bin; i < (x + 1) * bin; i++) {
                if (bin == 1 || Double.isFinite(row[i])) {
                    sums[x] += row[i];
                    counts[x]++;
                }
            }
        }
    }

    private static PixelRows rows(FitsBytes bytes, Hdu hdu, long plane, int left) throws IOException {
        PixelCoding coding = PixelCoding.of(hdu);
        long first = plane * hdu.height() * hdu.width() + left - 1;
        long width = hdu.width();
        int size = coding.bytesPerPixel();
        if (hdu.isTiled()) {
            return new TiledRows(bytes, hdu, (int) plane, left - 1);
        }
        return (row, values) ->
                coding.decode(bytes.read(hdu.dataStart() + (first + row * width) * size, values.length * size), values);
    }

    private static List<Hdu> imagesUpTo(FitsBytes bytes, Predicate<Hdu> last) throws IOException {
        List<Hdu> images = new ArrayList<>();
        Hdu primary = readHdu(bytes, 0, 0).orElseThrow(() -> new FsqException("it is not a FITS file"));
        Optional<Hdu> next = Optional.of(primary);
        while (next.isPresent()) {
            Hdu hdu = next.get();
            if (hdu.holdsImage()) {
                images.add(new Hdu(hdu.index(), hdu.header().inheriting(primary.header()), hdu.dataStart()));
                if (last.test(hdu)) {
                    break;
                }
            }
            next = readAfter(bytes, hdu);
        }
        return images;
    }

    private static Optional<Hdu> readAfter(FitsBytes bytes, Hdu hdu) throws IOException {
        long size = dataSize(hdu.header());
        if (size > 0) {
            // Tells a file that is cut short from one that has no more extensions.
            bytes.read(hdu.dataStart() + size - 1, 1);
        }
        return readHdu(bytes, hdu.index() + 1, hdu.dataStart() + FitsUtil.addPadding(size));
    }

    private static Optional<Hdu> readHdu(FitsBytes bytes, int index, long start) throws IOException {
        String opening = index == 0 ? "SIMPLE " : "XTENSION";
        if (!startsWith(bytes, start, opening)) {
            return Optional.empty();
        }
        List<String> lines = new ArrayList<>();
        lines.add(opening + text(bytes, start + opening.length(), CARD - opening.length()));
        while (!lines.get(lines.size() - 1).strip().equals("END")) {
            if (lines.size() > MOST_CARDS) {
                throw new FsqException("its header is damaged: it has no END");
            }
            lines.add(text(bytes, start + (long) CARD * lines.size(), CARD));
        }
        long blocks = ((long) CARD * lines.size() + BLOCK - 1) / BLOCK;
        return Optional.of(new Hdu(index, new FitsHeader(lines), start + blocks * BLOCK));
    }

    private static long dataSize(FitsHeader header) {
        double elements = header.count("NAXIS") == 0 ? 0 : 1;
        for (int axis = 1; axis <= header.count("NAXIS"); axis++) {
            elements *= header.count("NAXIS" + axis);
        }
        double bits = Math.abs(header.cards().number("BITPIX")) * (elements + header.count("PCOUNT", 0));
        return (long) Math.min(1e18, bits / Byte.SIZE * header.count("GCOUNT", 1));
    }

    private static boolean startsWith(FitsBytes bytes, long start, String word) throws IOException {
        try {
            return text(bytes, start, word.length()).equals(word);
        } catch (EOFException end) {
            if (!bytes.endsCleanly()) {
                throw end;
            }
            return false;
        }
    }

    private static String text(FitsBytes bytes, long start, int length) throws IOException {
        return new String(bytes.read(start, length).array(), StandardCharsets.US_ASCII).replaceAll("[^ -~]", " ");
    }

    private <T> T reading(Reading<T> reading) {
        try (FitsBytes bytes = FitsBytes.of(path)) {
            return reading.from(bytes);
        } catch (EOFException e) {
            throw new FsqException(path + ": the file is cut short. Copy or download it again.", e);
        } catch (ZipException | FitsException | ArithmeticException e) {
            throw new FsqException(
                    path + ": the file is damaged (" + e.getMessage() + "). Copy or download it again.", e);
        } catch (IOException e) {
            throw SafeFile.unreadable(path, e);
        } catch (FsqException e) {
            throw new FsqException(path + ": " + e.getMessage() + ".", e);
        }
    }
}
