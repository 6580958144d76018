package dev.carnet.strategies;

import dev.carnet.operators.Role;
import dev.carnet.referrals.Referral;
import dev.carnet.referrals.ReferralType;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Settings;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.notices.StrategyDefinedEncoder;
import dev.carnet.sbe.referrals.DefineStrategyDecoder;
import dev.carnet.venue.Contract;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Fields;
import dev.carnet.venue.Listings;
import dev.carnet.venue.NewListing;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lets operators list strategies, and firms define them. */
public final class Strategies implements Extension {
    /** A firm's count of the last day on which it defined any. */
    private static final String KEY = "strategies-defined/";

    private static final String NAME = "UDS-";

    @Override
    public List<Verb> verbs() {
        return List.of(Verb.of("strategy", Role.OPERATOR, ListStrategy::new));
    }

    @Override
    public List<ReferralType<?>> referrals() {
        return List.of(new ReferralType<>(DefineStrategyDecoder::new, Strategies::define));
    }

    private static void define(Venue venue, Referral referral, DefineStrategyDecoder request) {
        Listings listings = venue.listings();
        List<Legs.Wanted> wanted = new ArrayList<>();
        for (DefineStrategyDecoder.LegsDecoder leg : request.legs()) {
            if (!listings.has(leg.instrument())) {
                throw new Refusal(Reason.UNKNOWN_INSTRUMENT, "there is no instrument " + leg.instrument());
            }
            wanted.add(new Legs.Wanted(listings.get(leg.instrument()).symbol(), leg.ratio()));
        }
        Contract contract = Contract.strategy(name(venue), Legs.check(venue, wanted), Optional.empty(), listings);
        count(venue, referral);
        NewListing listing = new NewListing(venue, contract, Settings.NONE);
        venue.note(contract.symbol(), "defined-by", "", venue.firms().name(referral.firm()));
        venue.control()
                .notice(
                        new StrategyDefinedEncoder(),
                        notice -> notice.reference(referral.reference())
                                .firm(referral.firm())
                                .instrument(listing.id()));
        listing.commit();
    }

    private static void count(Venue venue, Referral referral) {
        String key = KEY + referral.firm();
        String date = Montreal.date(referral.received()).toString();
        int count = venue.store()
                .fields(key)
                .filter(fields -> Fields.required(fields, "date").equals(date))
                .map(fields -> Integer.parseInt(Fields.required(fields, "count")))
                .orElse(0);
        int most = venue.rules().firmStrategies().of(venue.firms().name(referral.firm()));
        if (count >= most) {
            throw new Refusal(Reason.CAPACITY, "the firm's limit of strategies a day is " + most);
        }
        venue.store().put(key, Map.of("date", date, "count", Integer.toString(count + 1)));
    }

    /** After the instrument's number, unless operators have used that name. It does not tell the market who asked. */
    private static String name(Venue venue) {
        int number = venue.listings().nextId();
        while (isTaken(venue, NAME + number)) {
            number++;
        }
        return NAME + number;
    }

    private static boolean isTaken(Venue venue, String name) {
        try {
            NewListing.requireFreeForDerived(venue, name);
            return false;
        } catch (Refusal taken) {
            return true;
        }
    }
}
