package org.blockline.exporter.picture.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.view.Axis;
import org.junit.jupiter.api.Test;

class ExcerptTest {
    private static List<Axis.Span> blocks(IntStream sizes) {
        List<Axis.Span> blocks = new ArrayList<>();
        sizes.forEach(size -> {
            int start = blocks.isEmpty() ? 0 : blocks.get(blocks.size() - 1).end();
            blocks.add(new Axis.Span(start, start + size));
        });
        return blocks;
    }

    @Test
    void manyEqualBlocksAreShownFromTheMiddle() {
        assertThat(Excerpt.of(blocks(IntStream.generate(() -> 10).limit(1000)), 20))
                .isEqualTo(new Axis.Span(490, 510));
    }

    @Test
    void anExcerptWithRoomForMoreThanThereIsShowsAll() {
        assertThat(Excerpt.of(blocks(IntStream.generate(() -> 10).limit(60)), 100))
                .isEqualTo(new Axis.Span(0, 60));
    }

    @Test
    void scrapsDoNotHideTheLargeBlocks() {
        IntStream sizes = IntStream.concat(
                IntStream.of(5000, 4000), IntStream.generate(() -> 2).limit(500));
        assertThat(Excerpt.of(blocks(sizes), 20)).isEqualTo(new Axis.Span(0, 502));
    }
}
