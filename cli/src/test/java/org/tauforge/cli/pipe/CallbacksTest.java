package org.tauforge.cli.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class CallbacksTest {
    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aThreadOfACancelledCallSendsNothingIntoTheNext() {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        Callbacks callbacks = new Callbacks(new Wire(InputStream.nullInputStream(), new PrintStream(sent), null));
        callbacks.cancel();
        callbacks.open();
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> callbacks.ask("mine", List.of(new double[3])))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(sent.size()).isZero();
    }
}
