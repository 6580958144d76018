package dev.carnet.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.carnet.client.EventReader;
import dev.carnet.client.Logon;
import dev.carnet.client.NodeListener;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.Session;
import dev.carnet.client.SessionEndedException;
import dev.carnet.node.Outlet;
import dev.carnet.sbe.control.ChangeAppliedDecoder;
import dev.carnet.sbe.control.StoredDecoder;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderAmendedDecoder;
import dev.carnet.sbe.orders.OrderCancelledDecoder;
import dev.carnet.sbe.orders.OrderStatusDecoder;
import dev.carnet.sbe.orders.ReferredDecoder;
import dev.carnet.sbe.session.Ending;
import io.aeron.CommonContext;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a firm sends, the venue goes on, no setting changes, and no other firm's order is touched or shown. */
class SessionFuzzTest {
    private static Door door;
    private static Session session;

    private static final class OwnOrdersOnly implements NodeListener {
        @Override
        public void onOrderAccepted(OrderAcceptedDecoder event) {
            assertThat(event.firm()).isZero();
        }

        @Override
        public void onOrderAmended(OrderAmendedDecoder event) {
            assertThat(event.firm()).isZero();
        }

        @Override
        public void onOrderCancelled(OrderCancelledDecoder event) {
            assertThat(event.firm()).isZero();
        }

        @Override
        public void onOrderStatus(OrderStatusDecoder event) {
            assertThat(event.firm()).isZero();
        }

        @Override
        public void onReferred(ReferredDecoder event) {
            assertThat(event.firm()).isZero();
        }

        @Override
        public void onStored(StoredDecoder event) {
            throw new AssertionError("a firm read " + event.key());
        }

        @Override
        public void onChangeApplied(ChangeAppliedDecoder event) {
            throw new AssertionError("a firm changed a setting");
        }
    }

    @BeforeAll
    static void open() {
        door = new Door(Outlet.of(new EventReader(new OwnOrdersOnly())));
        session = logon();
    }

    @AfterAll
    static void close() {
        door.close();
    }

    static Stream<byte[]> seeds() {
        return Frames.seeds();
    }

    @MethodSource("seeds")
    @FuzzTest
    void send(byte[] input) {
        try {
            Frames.split(input, session.frames(), session.frames());
            session.orders().massCancel(0, OrderWriter.ANY, OrderWriter.ANY);
            session.sync();
        } catch (SessionEndedException ended) {
            assertThat(ended.ending()).isIn(Ending.LOGOUT, Ending.PROTOCOL_ERROR);
            session.close();
            session = logon();
        }
    }

    private static Session logon() {
        Logon logon = Logon.to(CommonContext.IPC_CHANNEL, Door.FIRM, door.secret);
        return Session.logon(door.aeron(), logon, new NodeListener() {}, door::work);
    }
}
