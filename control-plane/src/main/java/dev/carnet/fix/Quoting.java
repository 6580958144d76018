package dev.carnet.fix;

import dev.carnet.client.Prices;
import dev.carnet.client.QuoteSheet;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import quickfix.FieldMap;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.BidPx;
import quickfix.field.BidSize;
import quickfix.field.DefBidSize;
import quickfix.field.DefOfferSize;
import quickfix.field.MsgType;
import quickfix.field.NoQuoteEntries;
import quickfix.field.NoQuoteSets;
import quickfix.field.OfferPx;
import quickfix.field.OfferSize;
import quickfix.field.QuoteCancelType;
import quickfix.field.QuoteEntryID;
import quickfix.field.QuoteID;
import quickfix.field.QuoteResponseLevel;
import quickfix.field.QuoteSetID;
import quickfix.field.QuoteStatus;
import quickfix.field.Symbol;

/** Takes market makers' mass quotes, and their cancels. */
record Quoting(Lanes lanes, Outbox outbox) {
    /** Marks the label of each cancel but a request's last. It comes after the place of an order's Account. */
    private static final String SEQUEL = "+";

    /** The last of the ids that are kept for quotes, whose instrument no device has room for. */
    private static final long NO_QUOTE = QuoteSheet.orderId((1 << 20) - 1, Side.SELL);

    private record Interest(long quantity, long price) {
        static final Interest NONE = new Interest(Prices.NONE, Prices.NONE);
    }

    private record Quote(QuoteAck.Entry entry, Lanes.Book book, Interest bid, Interest offer) {
        int instrument() {
            return book.listing().instrument();
        }

        boolean withdraws() {
            return bid.equals(Interest.NONE) && offer.equals(Interest.NONE);
        }
    }

    static boolean hasSequel(Label label) {
        return label.text(2).equals(SEQUEL);
    }

    void quote(Message request) {
        Errand errand = errand(MsgType.MASS_QUOTE, request);
        QuoteAck ack = new QuoteAck(outbox.version(), errand.label);
        try {
            Map<String, Quote> quotes = read(request, ack);
            List<Lane> to = quotes.values().stream()
                    .map(quote -> quote.book().lane())
                    .distinct()
                    .toList();
            if (!errand.run(to, lane -> send(lane, errand.label, request, quotes))) {
                return;
            }
            quotes.forEach((symbol, quote) -> {
                Refused why = errand.refusedQuotes.get(symbol);
                if (why != null) {
                    ack.refuse(quote.entry(), why);
                }
            });
            if (quotes.isEmpty()) {
                ack.status(QuoteStatus.REJECTED);
            }
        } catch (Refused why) {
            errand.refused = why;
        }
        acknowledge(request, errand, ack);
    }

    void cancel(Message request) {
        Errand errand = errand(MsgType.QUOTE_CANCEL, request);
        QuoteAck ack = new QuoteAck(outbox.version(), errand.label);
        try {
            String type = Fields.text(request, QuoteCancelType.FIELD);
            boolean all = type.equals(Integer.toString(QuoteCancelType.CANCEL_ALL_QUOTES));
            List<Lanes.Book> books = all ? List.of() : named(request, type);
            boolean answering = errand.run(
                    all
                            ? lanes.all()
                            : books.stream().map(Lanes.Book::lane).distinct().toList(),
                    lane -> withdraw(lane, errand.label, request, instrument -> all || has(books, lane, instrument)));
            if (!answering) {
                return;
            }
            ack.status(all ? QuoteStatus.CANCELED_ALL : QuoteStatus.CANCEL_FOR_SYMBOL);
            errand.refusedQuotes.forEach((symbol, why) -> ack.refuse(QuoteAck.Entry.of(symbol), why));
        } catch (Refused why) {
            errand.refused = why;
        }
        acknowledge(request, errand, ack);
    }

    private Errand errand(String msgType, Message request) {
        return new Errand(outbox, Label.of(msgType, Fields.text(request, QuoteID.FIELD)), request);
    }

    /** The entries that can be sent, by symbol. The others are refused. */
    private Map<String, Quote> read(Message request, QuoteAck ack) {
        List<Group> sets = request.getGroups(NoQuoteSets.FIELD);
        int count = sets.stream()
                .mapToInt(set -> set.getGroupCount(NoQuoteEntries.FIELD))
                .sum();
        if (count > QuoteSheet.MAX_ENTRIES) {
            throw new Refused(Reason.OVERSIZED_FRAME, "a quote has at most " + QuoteSheet.MAX_ENTRIES + " entries");
        }
        Map<String, Quote> quotes = new LinkedHashMap<>();
        boolean directoryRead = false;
        for (Group set : sets) {
            for (Group fields : set.getGroups(NoQuoteEntries.FIELD)) {
                var entry = new QuoteAck.Entry(
                        Fields.text(set, QuoteSetID.FIELD),
                        Fields.text(fields, QuoteEntryID.FIELD),
                        Fields.text(fields, Symbol.FIELD));
                try {
                    // Each unknown symbol would otherwise fetch the directory again.
                    if (directoryRead && lanes.all().stream().allMatch(lane -> lane.find(entry.symbol()) == null)) {
                        throw new Refused(Reason.UNKNOWN_INSTRUMENT);
                    }
                    Quote quote = new Quote(
                            entry,
                            lanes.book(entry.symbol()),
                            interest(fields, BidPx.FIELD, BidSize.FIELD, request, DefBidSize.FIELD),
                            interest(fields, OfferPx.FIELD, OfferSize.FIELD, request, DefOfferSize.FIELD));
                    if (quotes.putIfAbsent(quote.book().listing().symbol(), quote) != null) {
                        throw new Refused(Reason.DUPLICATE_ID, "an earlier entry has this symbol");
                    }
                } catch (Refused why) {
                    directoryRead |= why.reason() == Reason.UNKNOWN_INSTRUMENT;
                    ack.refuse(entry, why);
                }
            }
        }
        return quotes;
    }

    private static Interest interest(FieldMap entry, int price, int size, Message request, int defaultSize) {
        if (!entry.isSetField(price) && !entry.isSetField(size)) {
            return Interest.NONE;
        }
        long quantity = entry.isSetField(size) || !request.isSetField(defaultSize)
                ? Fields.quantity(entry, size)
                : Fields.quantity(request, defaultSize);
        return quantity == 0 ? Interest.NONE : new Interest(quantity, Fields.requiredPrice(entry, price));
    }

    private static void send(Lane lane, Label label, Message request, Map<String, Quote> quotes) {
        List<Quote> its = quotes.values().stream()
                .filter(quote -> quote.book().lane().equals(lane))
                .toList();
        if (its.stream().allMatch(Quote::withdraws)) {
            List<Lanes.Book> books = its.stream().map(Quote::book).toList();
            withdraw(lane, label, request, instrument -> has(books, lane, instrument));
            return;
        }
        QuoteSheet sheet = lane.labelled(label, request).quote(lane.firm());
        for (Quote quote : its) {
            Interest bid = quote.bid();
            Interest offer = quote.offer();
            sheet.add(quote.instrument(), bid.quantity(), bid.price(), offer.quantity(), offer.price());
        }
        sheet.send();
    }

    /** Cancels each side, since a bulk quote that only withdraws may cause no report, and a label needs one. */
    private static void withdraw(Lane lane, Label label, Message request, IntPredicate chosen) {
        List<Long> ids = new ArrayList<>();
        for (Order order : lane.blotter.live()) {
            if (order.isQuote() && chosen.test(order.instrument)) {
                ids.add(order.clientOrderId);
            }
        }
        if (ids.isEmpty()) {
            // The journal must still have the request, or after a crash its duplicate would cancel newer quotes.
            ids.add(NO_QUOTE);
        }
        Label notLast = Label.of(String.valueOf(label.type()), label.id(), "", SEQUEL);
        for (int i = 0; i < ids.size(); i++) {
            lane.labelled(i < ids.size() - 1 ? notLast : label, request).cancel(lane.firm(), ids.get(i));
        }
    }

    private List<Lanes.Book> named(Message request, String type) {
        List<Group> entries = request.getGroups(NoQuoteEntries.FIELD);
        if (!type.equals(Integer.toString(QuoteCancelType.CANCEL_FOR_ONE_OR_MORE_SECURITIES)) || entries.isEmpty()) {
            throw new Refused(Reason.TYPE_NOT_ALLOWED, "QuoteCancelType is 4, or 1 with the symbols");
        }
        return entries.stream()
                .map(entry -> lanes.book(Fields.text(entry, Symbol.FIELD)))
                .toList();
    }

    private static boolean has(List<Lanes.Book> books, Lane lane, int instrument) {
        return books.stream()
                .anyMatch(book -> book.lane().equals(lane) && book.listing().instrument() == instrument);
    }

    private void acknowledge(Message request, Errand errand, QuoteAck ack) {
        if (errand.refused != null) {
            ack.refuse(errand.refused);
        }
        char level = Fields.code(request, QuoteResponseLevel.FIELD);
        if (level != '0' && (level != '1' || ack.refusesAny())) {
            outbox.send(ack.message());
        }
    }
}
