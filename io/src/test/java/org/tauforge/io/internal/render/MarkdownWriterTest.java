package org.tauforge.io.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownWriterTest {
    /** The starts of blocks in the CommonMark specification. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1. item: a note | 1\\. item: a note
            12) item        | 12\\) item
            - item          | \\- item
            + item          | \\+ item
            ---             | \\---
            '    code'      | code
            > quote         | \\> quote
            1.5 is a number | 1.5 is a number
            """)
    void aNoteStaysAParagraph(String note, String written) {
        assertThat(MarkdownWriter.write(Examples.table("title", 1, 1).withNotes(List.of(note))))
                .endsWith("\n\n" + written + "\n");
    }
}
