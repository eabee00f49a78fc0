package org.tauforge.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import java.util.Properties;
import org.apache.commons.io.output.WriterOutputStream;

/** Writes to a Windows console in its code page. A letter that the page lacks loses its accent: Kılıç may be Kiliç. */
final class WindowsConsole extends Writer {
    static final boolean ON_WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    /** Characters that Unicode does not take apart, each above its stand-in. */
    private static final String WHOLE = "ıłŁøØ−–—×·∼‘’“”";

    private static final String PLAIN = "ilLoO---x.~''\"\"";

    private final OutputStream console;
    private final Charset codePage;

    private WindowsConsole(OutputStream console, Charset codePage) {
        this.console = console;
        this.codePage = codePage;
    }

    /**
     * Returns the code page of "stdout" or "stderr", if that is a console. Java 17 names an encoding only then; later
     * ones name the system's own for a file or a pipe.
     */
    static Optional<Charset> codePage(String stream, Properties java) {
        return Optional.ofNullable(
                        java.getProperty("sun." + stream + ".encoding", java.getProperty(stream + ".encoding")))
                .filter(name -> !name.equals(java.getProperty("native.encoding")) && Charset.isSupported(name))
                .map(Charset::forName);
    }

    /** Returns a stream that takes UTF-8. */
    static OutputStream over(OutputStream console, Charset codePage) {
        try {
            return WriterOutputStream.builder()
                    .setWriter(new WindowsConsole(console, codePage))
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        var encoder = codePage.newEncoder();
        StringBuilder shown = new StringBuilder();
        for (char letter : new String(text, offset, length).toCharArray()) {
            shown.append(encoder.canEncode(letter) ? letter : plain(letter));
        }
        console.write(shown.toString().getBytes(codePage));
    }

    /** One character stands for one, so that a table's columns stay in line. A sign such as ≠ must not lose its stroke. */
    private static char plain(char letter) {
        if (WHOLE.indexOf(letter) >= 0) {
            return PLAIN.charAt(WHOLE.indexOf(letter));
        }
        return Character.isLetter(letter)
                ? Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD)
                        .charAt(0)
                : letter;
    }

    @Override
    public void flush() throws IOException {
        console.flush();
    }

    @Override
    public void close() throws IOException {
        console.close();
    }
}
