package dev.carnet.fix;

import dev.carnet.client.Prices;
import dev.carnet.client.QuoteSheet;
import dev.carnet.sbe.Side;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import quickfix.field.OrdStatus;

/** An order as FIX sees it: a total, of which some has traded. The node knows only what is open. */
final class Order {
    /** FIX's OrderID for an order that the venue never took. */
    static final String NO_ID = "NONE";

    final String orderId;
    final long clientOrderId;
    final int instrument;
    final Side side;

    /** Empty if no FIX request has named it. */
    String clOrdId = "";

    String origClOrdId = "";
    String account = "";
    String crossId = "";
    char ordType = Label.ABSENT;
    char timeInForce = Label.ABSENT;
    int fixedTerms;
    long price = Prices.NONE;
    long quantity;
    long filled;
    long open;
    /** Its OrdStatus once nothing is open, unless all of it traded. */
    char ending = OrdStatus.CANCELED;

    /** The ClOrdID of the last replace sent since the logon. */
    String replacedBy = "";

    private BigDecimal value = BigDecimal.ZERO;
    private long firstTrade = Long.MAX_VALUE;

    Order(String orderId, long clientOrderId, int instrument, Side side) {
        this.orderId = orderId;
        this.clientOrderId = clientOrderId;
        this.instrument = instrument;
        this.side = side;
    }

    static Order read(DataInput in) throws IOException {
        Order order = new Order(in.readUTF(), in.readLong(), in.readInt(), Side.get(in.readByte()));
        order.clOrdId = in.readUTF();
        order.origClOrdId = in.readUTF();
        order.account = in.readUTF();
        order.crossId = in.readUTF();
        order.ordType = in.readChar();
        order.timeInForce = in.readChar();
        order.ending = in.readChar();
        order.fixedTerms = in.readInt();
        order.price = in.readLong();
        order.quantity = in.readLong();
        order.filled = in.readLong();
        order.open = in.readLong();
        order.firstTrade = in.readLong();
        order.value = new BigDecimal(in.readUTF());
        return order;
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(orderId);
        out.writeLong(clientOrderId);
        out.writeInt(instrument);
        out.writeByte(side.value());
        out.writeUTF(clOrdId);
        out.writeUTF(origClOrdId);
        out.writeUTF(account);
        out.writeUTF(crossId);
        out.writeChar(ordType);
        out.writeChar(timeInForce);
        out.writeChar(ending);
        out.writeInt(fixedTerms);
        out.writeLong(price);
        out.writeLong(quantity);
        out.writeLong(filled);
        out.writeLong(open);
        out.writeLong(firstTrade);
        out.writeUTF(value.toString());
    }

    /** Takes what a new order's label says. */
    void describe(Label label) {
        clOrdId = label.id();
        account = label.text(1);
        ordType = label.ordType();
        timeInForce = label.timeInForce();
        fixedTerms = label.fixedTerms();
    }

    void describeCross(Label label) {
        crossId = label.id();
        clOrdId = label.text(side == Side.BUY ? 1 : 2);
    }

    boolean isQuote() {
        return clientOrderId == QuoteSheet.orderId(instrument, side);
    }

    void leave(long stillOpen) {
        open = stillOpen;
        quantity = filled + open;
    }

    void fill(long tradeId, long traded, long at, long stillOpen) {
        firstTrade = Math.min(firstTrade, tradeId);
        count(traded, at);
        leave(stillOpen);
    }

    /** False for a trade of an earlier order that had the same id. */
    boolean hasMade(long tradeId) {
        return tradeId >= firstTrade;
    }

    /** A negative quantity takes a fill back. */
    void count(long traded, long at) {
        filled += traded;
        value = value.add(Prices.fromWire(at).multiply(BigDecimal.valueOf(traded)));
    }

    BigDecimal averagePrice() {
        return filled == 0
                ? BigDecimal.ZERO
                : value.divide(BigDecimal.valueOf(filled), Prices.SCALE, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros();
    }

    char status() {
        if (open > 0) {
            return filled == 0 ? OrdStatus.NEW : OrdStatus.PARTIALLY_FILLED;
        }
        return filled > 0 && filled == quantity ? OrdStatus.FILLED : ending;
    }
}
