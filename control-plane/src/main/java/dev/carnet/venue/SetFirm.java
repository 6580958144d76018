package dev.carnet.venue;

import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Values;
import dev.carnet.text.Words;
import java.util.Optional;

/** {@code set firm:FIRM [stp=incoming|resting|off] [market-maker=yes|no] [qualified=yes|no] [approved=yes|no]} */
record SetFirm(
        String name,
        Optional<SelfTradePrevention> prevention,
        Optional<Boolean> marketMaker,
        Optional<Boolean> qualified,
        Optional<Boolean> approved)
        implements Command {
    static SetFirm parse(String name, Words words) {
        if (name.isEmpty()) {
            throw new BadInputException("the firm is missing; write firm:AAA");
        }
        SetFirm change = new SetFirm(
                name,
                words.optional("stp", mode -> Names.choose(mode, SelfTradePrevention.class)),
                words.optional("market-maker", Values::yesOrNo),
                words.optional("qualified", Values::yesOrNo),
                words.optional("approved", Values::yesOrNo));
        words.finish();
        if (change.prevention.isEmpty()
                && change.marketMaker.isEmpty()
                && change.qualified.isEmpty()
                && change.approved.isEmpty()) {
            throw new BadInputException("nothing is set; give stp=, market-maker=, qualified= or approved=");
        }
        return change;
    }

    @Override
    public void applyTo(Venue venue) {
        Firms.Firm firm = venue.firms().named(name);
        Event applied = venue.applied(Firms.TARGET + name);
        prevention.ifPresent(mode -> applied.with("stp", Names.of(mode)));
        marketMaker.ifPresent(yes -> applied.with("market-maker", Fields.yesOrNo(yes)));
        qualified.ifPresent(yes -> applied.with("qualified", Fields.yesOrNo(yes)));
        approved.ifPresent(yes -> applied.with("approved", Fields.yesOrNo(yes)));
        venue.firms()
                .change(
                        new Firms.Firm(
                                firm.id(),
                                name,
                                firm.enabled(),
                                prevention.orElse(firm.prevention()),
                                marketMaker.orElse(firm.marketMaker()),
                                qualified.orElse(firm.qualified()),
                                approved.orElse(firm.approved())),
                        applied);
    }

    @Override
    public void size(Demand demand) {
        demand.firm(name);
    }
}
