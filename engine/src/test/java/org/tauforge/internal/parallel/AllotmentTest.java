package org.tauforge.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

class AllotmentTest {
    @Test
    void givesUpWideLanesThenThreadsThenVectors() {
        Allotment asked = new Allotment(16, 64);
        Footprint footprint = new Footprint(0, 2, 1);
        assertThat(asked.within(16 * 66, footprint)).isEqualTo(asked);
        assertThat(asked.within(16 * 20, footprint)).isEqualTo(new Allotment(16, 16));
        assertThat(asked.within(35, footprint)).isEqualTo(new Allotment(3, 8));
        assertThat(asked.within(5, footprint)).isEqualTo(new Allotment(1, 2));
        assertThat(asked.within(1, footprint)).isEqualTo(new Allotment(1, 1));
    }

    @Test
    void weighsNothingIfAllThatAWorkspaceAllocatesFits() {
        List<Integer> made = new ArrayList<>();
        Allotment asked = new Allotment(2, 16);
        assertThat(asked.withinHeap(Long.MAX_VALUE, made::add)).isEqualTo(asked);
        assertThat(made).containsExactly(1);
        assertThat(Footprint.allocatedBy(width -> new byte[new byte[3_000_000].length / 3]))
                .isBetween(4e6, 5e6);
    }

    @Test
    void weighsWhatAWorkspaceKeeps() {
        Footprint footprint = Footprint.of(width -> new byte[20_000_000 + 30_000_000 * width]);
        assertThat(footprint.ofThread(4)).isCloseTo(140e6, Percentage.withPercentage(25));
    }
}
