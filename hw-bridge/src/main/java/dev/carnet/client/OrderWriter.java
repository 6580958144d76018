package dev.carnet.client;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.orders.AmendOrderEncoder;
import dev.carnet.sbe.orders.CancelOrderEncoder;
import dev.carnet.sbe.orders.CrossEncoder;
import dev.carnet.sbe.orders.MassCancelEncoder;
import dev.carnet.sbe.orders.QueryOrdersEncoder;
import dev.carnet.sbe.orders.ReplaceOrderEncoder;
import dev.carnet.sbe.referrals.ConsentToCancelEncoder;
import dev.carnet.sbe.referrals.DefineStrategyEncoder;
import dev.carnet.sbe.referrals.RequestReviewEncoder;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.sbe.MessageEncoderFlyweight;

/** Writes a firm's requests. Prices are in billionths ({@link Prices}). Orders allocate nothing; one thread uses it. */
public final class OrderWriter {
    /** In a mass cancel, any firm, instrument or product. */
    public static final int ANY = -1;

    /** The longest frame of a referral. */
    public static final int MAX_REFERRAL_BYTES = 960;

    private final MassCancelEncoder massCancel = new MassCancelEncoder();
    private final QueryOrdersEncoder query = new QueryOrdersEncoder();
    private final QuoteSheet quotes;
    private final AmendOrderEncoder amend = new AmendOrderEncoder();
    private final ReplaceOrderEncoder replace = new ReplaceOrderEncoder();
    private final CancelOrderEncoder cancel = new CancelOrderEncoder();
    private final CrossEncoder cross = new CrossEncoder();
    private final OrderTicket ticket;
    private final FrameWriter frames;

    public OrderWriter(FrameSink sink) {
        ticket = new OrderTicket(sink);
        quotes = new QuoteSheet(sink);
        frames = new FrameWriter(sink);
    }

    /** Starts an order, which goes when the ticket is sent. The next order uses the same ticket. */
    public OrderTicket order(int firm, long clientOrderId, int instrument, Side side, long quantity, long price) {
        return ticket.begin(firm, clientOrderId, instrument, side, quantity, price);
    }

    /** Sets the open quantity and the price; {@link Prices#NONE} leaves either as it is. */
    public void amend(int firm, long clientOrderId, long quantity, long price) {
        frames.send(frames.begin(amend)
                .firm(firm)
                .clientOrderId(clientOrderId)
                .quantity(quantity)
                .price(price));
    }

    /**
     * An amend for a firm that counts in totals. The node takes from the quantity whatever has traded since the order
     * had {@code openBefore} open, and rejects it as too late if that leaves nothing.
     */
    public void replace(int firm, long clientOrderId, long quantity, long price, long openBefore) {
        frames.send(frames.begin(replace)
                .firm(firm)
                .clientOrderId(clientOrderId)
                .quantity(quantity)
                .price(price)
                .openBefore(openBefore));
    }

    /** Starts a bulk quote, which goes when the sheet is sent. The next one uses the same sheet. */
    public QuoteSheet quote(int firm) {
        return quotes.begin(firm);
    }

    /** Cancels every order that passes all three filters, each of which may be {@link #ANY}. */
    public void massCancel(int firm, int instrument, int product) {
        frames.send(frames.begin(massCancel).firm(firm).instrument(instrument).product(product));
    }

    /** Asks for the status of every order that passes the filters, which are those of {@link #massCancel}. */
    public void queryOrders(int firm, int instrument, int product) {
        frames.send(frames.begin(query).firm(firm).instrument(instrument).product(product));
    }

    /** Sends a zero-second cross, which the caller fills in. Both accounts are the firms' own until it says otherwise. */
    public void cross(Consumer<CrossEncoder> fields) {
        frames.send(cross, fields);
    }

    /** Asks for a strategy's book. */
    public void defineStrategy(int firm, long reference, List<Leg> legs) {
        refer(new DefineStrategyEncoder(), request -> {
            DefineStrategyEncoder.LegsEncoder group =
                    request.reference(reference).firm(firm).legsCount(legs.size());
            legs.forEach(leg -> group.next().instrument(leg.instrument()).ratio(leg.ratio()));
        });
    }

    public void requestReview(int firm, long reference, long tradeId) {
        refer(
                new RequestReviewEncoder(),
                request -> request.reference(reference).firm(firm).tradeId(tradeId));
    }

    /** Agrees that one of the firm's trades be cancelled. The exchange decides. */
    public void consentToCancel(int firm, long reference, long tradeId) {
        refer(
                new ConsentToCancelEncoder(),
                consent -> consent.reference(reference).firm(firm).tradeId(tradeId));
    }

    /** Sends a message of the referrals schema, which the caller fills in. The control plane answers with a notice. */
    public <E extends MessageEncoderFlyweight> void refer(E encoder, Consumer<E> fields) {
        frames.send(encoder, fields);
    }

    public void cancel(int firm, long clientOrderId) {
        frames.send(frames.begin(cancel).firm(firm).clientOrderId(clientOrderId));
    }
}
