package org.tauforge.io.internal.data.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.io.internal.data.notation.Field;

/**
 * Reads a frame from R or Python, whose columns are known to be numbers or text. It comes as the pipe carried it: after a mark,
 * the length of its description in JSON, that description, and the numbers column by column.
 */
public record TypedColumns(JsonNode description, DoubleBuffer numbers) {
    private static final double LARGEST_WHOLE = 1e15;
    private static final byte[] MARK = "\0tauforge-columns".getBytes(StandardCharsets.US_ASCII);

    /** Returns the columns, unless the bytes are something else. */
    public static Optional<TypedColumns> in(byte[] bytes) {
        if (!Arrays.equals(bytes, 0, Math.min(bytes.length, MARK.length), MARK, 0, MARK.length)) {
            return Optional.empty();
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(MARK.length);
        try {
            int length = in.getInt();
            JsonNode description = new ObjectMapper().readTree(bytes, in.position(), length);
            return Optional.of(new TypedColumns(
                    description, in.position(in.position() + length).asDoubleBuffer()));
        } catch (IOException | BufferUnderflowException | IllegalArgumentException e) {
            throw mismatch();
        }
    }

    /** The names are the first row. */
    Sheet sheet() {
        List<Line> lines = new ArrayList<>();
        forEachRow(cells -> {
            int row = lines.size() + 1;
            lines.add(new Line(
                    row,
                    IntStream.range(0, cells.size())
                            .mapToObj(j -> field(cells.get(j), row, j + 1))
                            .toList()));
        });
        double frequency = description.path("frequency").asDouble();
        return new Sheet(
                lines, Sheet.UNSEPARATED, frequency > 0 ? OptionalDouble.of(frequency) : OptionalDouble.empty());
    }

    /** Returns the text whose digest identifies these data in a saved run. Runs that are already saved fix its form. */
    public byte[] canonical() {
        StringBuilder text = new StringBuilder();
        forEachRow(cells ->
                text.append(cells.stream().map(TypedColumns::written).collect(Collectors.joining(",", "", "\n"))));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Gives the names and then each row, as strings and doubles. */
    private void forEachRow(Consumer<List<Object>> action) {
        int rows = description.path("rows").asInt();
        List<JsonNode> columns = description.path("columns").valueStream().toList();
        Sheet.requireFewCells((long) rows * Math.max(1, columns.size()));
        if (numbers.limit()
                < rows * columns.stream().filter(column -> !column.has("text")).count()) {
            throw mismatch();
        }
        action.accept(columns.stream()
                .<Object>map(column -> column.path("name").asText())
                .toList());
        for (int row = 0; row < rows; row++) {
            List<Object> cells = new ArrayList<>();
            int numeric = 0;
            for (JsonNode column : columns) {
                cells.add(
                        column.has("text")
                                ? column.get("text").path(row).asText("NA")
                                : numbers.get(numeric++ * rows + row));
            }
            action.accept(cells);
        }
    }

    private static Field field(Object cell, int row, int column) {
        return cell instanceof Double number && Double.isFinite(number)
                ? Field.stored(written(number), Field.Storage.NUMBER, row, column)
                : Field.of(cell.toString(), row, column);
    }

    private static String written(Object cell) {
        if (cell instanceof Double number) {
            boolean whole = number == Math.rint(number) && Math.abs(number) < LARGEST_WHOLE;
            return whole ? Long.toString(number.longValue()) : number.toString();
        }
        return '"' + cell.toString().replace("\"", "\"\"") + '"';
    }

    private static InvalidInputException mismatch() {
        return new InvalidInputException("its columns do not match their description");
    }
}
