package dev.carnet.negotiated;

import dev.carnet.sbe.orders.AccountType;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import dev.carnet.venue.Demand;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.util.function.Function;
import java.util.regex.Pattern;

/** {@code take G1 QTY id=ID firm=FIRM [account=A]} */
record TakeGuarantee(long guarantee, long quantity, String label, String firm, AccountType account)
        implements Labelled {
    private static final Pattern NAME = Pattern.compile("[Gg][0-9]+");

    static TakeGuarantee parse(Words words) {
        return new TakeGuarantee(
                words.operand("guarantee", TakeGuarantee::number),
                words.operand("quantity", Values::count),
                words.required("id", Function.identity()),
                words.required("firm", Names::upper),
                Ticket.account(words, "account"));
    }

    @Override
    public Event stage(Venue venue) {
        return new Guarantees(new Market(venue)).take(this, venue.now());
    }

    @Override
    public void size(Demand demand) {
        demand.firm(firm);
    }

    private static long number(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException(Names.quote(name) + " is not a name such as G1");
        }
        return Values.count(name.substring(1));
    }
}
