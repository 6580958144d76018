package dev.carnet.bench.latency;

import dev.carnet.client.NodeLink;
import dev.carnet.client.OrderWriter;
import dev.carnet.client.SessionListener;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderAmendedDecoder;
import dev.carnet.sbe.orders.OrderCancelledDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import dev.carnet.sbe.session.RequestRefusedDecoder;
import dev.carnet.text.BadInputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/** A firm's round trip to a node, through the Java client, from a request to its first report. */
final class Trading implements Circuit, SessionListener {
    /** Which requests the firm sends. */
    interface Script {
        void send(OrderWriter orders, long number);

        long orderOf(long number);

        long fills(long requests);
    }

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final Answers answers;

    private @Nullable NodeLink link;
    private @Nullable Script script;
    private long answered;
    private long fills;
    private String fault = "";

    Trading(Answers answers) {
        this.answers = answers;
    }

    /** Parts are closed last to first. */
    <T extends AutoCloseable> T own(T part) {
        parts.push(part);
        return part;
    }

    /** The link's listener is this. */
    void use(NodeLink connected, Script requests) {
        link = connected;
        script = requests;
    }

    @Override
    public void send(long number) {
        script().send(Objects.requireNonNull(link).orders(), number);
    }

    @Override
    public void poll() {
        Objects.requireNonNull(link).poll();
        if (!fault.isEmpty()) {
            throw new BadInputException("carnet bench: " + fault);
        }
    }

    @Override
    public void check() {
        Objects.requireNonNull(link).sync();
        if (fills != script().fills(answered)) {
            fault = answered + " requests had " + fills + " fills, and not " + script().fills(answered);
        }
        poll();
    }

    @Override
    public void onOrderAccepted(OrderAcceptedDecoder report) {
        answer(report.clientOrderId(), report.elapsed());
    }

    @Override
    public void onOrderAmended(OrderAmendedDecoder report) {
        answer(report.clientOrderId(), report.elapsed());
    }

    @Override
    public void onOrderCancelled(OrderCancelledDecoder report) {
        answer(report.clientOrderId(), report.elapsed());
    }

    @Override
    public void onOrderFilled(OrderFilledDecoder report) {
        fills++;
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder report) {
        fault = fault.isEmpty() ? "the venue rejected a request: " + report.reason() : fault;
    }

    @Override
    public void onRequestRefused(RequestRefusedDecoder report) {
        fault = fault.isEmpty() ? "the venue refused a request: " + report.refusal() : fault;
    }

    @Override
    public void close() {
        CloseHelper.closeAll(parts);
    }

    private void answer(long order, int cycles) {
        answers.answered(cycles);
        if (order != script().orderOf(answered++) && fault.isEmpty()) {
            fault = "order " + order + " was reported out of turn";
        }
    }

    private Script script() {
        return Objects.requireNonNull(script);
    }
}
