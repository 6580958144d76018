package dev.carnet.feed;

import dev.carnet.client.Listing;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.feed.BandsDecoder;
import dev.carnet.sbe.feed.DefinitionDecoder;
import dev.carnet.sbe.feed.ImpliedQuoteDecoder;
import dev.carnet.sbe.feed.IndicativeDecoder;
import dev.carnet.sbe.feed.LegTradeDecoder;
import dev.carnet.sbe.feed.LinksDecoder;
import dev.carnet.sbe.feed.NoticeDecoder;
import dev.carnet.sbe.feed.OrderDecoder;
import dev.carnet.sbe.feed.StateDecoder;
import dev.carnet.sbe.feed.StatisticsDecoder;
import dev.carnet.sbe.feed.TradeDecoder;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.agrona.DirectBuffer;
import org.agrona.sbe.MessageDecoderFlyweight;

/** A reader's books, and what each message does to them. It passes over kinds that a later release has added. */
final class Market {
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final OrderDecoder order = new OrderDecoder();
    private final TradeDecoder trade = new TradeDecoder();
    private final StatisticsDecoder statistics = new StatisticsDecoder();
    private final StateDecoder state = new StateDecoder();
    private final BandsDecoder bands = new BandsDecoder();
    private final IndicativeDecoder indicative = new IndicativeDecoder();
    private final DefinitionDecoder definition = new DefinitionDecoder();
    private final LinksDecoder links = new LinksDecoder();
    private final LegTradeDecoder leg = new LegTradeDecoder();
    private final ImpliedQuoteDecoder implied = new ImpliedQuoteDecoder();
    private final TreeMap<Integer, PublicBook> books = new TreeMap<>();
    private UnaryOperator<Listing> linking = UnaryOperator.identity();

    Collection<PublicBook> books() {
        return books.values();
    }

    Optional<PublicBook> find(int instrument) {
        return Optional.ofNullable(books.get(instrument));
    }

    void apply(DirectBuffer buffer, int offset, FeedListener listener) {
        switch (header.wrap(buffer, offset).templateId()) {
            case OrderDecoder.TEMPLATE_ID -> {
                PublicBook book = book(read(order).instrument());
                book.apply(order);
                listener.onOrder(book, order);
            }
            case TradeDecoder.TEMPLATE_ID -> listener.onTrade(book(read(trade).instrument()), trade);
            case StatisticsDecoder.TEMPLATE_ID -> listener.onStatus(takeStatistics());
            case StateDecoder.TEMPLATE_ID -> {
                PublicBook book = book(read(state).instrument());
                book.state = state.state();
                listener.onStatus(book);
            }
            case BandsDecoder.TEMPLATE_ID -> {
                PublicBook book = book(read(bands).instrument());
                book.bands =
                        new PublicBook.Bands(bands.control(), bands.xLow(), bands.xHigh(), bands.yLow(), bands.yHigh());
                listener.onStatus(book);
            }
            case IndicativeDecoder.TEMPLATE_ID -> {
                PublicBook book = book(read(indicative).instrument());
                book.indicative = indicative.price();
                listener.onStatus(book);
            }
            case DefinitionDecoder.TEMPLATE_ID -> {
                PublicBook book = book(read(definition).instrument());
                book.listing = Optional.of(linking.apply(Definitions.decode(definition)));
                linking = UnaryOperator.identity();
                listener.onStatus(book);
            }
            case LinksDecoder.TEMPLATE_ID -> linking = Definitions.decode(read(links));
            case LegTradeDecoder.TEMPLATE_ID ->
                listener.onLegTrade(book(read(leg).instrument()), leg);
            case ImpliedQuoteDecoder.TEMPLATE_ID -> {
                PublicBook book = book(read(implied).instrument());
                book.apply(implied);
                listener.onImplied(book, implied.side());
            }
            case NoticeDecoder.TEMPLATE_ID -> {
                int start = offset + header.encodedLength() + header.blockLength();
                listener.onNotice(
                        buffer,
                        start,
                        header.encodedLength() + header.wrap(buffer, start).blockLength());
            }
            default -> {}
        }
    }

    private PublicBook takeStatistics() {
        PublicBook book = book(read(statistics).instrument());
        Optional<LocalDate> closedDay = statistics.closedDay() == StatisticsDecoder.closedDayNullValue()
                ? Optional.empty()
                : Optional.of(LocalDate.ofEpochDay(statistics.closedDay()));
        book.statistics = new PublicBook.Statistics(
                statistics.open(),
                statistics.high(),
                statistics.low(),
                statistics.last(),
                statistics.volume(),
                closedDay);
        return book;
    }

    private PublicBook book(int instrument) {
        return books.computeIfAbsent(instrument, PublicBook::new);
    }

    private <D extends MessageDecoderFlyweight> D read(D decoder) {
        decoder.wrap(header.buffer(), header.offset() + header.encodedLength(), header.blockLength(), header.version());
        return decoder;
    }
}
