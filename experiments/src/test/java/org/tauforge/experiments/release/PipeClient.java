package org.tauforge.experiments.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.commons.csv.CSVFormat;

/**
 * Sends a file's calls over the pipe, one a line with its numbers under {@code body}, and lists the answers as CSV. It
 * needs only Tauforge's jar, so that the script {@code pin} can run it on a release.
 */
final class PipeClient {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process server;
    private final DataInputStream replies;
    private final StringBuilder facts = new StringBuilder("call,fact,value\n");

    private PipeClient(Process server) {
        this.server = server;
        replies = new DataInputStream(server.getInputStream());
    }

    public static void main(String[] args) throws IOException {
        System.out.print(answers(Path.of(args[0])));
    }

    static String answers(Path calls) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        Process server = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-cp", classes, "org.tauforge.cli.Main", "pipe")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            PipeClient client = new PipeClient(server);
            client.record(0, "greeting", new String(client.replies.readNBytes(16), StandardCharsets.UTF_8).strip());
            List<String> lines = Files.readAllLines(calls);
            for (int call = 1; call <= lines.size(); call++) {
                client.call(call, (ObjectNode) JSON.readTree(lines.get(call - 1)));
            }
            return client.facts.toString();
        } finally {
            server.destroy();
        }
    }

    private void call(int call, ObjectNode fields) throws IOException {
        double[] numbers = StreamSupport.stream(fields.path("body").spliterator(), false)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        send(fields.without("body"), numbers);
        while (true) {
            int fieldBytes = Integer.reverseBytes(replies.readInt());
            int bodyBytes = Integer.reverseBytes(replies.readInt());
            JsonNode reply = JSON.readTree(replies.readNBytes(fieldBytes));
            DoubleBuffer body = ByteBuffer.wrap(replies.readNBytes(bodyBytes))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer();
            String type = reply.get("type").asText();
            if (type.equals("block")) {
                sendLastValues(body, reply.get("T").asInt());
            } else if (type.equals("result") || type.equals("error")) {
                recordAnswer(call, reply, body);
                return;
            }
        }
    }

    /** The client's own test is the last value of each series. */
    private void sendLastValues(DoubleBuffer block, int length) throws IOException {
        double[] values = IntStream.rangeClosed(1, block.limit() / length)
                .mapToDouble(series -> block.get(series * length - 1))
                .toArray();
        send(JSON.createObjectNode().put("type", "values"), values);
    }

    private void send(JsonNode fields, double[] numbers) throws IOException {
        byte[] text = JSON.writeValueAsBytes(fields);
        ByteBuffer frame = ByteBuffer.allocate(8 + text.length + 8 * numbers.length);
        frame.order(ByteOrder.LITTLE_ENDIAN).putInt(text.length).putInt(8 * numbers.length);
        frame.put(text).asDoubleBuffer().put(numbers);
        server.getOutputStream().write(frame.array());
        server.getOutputStream().flush();
    }

    /** Lists the fields that an answer has, its finding, and the first row of its columns. */
    private void recordAnswer(int call, JsonNode reply, DoubleBuffer body) {
        reply.fieldNames().forEachRemaining(name -> record(call, "field", name));
        record(call, "kind", reply.path("kind").asText());
        for (String name : List.of("value", "p_value", "lags")) {
            record(call, "finding " + name, reply.path("finding").path(name).asText());
        }
        int start = 0;
        for (JsonNode column : reply.path("columns")) {
            JsonNode cells = column.has("whole") ? column.get("whole") : column.get("text");
            String name = column.get("name").asText();
            if (cells == null) {
                record(call, name, Double.isNaN(body.get(start)) ? "" : String.valueOf(body.get(start)));
                start += reply.get("rows").asInt();
            } else {
                record(call, name, cells.get(0).isNull() ? "" : cells.get(0).asText());
            }
        }
    }

    /** A note is prose, and a later release may word it otherwise. */
    private void record(int call, String fact, String value) {
        if (!value.isEmpty() && !fact.equals("note")) {
            facts.append(CSVFormat.DEFAULT.format(call, fact, value)).append('\n');
        }
    }
}
