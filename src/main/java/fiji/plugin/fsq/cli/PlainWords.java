package fiji.plugin.fsq.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells out the signs that a console's character set lacks. */
final class PlainWords extends Writer {
    private static final Map<Character, String> WORDS = Stream.of(
                    "δ=delta|″= arcsec|′= arcmin|×=x|±=+/-|°= deg|σ=sigma|θ=theta|κ=kappa|−=-|–=-|…=...|²=^2|·=*|☉=sun"
                            .split("\\|"))
            .collect(Collectors.toMap(entry -> entry.charAt(0), entry -> entry.substring(2)));

    private final Writer out;
    private final CharsetEncoder encoder;

    PlainWords(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            char sign = text[i];
            out.write(WORDS.containsKey(sign) && !encoder.canEncode(sign) ? WORDS.get(sign) : String.valueOf(sign));
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
