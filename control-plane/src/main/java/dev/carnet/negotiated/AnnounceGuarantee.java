package dev.carnet.negotiated;

import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Demand;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.util.Optional;

/** {@code guarantee}: a {@link Ticket}, then {@code makers=buy|sell}, the side that market makers may take. */
record AnnounceGuarantee(Ticket ticket, Side makers) implements Labelled {
    static AnnounceGuarantee parse(Words words) {
        return new AnnounceGuarantee(
                Ticket.parse("price", words), words.required("makers", text -> Names.choose(text, Side.class)));
    }

    @Override
    public Event stage(Venue venue) {
        Deal deal = ticket.deal(TradeKind.GUARANTEE, Optional.empty());
        return new Guarantees(new Market(venue)).announce(new Agreement(deal, ticket.buyer(), ticket.seller()), makers);
    }

    @Override
    public void size(Demand demand) {
        ticket.size(demand);
    }

    @Override
    public String label() {
        return ticket.buyer().label();
    }
}
