package org.tauforge.io.internal.data.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tauforge.api.InvalidInputException;
import org.tauforge.io.internal.data.notation.Field;

/**
 * Reads a frame from R or Python, whose columns are known to be numbers or text. It comes as the pipe carried it: after a mark,
 * the length of its description in JSON, that description, and the numbers. As bytes, it has a digest and a limit like any file.
 */
final class TypedColumns {
    private static final byte[] MARK = "\0tauforge-columns".getBytes(StandardCharsets.US_ASCII);

    private TypedColumns() {}

    static boolean isIn(byte[] bytes) {
        return Arrays.equals(bytes, 0, Math.min(bytes.length, MARK.length), MARK, 0, MARK.length);
    }

    /** The names are the first row. */
    static Sheet read(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(MARK.length);
        try {
            int length = in.getInt();
            JsonNode description = new ObjectMapper().readTree(bytes, in.position(), length);
            return sheet(description, in.position(in.position() + length));
        } catch (IOException | BufferUnderflowException | IllegalArgumentException e) {
            throw new InvalidInputException("its columns do not match their description");
        }
    }

    private static Sheet sheet(JsonNode description, ByteBuffer numbers) {
        long rows = description.path("rows").asInt();
        Sheet.requireFewCells(rows * Math.max(1, description.path("columns").size()));
        List<Line> lines = IntStream.rangeClosed(1, (int) rows + 1)
                .mapToObj(number -> new Line(number, new ArrayList<>()))
                .toList();
        int position = 0;
        for (JsonNode column : description.path("columns")) {
            position++;
            for (Line line : lines) {
                int row = line.number();
                line.fields()
                        .add(
                                row == 1
                                        ? Field.of(column.path("name").asText(), row, position)
                                        : cell(column.path("text"), numbers, row, position));
            }
        }
        double frequency = description.path("frequency").asDouble();
        return new Sheet(
                lines, Sheet.UNSEPARATED, frequency > 0 ? OptionalDouble.of(frequency) : OptionalDouble.empty());
    }

    private static Field cell(JsonNode text, ByteBuffer numbers, int row, int column) {
        if (!text.isMissingNode()) {
            return Field.of(text.path(row - 2).asText("NA"), row, column);
        }
        double number = numbers.getDouble();
        return Double.isFinite(number)
                ? Field.stored(number, Field.Storage.NUMBER, row, column)
                : Field.of(Double.toString(number), row, column);
    }
}
