package dev.carnet.venue;

import dev.carnet.client.OrderTicket;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** {@code [with=FIRM] [cross=TAG] [consent=REFERENCE]}: what makes an order committed or prearranged. */
record Arrangement(Optional<String> counterparty, Optional<String> tag, Optional<String> consent) {
    static Arrangement parse(Words words) {
        Arrangement arrangement = new Arrangement(
                words.optional("with", Names::upper),
                words.optional("cross", Function.identity()),
                words.optional("consent", Function.identity()));
        if (arrangement.consent.isPresent() && arrangement.counterparty.isEmpty() && arrangement.tag.isEmpty()) {
            throw new BadInputException("consent= goes with cross= or with=");
        }
        return arrangement;
    }

    /** Finds the firm, which may take a commit, and so must come before the ticket is begun. */
    Consumer<OrderTicket> resolve(Venue venue) {
        Optional<Integer> firm =
                counterparty.map(name -> venue.firms().named(name).id());
        return ticket -> {
            firm.ifPresent(ticket::committedTo);
            tag.map(OrderIds::of).ifPresent(ticket::prearranged);
            consent.map(OrderIds::of).ifPresent(ticket::consent);
        };
    }
}
