package dev.carnet.client;

import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.MessageHeaderEncoder;
import dev.carnet.sbe.session.LinkedDecoder;
import dev.carnet.sbe.session.LinkedEncoder;
import dev.carnet.sbe.session.ListedDecoder;
import dev.carnet.sbe.session.ListedEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * What a firm must know of an instrument to trade it. The node's store keeps it as a {@code Listed} message, followed
 * by {@code Linked} if it has legs or a future.
 *
 * @param legs a strategy's, in order; empty for any other instrument
 * @param future the instrument to which a BTC book's trades are allocated
 */
public record Listing(
        int instrument, int product, String symbol, InstrumentLimits.Ticks ticks, List<Leg> legs, OptionalInt future) {
    /** The start of every listing's key in the store. */
    public static final String PREFIX = "directory/";

    public Listing {
        legs = List.copyOf(legs);
    }

    /** An outright. */
    public Listing(int instrument, int product, String symbol, InstrumentLimits.Ticks ticks) {
        this(instrument, product, symbol, ticks, List.of(), OptionalInt.empty());
    }

    public static String key(int instrument) {
        return PREFIX + instrument;
    }

    public static Listing fromBytes(byte[] stored) {
        UnsafeBuffer buffer = new UnsafeBuffer(stored);
        MessageHeaderDecoder header = new MessageHeaderDecoder();
        ListedDecoder listed = new ListedDecoder().wrapAndApplyHeader(buffer, 0, header);
        var ticks = new InstrumentLimits.Ticks(listed.grain(), listed.tick(), listed.fineBelow(), listed.minPrice());
        Listing listing = new Listing(listed.instrument(), listed.product(), listed.symbol(), ticks);
        if (stored.length - listed.limit() < header.encodedLength()
                || header.wrap(buffer, listed.limit()).templateId() != LinkedDecoder.TEMPLATE_ID) {
            return listing;
        }
        LinkedDecoder linked = new LinkedDecoder().wrapAndApplyHeader(buffer, listed.limit(), header);
        List<Leg> legs = new ArrayList<>();
        linked.legs().forEach(leg -> legs.add(new Leg(leg.instrument(), leg.ratio())));
        return listing.withLegs(legs).withFuture(linked.future());
    }

    public Listing withLegs(List<Leg> strategyLegs) {
        return new Listing(instrument, product, symbol, ticks, strategyLegs, future);
    }

    /** A negative number is none. */
    public Listing withFuture(int allocatedTo) {
        OptionalInt linked = allocatedTo < 0 ? OptionalInt.empty() : OptionalInt.of(allocatedTo);
        return new Listing(instrument, product, symbol, ticks, legs, linked);
    }

    public byte[] toBytes() {
        ExpandableArrayBuffer buffer = new ExpandableArrayBuffer();
        MessageHeaderEncoder header = new MessageHeaderEncoder();
        int length = new ListedEncoder()
                .wrapAndApplyHeader(buffer, 0, header)
                .grain(ticks.grain())
                .tick(ticks.tick())
                .fineBelow(ticks.fineBelow())
                .minPrice(ticks.minPrice())
                .instrument(instrument)
                .product(product)
                .symbol(symbol)
                .limit();
        if (!legs.isEmpty() || future.isPresent()) {
            LinkedEncoder linked = new LinkedEncoder().wrapAndApplyHeader(buffer, length, header);
            LinkedEncoder.LegsEncoder group = linked.future(future.orElse(-1)).legsCount(legs.size());
            legs.forEach(leg -> group.next().instrument(leg.instrument()).ratio(leg.ratio()));
            length = linked.limit();
        }
        return Arrays.copyOf(buffer.byteArray(), length);
    }
}
