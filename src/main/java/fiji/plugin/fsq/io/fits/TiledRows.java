package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.base.FsqException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** The rows of a tile-compressed image. Only the tiles under the wanted columns are decoded, one band of them at a time. */
final class TiledRows implements PixelRows {
    private final TileDecoder decoder;
    private final int width;
    private final int height;
    private final int tileWidth;
    private final int tileHeight;
    private final int plane;
    private final int firstColumn;
    private final Map<Integer, double[]> band = new HashMap<>();
    private int bandNumber = -1;

    TiledRows(FitsBytes bytes, Hdu hdu, int plane, int firstColumn) throws IOException {
        width = hdu.width();
        height = hdu.height();
        tileWidth = (int) Math.min(width, hdu.header().count("ZTILE1", width));
        tileHeight = (int) Math.min(height, hdu.header().count("ZTILE2", 1));
        if (hdu.planes() > 1 && hdu.header().count("ZTILE3", 1) * hdu.header().count("ZTILE4", 1) > 1) {
            throw new FsqException("its tiles span several planes, which is not supported. Unpack it with funpack");
        }
        this.plane = plane;
        this.firstColumn = firstColumn;
        decoder = new TileDecoder(new TileTable(bytes, hdu), hdu);
    }

    @Override
    public void read(int row, double[] values) throws IOException {
        try {
            copy(row, values);
        } catch (FsqException unsupported) {
            throw unsupported;
        } catch (RuntimeException e) {
            // The codecs report bad bytes by every kind of exception, plain RuntimeException included.
            throw new FsqException(
                    "its compressed data are damaged at row " + (row + 1) + ". Copy or download it again", e);
        }
    }

    private void copy(int row, double[] values) throws IOException {
        if (row / tileHeight != bandNumber) {
            bandNumber = row / tileHeight;
            band.clear();
        }
        int tilesAcross = (width - 1) / tileWidth + 1;
        int bands = (height - 1) / tileHeight + 1;
        int bandHeight = Math.min(tileHeight, height - bandNumber * tileHeight);
        int done = 0;
        while (done < values.length) {
            int across = (firstColumn + done) / tileWidth;
            int inTile = (firstColumn + done) % tileWidth;
            int columns = Math.min(tileWidth, width - across * tileWidth);
            if (!band.containsKey(across)) {
                band.put(
                        across,
                        decoder.decode((plane * bands + bandNumber) * tilesAcross + across, columns, bandHeight));
            }
            int count = Math.min(columns - inTile, values.length - done);
            System.arraycopy(band.get(across), row % tileHeight * columns + inTile, values, done, count);
            done += count;
        }
    }
}
