package org.tauforge.io.internal.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.tauforge.api.InvalidInputException;
import org.tauforge.io.internal.files.AtomicFiles;
import org.tauforge.io.internal.files.Digests;
import org.tauforge.io.internal.files.TextFiles;

/**
 * A text file with a name that a user's own file may have too. Its last line holds a checksum of the rest, so that
 * Tauforge replaces only what it wrote and nobody has edited.
 *
 * @param comment the format of a line of comment in this kind of file
 */
record SignedFile(Path path, String comment) {
    private static final int DIGITS = 12;

    /** Says whether there is no such file, or an unedited one of Tauforge's. */
    boolean isReplaceable() {
        try {
            String text = TextFiles.read(path);
            return text.equals(signed(text.substring(0, text.lastIndexOf('\n', text.length() - 2) + 1)));
        } catch (InvalidInputException unreadable) {
            return !Files.exists(path, LinkOption.NOFOLLOW_LINKS);
        }
    }

    void write(String text) {
        AtomicFiles.write(path, signed(text + "\n"));
    }

    void deleteIfReplaceable() {
        if (isReplaceable()) {
            path.toFile().delete();
        }
    }

    private String signed(String text) {
        String digest = Digests.of(text.getBytes(StandardCharsets.UTF_8));
        return text
                + comment.formatted("Checksum " + digest.substring(digest.length() - DIGITS)
                        + ". Once you edit this file, Tauforge never replaces it.")
                + "\n";
    }
}
