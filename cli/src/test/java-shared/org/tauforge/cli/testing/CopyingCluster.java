package org.tauforge.cli.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.tauforge.io.api.Cluster;

/** A cluster in this process that, like a real one, works on a serialised copy, and returns the parts last first. */
public final class CopyingCluster implements Cluster {
    private int partsDone;

    public int partsDone() {
        return partsDone;
    }

    @Override
    public int cores() {
        return 1;
    }

    @Override
    public <T extends Serializable> void run(Work<T> work, List<T> parts, Consumer<byte[]> results) {
        Work<T> remote = copy(work);
        for (int j = parts.size() - 1; j >= 0; j--) {
            results.accept(remote.apply(copy(parts.get(j))));
            partsDone++;
        }
    }

    @SuppressWarnings("unchecked")
    private static <T> T copy(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
            out.flush();
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
