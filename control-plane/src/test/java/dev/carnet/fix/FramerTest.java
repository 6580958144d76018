package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FramerTest {
    private static final String FRAME = "8=FIX.4.4|9=5|35=0|10=163|";

    @Test
    void framesAreFoundAmongGarbageHoweverTheBytesArrive() throws IOException {
        String stream = "88=F" + FRAME + "8=FIX.4.4|9=x|" + "8=FIX.4.4|9=|" + FRAME.replace("9=5", "9=30") + FRAME
                + "8=FIX" + "y".repeat(50) + FRAME.replace("9=5", "9=2") + "8=FIX.4" + FRAME + "8=FIX.4";
        for (int step = 1; step <= stream.length(); step++) {
            assertThat(frames(stream, step)).containsExactly(FRAME, FRAME, FRAME);
        }
    }

    @Test
    void aLengthOverTheLimitIsRefusedBeforeItsBody() {
        for (String length : List.of("101", "99999999999999999999")) {
            assertThatThrownBy(() -> frames("8=FIX.4.4|9=" + length + "|", 3))
                    .isInstanceOf(Framer.OversizedException.class);
        }
    }

    private static List<String> frames(String stream, int step) throws IOException {
        Framer framer = new Framer(
                new ByteArrayInputStream(stream.replace('|', '\u0001').getBytes(ISO_8859_1)) {
                    @Override
                    public synchronized int read(byte[] into, int offset, int length) {
                        return super.read(into, offset, Math.min(step, length));
                    }
                });
        List<String> frames = new ArrayList<>();
        while (framer.fill()) {
            for (String frame = framer.next(100); frame != null; frame = framer.next(100)) {
                frames.add(frame.replace('\u0001', '|'));
            }
        }
        return frames;
    }
}
