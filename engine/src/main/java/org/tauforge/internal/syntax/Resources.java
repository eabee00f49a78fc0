package org.tauforge.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The texts that ship with Tauforge, such as its named processes and its tests in the test language. */
public final class Resources {
    private Resources() {}

    public static boolean has(String file) {
        return Resources.class.getResource("/org/tauforge/" + file) != null;
    }

    public static String text(String file) {
        try (InputStream in = Resources.class.getResourceAsStream("/org/tauforge/" + file)) {
            return new String(Objects.requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
