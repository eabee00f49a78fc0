package org.tauforge.cli.pipe;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tauforge.Simulation;
import org.tauforge.api.Tail;
import org.tauforge.cli.Main;
import org.tauforge.cli.Terminal;

/** The protocol of docs/pipe.md, from a client that shares no code with it. The packages' own tests cover the rest. */
@Timeout(60)
class PipeTest {
    private static final String LAST_VALUE = """
            {"type": "call", "command": "critical-values", "words": "last", "language": "R",
             "settings": {"T": 20, "levels": 0.05, "replications": 3000, "threads": 3},
             "definitions": [{"name": "last", "tail": "right"}]}""";

    private record Reply(JsonNode fields, double[] numbers) {
        boolean is(String type) {
            return fields.get("type").asText().equals(type);
        }
    }

    private OutputStream requests;
    private DataInputStream replies;
    private FutureTask<Integer> status;

    @BeforeEach
    void start() throws IOException {
        Pipe in = Pipe.open();
        BlockingQueue<Integer> out = new LinkedBlockingQueue<>();
        requests = Channels.newOutputStream(in.sink());
        replies = new DataInputStream(reading(out));
        PrintStream written = new PrintStream(writing(out), false, StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(Channels.newInputStream(in.source()), written, System.err, false);
        status = new FutureTask<>(() -> Main.run(terminal, "pipe"));
        new Thread(status).start();
        assertThat(replies.readNBytes(16)).asString(StandardCharsets.UTF_8).isEqualTo("tauforge-pipe 1\n");
    }

    /** Like a process's own output, and unlike a channel, this is not closed when the thread that writes is interrupted. */
    private static OutputStream writing(BlockingQueue<Integer> bytes) {
        return new OutputStream() {
            @Override
            public void write(int value) {
                bytes.add(value & 0xff);
            }
        };
    }

    private static InputStream reading(BlockingQueue<Integer> bytes) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                try {
                    return bytes.take();
                } catch (InterruptedException e) {
                    throw new IOException(e);
                }
            }
        };
    }

    @AfterEach
    void endsWithItsInput() throws Exception {
        requests.close();
        assertThat(status.get()).isZero();
    }

    @Test
    void aClientsFunctionGetsTheDrawsOfAJavaOne() throws IOException {
        send(LAST_VALUE);
        Reply reply = receive();
        for (; reply.is("block"); reply = receive()) {
            double[] block = reply.numbers();
            send(
                    "{\"type\": \"values\"}",
                    IntStream.range(0, block.length / 20)
                            .mapToDouble(j -> block[20 * j + 19])
                            .toArray());
        }
        double expected = Simulation.criticalValues("last")
                .define("last", Tail.RIGHT, y -> y[19])
                .sampleSizes(20)
                .levels(0.05)
                .replications(3000)
                .run()
                .figures()
                .get(0)
                .value();
        assertThat(reply.numbers()).startsWith(0.05, expected);
    }

    @Test
    void anExceptionIsPutDownToTheFirstSeriesWithoutAValue() throws IOException {
        send(LAST_VALUE.replace("\"threads\": 3", "\"threads\": 1"));
        double[] block = receive().numbers();
        assertThat(block).as("a call is dear, so blocks are large").hasSize(1024 * 20);
        send("{\"type\": \"values\", \"thrown\": \"oops\", \"number\": 7}", 1, 2);
        Reply error = receive();
        assertThat(error.fields().get("text").asText()).startsWith("last threw oops in replication 3 ");
        assertThat(error.fields().get("number").asInt()).isEqualTo(7);
        assertThat(error.numbers()).hasSize(20).startsWith(block[40]).endsWith(block[59]);
    }

    @Test
    void gapsFollowTheReadersRulesAndMessagesNameArguments() throws IOException {
        send("""
                {"type": "call", "command": "test", "settings": {"replications": 0},
                 "data": {"rows": 4, "dates": "none", "columns": [{"name": "y"}]}}""", 1, Double.NaN, 3, 2);
        Reply error = receive();
        assertThat(error.fields().get("kind").asText()).isEqualTo("input");
        assertThat(error.fields().get("text").asText()).contains("`close_gaps`");
    }

    @Test
    void inputOfAnotherKindIsRefused() {
        InputStream typed = new ByteArrayInputStream("hello, are you there?".getBytes(StandardCharsets.UTF_8));
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        PrintStream written = new PrintStream(said, true, StandardCharsets.UTF_8);
        assertThat(Main.run(new Terminal(typed, written, written, false), "pipe"))
                .isEqualTo(2);
        assertThat(said.toString(StandardCharsets.UTF_8)).contains("does not follow the protocol");
    }

    @Test
    void typedColumnsArePutInOrderAndKeepEveryDigit() throws IOException {
        String call = """
                {"type": "call", "command": "test", "words": "kss(lags=0)", "language": "R",
                 "settings": {"replications": 0}, "data": {"rows": %d, %s}}""";
        double[] y = IntStream.range(0, 30).mapToDouble(t -> t * t % 17 / 3.0).toArray();
        send(call.formatted(30, "\"dates\": \"none\", \"columns\": [{\"name\": \"y\"}]"), y);
        double[] plain = result().numbers();

        DoubleStream years = IntStream.rangeClosed(0, 30).mapToDouble(t -> 2000 - t);
        DoubleStream backwards = IntStream.rangeClosed(0, 30).mapToDouble(t -> t < 30 ? y[29 - t] : Double.NaN);
        send(
                call.formatted(31, "\"columns\": [{\"name\": \"year\"}, {\"name\": \"y\"}]"),
                DoubleStream.concat(years, backwards).toArray());
        assertThat(receive().fields().get("text").asText()).contains("newest first");
        assertThat(receive().fields().get("text").asText()).contains("only from 1971 to 2000");
        assertThat(result().numbers()).isNotEmpty().isEqualTo(plain);
    }

    @Test
    void aFrameKeepsTheDigestThatSavedRunsHold(@TempDir Path folder) throws IOException, NoSuchAlgorithmException {
        double[] y = {1, 2.5, 1e-5, -3, 7.25, 4, 0.1, 9, 2, 6.5, 3, 8, Double.NaN};
        send("""
                {"type": "call", "command": "test", "words": "kss(lags=0)", "language": "R",
                 "settings": {"replications": 0, "out": %s},
                 "data": {"rows": 13, "dates": "none", "columns": [{"name": "y"}]}}""".formatted(new ObjectMapper().writeValueAsString(folder.toString())), y);
        assertThat(result().is("result")).isTrue();
        String text = "\"y\" 1 2.5 1.0E-5 -3 7.25 4 0.1 9 2 6.5 3 8 NaN ".replace(' ', '\n');
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
        assertThat(folder.resolve("run.json"))
                .content()
                .contains(HexFormat.of().formatHex(digest), "utf-8", "separator");
    }

    private void send(String json, double... numbers) throws IOException {
        byte[] fields = json.getBytes(StandardCharsets.UTF_8);
        ByteBuffer frame =
                ByteBuffer.allocate(8 + fields.length + 8 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        frame.putInt(fields.length).putInt(8 * numbers.length).put(fields);
        frame.asDoubleBuffer().put(numbers);
        requests.write(frame.array());
    }

    private Reply result() throws IOException {
        Reply reply = receive();
        return reply.is("notice") ? result() : reply;
    }

    private Reply receive() throws IOException {
        int fieldBytes = Integer.reverseBytes(replies.readInt());
        double[] numbers = new double[Integer.reverseBytes(replies.readInt()) / 8];
        JsonNode fields = new ObjectMapper().readTree(replies.readNBytes(fieldBytes));
        ByteBuffer.wrap(replies.readNBytes(8 * numbers.length))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(numbers);
        Reply reply = new Reply(fields, numbers);
        return reply.is("progress") ? receive() : reply;
    }
}
