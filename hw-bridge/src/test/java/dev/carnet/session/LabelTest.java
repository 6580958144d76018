package dev.carnet.session;

import static dev.carnet.client.OrderWriter.ANY;
import static dev.carnet.client.Prices.NONE;
import static dev.carnet.client.Prices.toWire;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.carnet.client.ControlWriter;
import dev.carnet.client.EventReader;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.QuoteSheet;
import dev.carnet.client.Session;
import dev.carnet.client.SessionListener;
import dev.carnet.log.Intake;
import dev.carnet.log.Prefix;
import dev.carnet.sbe.MessageHeaderEncoder;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.CancelOrderEncoder;
import dev.carnet.sbe.session.Ending;
import dev.carnet.sbe.session.LabelledEncoder;
import dev.carnet.sbe.session.LogoutEncoder;
import dev.carnet.sbe.session.TaggedEncoder;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

class LabelTest extends Rig {
    private final MessageHeaderEncoder header = new MessageHeaderEncoder();
    private final MutableDirectBuffer frame = new ExpandableArrayBuffer();

    LabelTest() {
        super(IPC);
    }

    @Test
    void aLabelComesJustBeforeTheReportsOnItsOwnRequest() {
        start(ROOMY);
        Client firm = logon("AAA");
        String longest = "x".repeat(Session.LABEL_BYTES);
        firm.label(longest).session.listings();
        firm.buy(1, "120").buy(2, "120").label("again").buy(1, "120");
        firm.label("all").orders.massCancel(ANY, ANY, ANY);

        assertThat(firm.heard())
                .containsExactly(
                        "label " + longest,
                        "accepted 0/1",
                        "accepted 0/2",
                        "label again",
                        "DUPLICATE_ID 0/1",
                        "label all",
                        "cancelled 0/1",
                        "cancelled 0/2",
                        "mass 2");
        assertThat(firm.session.nextReport()).isEqualTo(10);
        assertThat(logon(venue.logon("BBB").fromReport(1)).heard()).isEmpty();
        assertThatThrownBy(() -> firm.label(longest + "x")).hasMessage("a label has at most 80 bytes, not 81");
    }

    @Test
    void theLongestQuoteTakesALabel() {
        start(ROOMY);
        Client firm = logon("AAA");
        QuoteSheet sheet = firm.label("sheet").orders.quote(0);
        for (int i = 0; i < QuoteSheet.MAX_ENTRIES; i++) {
            sheet.add(0, i == QuoteSheet.MAX_ENTRIES - 1 ? 1 : NONE, toWire("119"), NONE, 0);
        }
        sheet.send();

        assertThat(firm.heard()).containsExactly("label sheet", "accepted 0/" + QuoteSheet.orderId(0, Side.BUY));
    }

    @Test
    void aRefusalBringsItsLabelBackAndTakesNoNumber() {
        start(ROOMY);
        Client firm = logon("AAA");
        firm.label("theirs").orders.replace(1, 7, 1, NONE, 1);
        firm.orders.cancel(1, 8);
        numbered(firm, 5).cancel(1, 9);

        assertThat(firm.heard()).containsExactly("OTHER_FIRM 7 label theirs", "OTHER_FIRM 8", "OTHER_FIRM 9");
        assertThat(firm.session.nextReport()).isEqualTo(1);
        assertThat(venue.gateway.highestNumber(0)).isZero();
    }

    @Test
    void labelsAndHighestNumbersSurviveAReplayAndASnapshot() throws IOException {
        start(ROOMY);
        Client firm = logon("AAA").label("one").buy(1, "120");
        numbered(firm, 4).cancel(0, 1);
        numbered(firm, 9).cancel(0, 1);
        // Numbers that have been passed are dropped.
        numbered(firm, 9).cancel(0, 2);
        numbered(firm, 5).cancel(0, 3);
        List<String> heard = firm.heard();
        Client control = logon(Credential.ADMIN);
        numbered(control, 12).cancel(1, 1);
        control.label("unheard").orders.cancel(1, 2);
        assertThat(control.heard()).containsExactly("UNKNOWN_ORDER 1/1", "UNKNOWN_ORDER 1/2");
        venue.close();

        assertThat(heard).containsExactly("label one", "accepted 0/1", "cancelled 0/1", "UNKNOWN_ORDER 0/1");
        byte[] saved = venue.saved();
        for (SmallVenue next : List.of(venue.replayed(), venue.loaded())) {
            assertThat(next.saved()).isEqualTo(saved);
            assertThat(next.gateway.highestNumber(0)).isEqualTo(9);
            assertThat(next.gateway.highestNumber(1)).isZero();
            assertThat(next.gateway.highestNumber(Credential.CONTROL)).isEqualTo(12);
            open(next, ROOMY);
            next.gateway.admitFirms();
            Client again = logon(next.logon("AAA").fromReport(1));
            assertThat(again.heard()).isEqualTo(heard);
            again.session.close();
            next.close();
        }
    }

    @Test
    void aListenerThatKnowsNoLabelsCountsThemAndOneThatKeepsReportsCanReadThemAgain() {
        start(ROOMY);
        Client firm = logon("AAA").label("one").buy(1, "120");
        List<String> heard = firm.heard();
        Logon copy = venue.logon("AAA").dropCopy().fromReport(1);
        List<Long> numbers = new ArrayList<>();
        EventReader again = new EventReader(firm);
        SessionListener keeper = new SessionListener() {
            @Override
            public void onReport(long number, DirectBuffer buffer, int offset, int length) {
                numbers.add(number);
                byte[] kept = new byte[length];
                buffer.getBytes(offset, kept);
                again.send(new UnsafeBuffer(kept), 0, length);
            }
        };
        for (NodeListener listener : List.of(new NodeListener() {}, keeper)) {
            try (Session session = Session.logon(aeron(), copy, listener)) {
                session.sync();
                assertThat(session.nextReport()).isEqualTo(3);
            }
        }

        assertThat(numbers).containsExactly(1L, 2L);
        assertThat(firm.heard()).isEqualTo(heard).hasSize(2);
    }

    @Test
    void aBadPrefixIsRefusedAndNothingIsLogged() {
        start(ROOMY);
        Client firm = logon("AAA");
        int logged = venue.log().size();
        int whole = labelledCancel(0, 1);
        for (int length = 1; length < whole; length++) {
            firm.session.frames().send(frame, 0, length);
        }
        firm.session.frames().send(frame, 0, labelledCancel(-1, 1));
        firm.session.frames().send(frame, 0, labelledCancel(0, 2));
        firm.session.frames().send(frame, 0, labelledCancel(0, 0));
        labelledCancel(0, 1);
        frame.checkLimit(2 * Intake.MAX_FRAME_BYTES);
        firm.session.frames().send(frame, 0, whole + 1);
        firm.session.frames().send(frame, 0, 2 * Intake.MAX_FRAME_BYTES);
        firm.label("twice").session.frames().send(frame, 0, whole);
        frame.putLong(Prefix.LABELLED_AT, 0);
        firm.session.frames().send(frame, 0, whole);
        LogoutEncoder logout = new LogoutEncoder().wrapAndApplyHeader(frame, 0, header);
        firm.label("no request").session.frames().send(frame, 0, logout.limit());

        assertThat(firm.heard()).hasSize(whole + 7).allMatch(line -> line.startsWith("BAD_FRAME 0"));
        assertThat(venue.log()).as("only the ping").hasSize(logged + 1);
        firm.session.frames().send(frame, 0, labelledCancel(0, 1));
        assertThat(firm.heard()).containsExactly("label ", "UNKNOWN_ORDER 0/1");
    }

    @Test
    void aPrefixBeforeAControlMessageEndsTheSession() {
        start(ROOMY);
        Client control = logon(Credential.ADMIN);
        new ControlWriter(control.label("commit").session.frames()).commit(1);

        assertThat(control.ending()).isEqualTo(Ending.PROTOCOL_ERROR);
    }

    @Test
    void labelledOrdersAllocateNothingAtEitherEnd() {
        start(ROOMY);
        venue.keepsLog = false;
        Client firm = logon("AAA");
        firm.deaf = true;
        DirectBuffer label = new UnsafeBuffer("label".getBytes(US_ASCII));
        long price = toWire("120");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long leastAtVenue = Long.MAX_VALUE;
        long leastAtFirm = Long.MAX_VALUE;
        // The history takes its pages, and the JVM warms up, in the first rounds.
        for (int round = 0; round < 50 && leastAtVenue + leastAtFirm != 0; round++) {
            long atVenue = threads.getThreadAllocatedBytes(venue.thread.getId());
            long atFirm = threads.getCurrentThreadAllocatedBytes();
            for (int id = 1; id <= 10_000; id++) {
                firm.session.label(label, 0, label.capacity());
                firm.orders
                        .order(0, id, 0, id % 2 == 0 ? Side.BUY : Side.SELL, 1, price)
                        .send();
                if (id % 500 == 0) {
                    firm.session.sync();
                }
            }
            leastAtFirm = Math.min(leastAtFirm, threads.getCurrentThreadAllocatedBytes() - atFirm);
            leastAtVenue = Math.min(leastAtVenue, threads.getThreadAllocatedBytes(venue.thread.getId()) - atVenue);
        }
        assertThat(List.of(leastAtVenue, leastAtFirm)).containsOnly(0L);
    }

    private OrderWriter numbered(Client from, long number) {
        return new OrderWriter((buffer, offset, length) -> {
            new TaggedEncoder()
                    .wrapAndApplyHeader(frame, 0, header)
                    .number(number)
                    .labelled((short) 0);
            frame.putBytes(Prefix.LABELLED_AT, buffer, offset, length);
            from.session.frames().send(frame, 0, Prefix.LABELLED_AT + length);
        });
    }

    /** Lays one out in the frame, and gives its length. */
    private int labelledCancel(long number, int labelled) {
        frame.setMemory(0, Prefix.MAX_BYTES, (byte) 0);
        new TaggedEncoder().wrapAndApplyHeader(frame, 0, header).number(number).labelled((short) labelled);
        new LabelledEncoder().wrapAndApplyHeader(frame, Prefix.LABELLED_AT, header);
        return new CancelOrderEncoder()
                .wrapAndApplyHeader(frame, Prefix.MAX_BYTES, header)
                .firm(0)
                .clientOrderId(1)
                .limit();
    }
}
