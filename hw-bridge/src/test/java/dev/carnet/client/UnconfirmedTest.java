package dev.carnet.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.carnet.log.Prefix;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

class UnconfirmedTest {
    private final Unconfirmed kept = new Unconfirmed(40);
    private final UnsafeBuffer frame = new UnsafeBuffer(new byte[20_000]);

    @Test
    void sendsAgainOnlyWhatIsNeitherInTheLogNorRefused() {
        for (int i = 0; i < 5; i++) {
            kept.add(frame, 0, 64);
        }
        assertThat(sent()).containsExactly(41L, 42L, 43L, 44L, 45L);
        kept.refuse(44);
        kept.rewind(42);

        assertThat(sent()).containsExactly(43L, 45L);
    }

    @Test
    void aFullRingOverwritesNothingThatItKeeps() {
        Random random = new Random(1);
        long next = 41;
        for (int round = 0; round < 20; round++) {
            for (; add(next, 16 + random.nextInt(round % 2 == 0 ? 19_000 : 20)); next++) {}
            long confirmed = next - 20;
            kept.rewind(0);
            kept.sendTo((buffer, offset, length) -> {
                long number = Prefix.number(buffer, offset);
                assertThat(buffer.getLong(offset + length - Long.BYTES)).isEqualTo(number);
                return true;
            });
            kept.rewind(confirmed);
            assertThat(sent()).hasSize(19).startsWith(confirmed + 1);
        }
    }

    @Test
    void aRequestAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Unconfirmed.Outlet outlet = (buffer, offset, length) -> true;
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 50_000; i++) {
                kept.add(frame, 0, 64);
                kept.sendTo(outlet);
                kept.confirm(Integer.MAX_VALUE);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    private boolean add(long number, int length) {
        frame.putLong(length - Long.BYTES, number);
        return kept.add(frame, 0, length);
    }

    private List<Long> sent() {
        List<Long> numbers = new ArrayList<>();
        kept.sendTo((buffer, offset, length) -> numbers.add(Prefix.number(buffer, offset)));
        return numbers;
    }
}
