package org.tauforge.io.internal.files;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Writes files so that a crash or a full disk leaves the old content or the new, never a part. */
public final class AtomicFiles {
    private static final int RENAME_ATTEMPTS = 20;

    private AtomicFiles() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        stream(file, out -> out.accept(bytes));
    }

    /** Writes a file that may be too large to hold. {@code content} hands over one piece after another. */
    public static void stream(Path file, Consumer<Consumer<byte[]>> content) {
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        try {
            try (FileChannel channel = FileChannel.open(
                    draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
                content.accept(bytes -> append(channel, bytes, file));
                channel.force(true);
            }
            rename(draft, file);
        } catch (IOException e) {
            throw failure(file, e);
        } finally {
            draft.toFile().delete();
        }
    }

    /** Windows renames nothing to or from a file that is open, as a new one is for a moment while it is scanned for viruses. */
    public static void rename(Path from, Path to) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException refusal) {
                if (File.separatorChar == '/') {
                    throw refusal;
                }
                if (attempt == RENAME_ATTEMPTS) {
                    throw new IOException("close it if another program, such as Excel, has it open", refusal);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
            }
        }
    }

    private static void append(FileChannel channel, byte[] bytes, Path file) {
        try {
            for (ByteBuffer buffer = ByteBuffer.wrap(bytes); buffer.hasRemaining(); ) {
                channel.write(buffer);
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static UncheckedIOException failure(Path file, IOException cause) {
        return new UncheckedIOException("cannot write " + file + ": " + TextFiles.reason(cause), cause);
    }
}
