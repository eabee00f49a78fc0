package org.tauforge.io.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.tauforge.api.InvalidInputException;

/** Reads the text files that users write, as their editors save them. */
public final class TextFiles {
    public static final int MAX_BYTES = 16 << 20;

    private TextFiles() {}

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark, and with any line ends. */
    public static String read(Path file) {
        byte[] bytes = bytes(file, MAX_BYTES);
        return unicode(bytes)
                .orElseThrow(() -> new InvalidInputException(file + ", line " + firstMalformedLine(bytes)
                        + ": the file is not UTF-8 or UTF-16; save it as UTF-8"));
    }

    /** Reads a whole file, refusing one that is missing or longer than {@code limit}. */
    public static byte[] bytes(Path file, int limit) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(file + " is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return bytes(in, file.toString(), limit);
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + file + ": " + reason(e));
        }
    }

    public static byte[] bytes(InputStream in, String name, int limit) throws IOException {
        return within(limit, name, in.readNBytes(limit + 1));
    }

    /** Refuses content that is longer than {@code limit}. */
    public static byte[] within(int limit, String name, byte[] bytes) {
        if (bytes.length > limit) {
            throw new InvalidInputException(name + " is past the limit of " + (limit >> 20) + " MB");
        }
        return bytes;
    }

    /** Decodes bytes that are valid UTF-8 or UTF-16, dropping the byte-order mark and making every line end a newline. */
    public static Optional<String> unicode(byte[] bytes) {
        try {
            String text =
                    encoding(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return Optional.of((text.startsWith("\ufeff") ? text.substring(1) : text)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n'));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Puts a number before the ending of a file's name. */
    public static String numbered(String name, int number) {
        return name.replaceFirst("(\\.\\w+)?$", "-" + number + "$1");
    }

    /** Words an input or output failure for a user. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    /** Without a mark, UTF-16 shows in the zero half of its first character. */
    private static Charset encoding(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || (bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        boolean bigEndian = (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || bytes[0] == 0;
        return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static long firstMalformedLine(byte[] bytes) {
        return 1
                + new String(bytes, StandardCharsets.UTF_8)
                        .lines()
                        .takeWhile(line -> line.indexOf('\ufffd') < 0)
                        .count();
    }
}
