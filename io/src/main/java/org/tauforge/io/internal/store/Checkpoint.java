package org.tauforge.io.internal.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.tauforge.api.InvalidInputException;
import org.tauforge.internal.run.RunState;
import org.tauforge.internal.study.Plan;
import org.tauforge.io.internal.files.AtomicFiles;
import org.tauforge.io.internal.files.TextFiles;

/**
 * The saved state of a run, big-endian: the magic {@code TAUFORGE}, the format version, the run's fingerprint, each plan's state,
 * and a CRC-32C of all that. The one before the latest is kept too, in case the latest is damaged.
 */
final class Checkpoint {
    static final List<String> FILES = List.of("checkpoint.bin", "checkpoint-previous.bin");

    private static final long MAGIC = 0x5441_5546_4f52_4745L;
    private static final int FORMAT_VERSION = 1;

    private final Path latest;
    private final Path previous;
    private final List<Plan> plans;
    private final String fingerprint;

    /** That of the same run without its last plan. Releases before 1.2.0 had none for robust p-values. */
    private final Supplier<String> earlierFingerprint;

    Checkpoint(Path folder, RunRecord record, List<Plan> plans) {
        latest = folder.resolve(FILES.get(0));
        previous = folder.resolve(FILES.get(1));
        this.plans = plans;
        fingerprint = record.fingerprint(plans);
        earlierFingerprint = () -> record.fingerprint(plans.subList(0, Math.max(0, plans.size() - 1)));
    }

    /** Returns the newest sound state, telling {@code notices} of each file that is not. It lacks a plan that its release did not have. */
    Optional<List<RunState>> load(Consumer<String> notices) {
        for (Path file : List.of(latest, previous)) {
            if (Files.exists(file)) {
                Optional<List<RunState>> state = decode(file);
                if (state.isPresent()) {
                    return state;
                }
                notices.accept(file + " is damaged, or is another run's; its blocks will be redone");
            }
        }
        return Optional.empty();
    }

    synchronized void save(List<RunState> states) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            out.writeLong(MAGIC);
            out.writeInt(FORMAT_VERSION);
            out.writeUTF(fingerprint);
            for (RunState state : states) {
                state.write(out);
            }
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
            // Only a sound file may take the place of the one before it, since the write that follows can fail.
            if (content(latest).isPresent()) {
                AtomicFiles.rename(latest, previous);
            }
            AtomicFiles.write(latest, bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + latest + ": " + TextFiles.reason(e), e);
        }
    }

    private Optional<List<RunState>> decode(Path file) {
        Optional<DataInputStream> content = content(file);
        if (content.isEmpty()) {
            return Optional.empty();
        }
        try {
            List<RunState> states = new ArrayList<>();
            for (Plan plan : plans) {
                if (content.get().available() > Integer.BYTES) {
                    states.add(RunState.read(plan, content.get()));
                }
            }
            return Optional.of(states);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Returns the states of a file that is whole and is this run's. */
    private Optional<DataInputStream> content(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            int length = bytes.length - Integer.BYTES;
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
            if (length < 0
                    || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)
                    || in.readLong() != MAGIC) {
                return Optional.empty();
            }
            if (in.readInt() > FORMAT_VERSION) {
                throw new InvalidInputException(file + " needs a newer Tauforge");
            }
            String stored = in.readUTF();
            return stored.equals(fingerprint) || stored.equals(earlierFingerprint.get())
                    ? Optional.of(in)
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
