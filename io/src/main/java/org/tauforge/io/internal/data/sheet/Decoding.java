package org.tauforge.io.internal.data.sheet;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.syntax.Names;
import org.tauforge.io.internal.files.TextFiles;
import org.tauforge.io.internal.settings.Keys;

/** Turns the bytes of a text file into text. */
final class Decoding {
    private static final Charset TURKISH = Charset.forName("windows-1254");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private Decoding() {}

    /** Reads Unicode, or failing that a Windows code page. Every line then ends in a newline. */
    static String text(byte[] bytes, Optional<String> encoding, Consumer<String> notices) {
        String text = encoding.isEmpty() ? detected(bytes, notices) : told(bytes, encoding.get());
        if (text.chars().anyMatch(c -> c <= '\b')) {
            throw new InvalidInputException(
                    "it is neither text nor an xlsx workbook; save it as CSV or xlsx, or name its " + Keys.ENCODING);
        }
        return text.replace("\ufeff", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    static boolean startsWith(byte[] bytes, int... signature) {
        return bytes.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(at -> bytes[at] == (byte) signature[at]);
    }

    private static String detected(byte[] bytes, Consumer<String> notices) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return told(bytes, "UTF-32");
        }
        return TextFiles.unicode(bytes).orElseGet(() -> codePage(bytes, notices));
    }

    /** The two pages differ in letters that are common in Turkish and rare in the west, and in Ž, which only one has. */
    private static String codePage(byte[] bytes, Consumer<String> notices) {
        String turkish = new String(bytes, TURKISH);
        Charset page = turkish.indexOf('\ufffd') < 0 ? TURKISH : WESTERN;
        if (turkish.indexOf('\0') < 0) {
            notices.accept(
                    "it is not Unicode, and is read as " + page.name() + "; " + Keys.ENCODING + " names another");
        }
        return new String(bytes, page);
    }

    private static String told(byte[] bytes, String encoding) {
        try {
            return Charset.forName(encoding)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new InvalidInputException("it is not in the encoding " + Names.quote(encoding));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("unknown encoding " + Names.quote(encoding)
                    + "; some that are known are utf-8, utf-16le, windows-1254 and windows-1252");
        }
    }
}
