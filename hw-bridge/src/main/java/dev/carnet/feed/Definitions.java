package dev.carnet.feed;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.InstrumentLimits.Ticks;
import dev.carnet.client.Leg;
import dev.carnet.client.Listing;
import dev.carnet.node.Node;
import dev.carnet.sbe.MessageHeaderEncoder;
import dev.carnet.sbe.feed.DefinitionDecoder;
import dev.carnet.sbe.feed.DefinitionEncoder;
import dev.carnet.sbe.feed.LinksDecoder;
import dev.carnet.sbe.feed.LinksEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.agrona.ExpandableArrayBuffer;

/** Turns the directory in the node's store into the feed's messages, and those back into listings. */
final class Definitions {
    private static final Pattern KEY = Pattern.compile(Pattern.quote(Listing.PREFIX) + "(\\d{1,9})");
    private static final long[][] UNREADABLE = {};

    private Definitions() {}

    static OptionalInt instrumentOf(String key) {
        Matcher matcher = KEY.matcher(key);
        return matcher.matches() ? OptionalInt.of(Integer.parseInt(matcher.group(1))) : OptionalInt.empty();
    }

    /** Empty if the store has no entry that can be read. The node takes any bytes, and they must not stop it. */
    static long[][] read(Node node, int instrument) {
        byte[] stored = node.stored(Listing.key(instrument));
        if (stored.length == 0 || stored.length > ControlWriter.PART_BYTES) {
            return UNREADABLE;
        }
        try {
            Listing listing = Listing.fromBytes(stored);
            long[] definition = encode(instrument, listing);
            boolean linked = !listing.legs().isEmpty() || listing.future().isPresent();
            return linked ? new long[][] {links(instrument, listing), definition} : new long[][] {definition};
        } catch (IllegalStateException | IndexOutOfBoundsException unreadable) {
            return UNREADABLE;
        }
    }

    static Listing decode(DefinitionDecoder message) {
        Ticks ticks = new Ticks(message.grain(), message.tick(), message.fineBelow(), message.minPrice());
        return new Listing(message.instrument(), message.product(), message.symbol(), ticks);
    }

    /** What the message adds to the definition that follows it. */
    static UnaryOperator<Listing> decode(LinksDecoder message) {
        int future = message.future();
        List<Leg> legs = new ArrayList<>();
        message.legs().forEach(leg -> legs.add(new Leg(leg.instrument(), leg.ratio())));
        return listing -> listing.withLegs(legs).withFuture(future);
    }

    private static long[] links(int instrument, Listing listing) {
        ExpandableArrayBuffer frame = new ExpandableArrayBuffer();
        LinksEncoder links = new LinksEncoder()
                .wrapAndApplyHeader(frame, 0, new MessageHeaderEncoder())
                .instrument(instrument)
                .future(listing.future().orElse(Messages.NO_INSTRUMENT));
        LinksEncoder.LegsEncoder group = links.legsCount(listing.legs().size());
        listing.legs().forEach(leg -> group.next().instrument(leg.instrument()).ratio(leg.ratio()));
        return padded(frame, links.limit());
    }

    private static long[] encode(int instrument, Listing listing) {
        ExpandableArrayBuffer frame = new ExpandableArrayBuffer();
        int length = new DefinitionEncoder()
                .wrapAndApplyHeader(frame, 0, new MessageHeaderEncoder())
                .instrument(instrument)
                .grain(listing.ticks().grain())
                .tick(listing.ticks().tick())
                .fineBelow(listing.ticks().fineBelow())
                .minPrice(listing.ticks().minPrice())
                .product(listing.product())
                .symbol(listing.symbol())
                .limit();
        return padded(frame, length);
    }

    private static long[] padded(ExpandableArrayBuffer frame, int length) {
        frame.putLong(length, 0);
        long[] words = new long[(length + Long.BYTES - 1) / Long.BYTES];
        Arrays.setAll(words, i -> frame.getLong(i * Long.BYTES));
        return words;
    }
}
