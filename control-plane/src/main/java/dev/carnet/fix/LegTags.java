package dev.carnet.fix;

import dev.carnet.client.Leg;
import dev.carnet.client.Listing;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.Side;
import java.util.Objects;
import quickfix.FieldMap;
import quickfix.Group;
import quickfix.field.LegRatioQty;
import quickfix.field.LegSide;
import quickfix.field.LegSymbol;
import quickfix.field.NoLegs;
import quickfix.field.NoRelatedSym;
import quickfix.field.RatioQty;
import quickfix.field.UnderlyingSymbol;

/** Where a version of FIX has a strategy's legs. */
record LegTags(int count, int symbol, int ratio, int side) {
    static LegTags of(Version version) {
        return version == Version.FIX42
                ? new LegTags(NoRelatedSym.FIELD, UnderlyingSymbol.FIELD, RatioQty.FIELD, quickfix.field.Side.FIELD)
                : new LegTags(NoLegs.FIELD, LegSymbol.FIELD, LegRatioQty.FIELD, LegSide.FIELD);
    }

    /** Negative for a leg that the strategy's buyer sells. */
    int signedRatio(FieldMap leg) {
        long contracts = Fields.quantity(leg, ratio);
        if (contracts < 1 || contracts > Leg.MAX_RATIO) {
            throw new Refused(Reason.BAD_SETTING, "a leg's ratio is 1 to " + Leg.MAX_RATIO);
        }
        return (int) (Fields.side(Fields.code(leg, side)) == Side.BUY ? contracts : -contracts);
    }

    void write(Lanes.Book book, FieldMap into) {
        for (Leg leg : book.listing().legs()) {
            Listing listing = Objects.requireNonNull(book.lane().listing(leg.instrument()));
            Group entry = Groups.of(count, symbol, ratio, side);
            entry.setString(symbol, listing.symbol());
            entry.setInt(ratio, Math.abs(leg.ratio()));
            entry.setChar(side, Fields.side(leg.ratio() > 0 ? Side.BUY : Side.SELL));
            into.addGroup(entry);
        }
    }
}
