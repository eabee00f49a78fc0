package org.tauforge.io.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauforge.io.internal.render.drawing.Drawing;
import org.tauforge.io.internal.render.drawing.Plot;

class DrawingTest {
    @Test
    void svgIsXmlWhoseLabelsAreText() throws Exception {
        assertThat(text(Examples.plots().get(0))).contains("<script>", "<1990Q3>", "break", "-0.5");
        assertThat(text(Examples.plots().get(1)))
                .contains("T = 100", "-2.5", "<-99")
                .doesNotContain("NaN");
    }

    @Test
    void pngShowsEachLineInItsColour() throws IOException {
        BufferedImage image = ImageIO.read(
                new ByteArrayInputStream(Drawing.of(Examples.plots().get(0)).png()));
        // The upper nine tenths leave out the legend.
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight() * 9 / 10, null, 0, image.getWidth());
        for (int colour : List.of(0xff0072b2, 0xffd55e00)) {
            assertThat(IntStream.of(pixels).filter(pixel -> pixel == colour).count())
                    .isGreaterThan(300);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e9, 1e-300, 1e308, Double.NaN, Double.POSITIVE_INFINITY})
    void drawsLinesThatAreFlatOrUndefined(double height) throws Exception {
        Plot.Line line = new Plot.Line("\u0000", List.of(1.0, 1.0), List.of(height, height), List.of(0.0, Double.NaN));
        Plot.Line empty = new Plot.Line("none", List.of(), List.of(), List.of());
        assertThat(text(new Plot.Lines("Flat", "", "", List.of(), List.of(line, empty), List.of())))
                .contains("Flat");
    }

    @Test
    void aLongLineIsThinnedButKeepsItsExtremes() {
        List<Double> x = IntStream.range(0, 50_000).asDoubleStream().boxed().toList();
        Plot.Line line = new Plot.Line(
                "", x, x.stream().map(t -> t == 31_337 ? 9.0 : t % 2).toList(), List.of());
        Plot plot = new Plot.Lines("", "", "", List.of(), List.of(line), List.of());
        Plot.Line thin = ((Plot.Lines)
                        new ReadablePlots(() -> List.of(plot)).get().get(0))
                .lines()
                .get(0);
        assertThat(thin.x()).hasSizeLessThanOrEqualTo(ReadablePlots.MOST_POINTS).isSorted();
        assertThat(thin.x().get(thin.y().indexOf(9.0))).isEqualTo(31_337);
    }

    private static String text(Plot plot) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Drawing.of(plot).svg()))
                .getDocumentElement()
                .getTextContent();
    }
}
