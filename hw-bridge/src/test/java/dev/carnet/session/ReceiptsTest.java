package dev.carnet.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.log.Stream;
import dev.carnet.sbe.orders.NewOrderWords;
import dev.carnet.sbe.orders.PingWords;
import dev.carnet.sbe.session.MarkingCode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ReceiptsTest {
    private static final UUID COMMAND = new UUID(1, 1);

    private final Receipts receipts = new Receipts();

    @Test
    void aMarkWaitsThroughASnapshotForItsOwnSessionsOrder() throws IOException {
        receipts.onMark(7, COMMAND, MarkingCode.REQUEST, 10);
        receipts.onInput(Stream.ORDERS, 8, NewOrderWords.HEADER, 11);
        receipts.onInput(Stream.ORDERS, 7, PingWords.HEADER, 12);
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        receipts.save(new DataOutputStream(saved));
        Receipts loaded = new Receipts();
        loaded.load(new DataInputStream(new ByteArrayInputStream(saved.toByteArray())));
        assertThat(loaded.find(COMMAND)).isNull();

        loaded.onInput(Stream.ORDERS, 7, NewOrderWords.HEADER, 12);
        assertThat(loaded.find(COMMAND).sequence()).isEqualTo(12);
    }

    @Test
    void aCommandCutOffAfterItsMarkHasNoReceipt() {
        receipts.onMark(7, COMMAND, MarkingCode.REQUEST, 10);
        receipts.ended(7);
        receipts.onInput(Stream.ORDERS, 7, NewOrderWords.HEADER, 11);

        assertThat(receipts.find(COMMAND)).isNull();
    }

    @Test
    void onlyTheNewestAreKept() {
        for (int i = 0; i <= Receipts.KEPT; i++) {
            receipts.onMark(7, new UUID(0, i), MarkingCode.ITSELF, i);
        }

        assertThat(receipts.find(new UUID(0, 0))).isNull();
        assertThat(receipts.find(new UUID(0, 1)).sequence()).isOne();
    }
}
