package dev.carnet.review;

import dev.carnet.operators.Role;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Demand;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The review desk's commands. */
final class ReviewVerbs {
    static final List<Verb> ALL = List.of(
            Verb.of("review", Role.SUPERVISOR, ReviewVerbs::review),
            Verb.of("consent", Role.SUPERVISOR, ReviewVerbs::consent),
            Verb.of("adjust", Role.SUPERVISOR, ReviewVerbs::adjust),
            Verb.of("bust", Role.SUPERVISOR, ReviewVerbs::bust),
            Verb.of("uphold", Role.SUPERVISOR, ReviewVerbs::uphold),
            Verb.of("reviews", Role.VIEWER, ReviewVerbs::list));

    private ReviewVerbs() {}

    /** Work on a trade, which may have been made an instant ago, perhaps for a firm that is new to a scenario. */
    private record OnTrade(Optional<String> firm, Consumer<Venue> work) implements Command {
        @Override
        public void applyTo(Venue venue) {
            venue.readTrades();
            firm.ifPresent(venue.firms()::named);
            work.accept(venue);
        }

        @Override
        public void size(Demand demand) {
            firm.ifPresent(demand::firm);
        }
    }

    /** {@code review TRADE [by=FIRM] [extended] [reference=P]} */
    private static Command review(Words words) {
        long id = words.operand("trade", Match::id);
        Optional<String> firm = words.optional("by", Names::upper);
        boolean extended = words.flag("extended");
        Optional<BigDecimal> reference = words.optional("reference", Values::decimal);
        return new OnTrade(firm, venue -> new Requests(venue, id, venue.now()).review(firm, extended, reference));
    }

    /** {@code consent TRADE firm=FIRM} */
    private static Command consent(Words words) {
        long id = words.operand("trade", Match::id);
        String firm = words.required("firm", Names::upper);
        return new OnTrade(
                Optional.of(firm),
                venue -> new Requests(venue, id, venue.now())
                        .consent(venue.firms().named(firm).id(), Optional.empty()));
    }

    /** {@code adjust TRADE [price=P] [force reason=TEXT]} */
    private static Command adjust(Words words) {
        long id = words.operand("trade", Match::id);
        Optional<BigDecimal> price = words.optional("price", Values::decimal);
        boolean force = words.flag("force");
        return decide(id, decision -> decision.adjust(price, force));
    }

    /** {@code bust TRADE [consent] [with-stops] [force reason=TEXT]} */
    private static Command bust(Words words) {
        long id = words.operand("trade", Match::id);
        boolean consent = words.flag("consent");
        boolean force = words.flag("force");
        boolean withStops = words.flag("with-stops");
        return decide(id, decision -> decision.bust(consent, force, withStops));
    }

    /** {@code uphold TRADE reason=TEXT} */
    private static Command uphold(Words words) {
        return decide(words.operand("trade", Match::id), Decision::uphold);
    }

    /** {@code reviews [status=STATUS]} */
    private static Command list(Words words) {
        Optional<Review.Status> status = words.optional("status", text -> Names.choose(text, Review.Status.class));
        return venue -> Review.all(venue).stream()
                .filter(review -> status.map(review::is).orElse(true))
                .forEach(review -> venue.tape()
                        .find(review.tradeId())
                        .ifPresent(trade -> venue.emit(review.event(new Match(venue, trade)))));
    }

    private static Command decide(long id, Consumer<Decision> decision) {
        return new OnTrade(Optional.empty(), venue -> decision.accept(new Decision(venue, id)));
    }
}
