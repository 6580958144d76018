package dev.carnet.fix;

import dev.carnet.client.Leg;
import dev.carnet.client.Listing;
import dev.carnet.client.Prices;
import dev.carnet.sbe.Reason;
import dev.carnet.venue.OrderIds;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import quickfix.FieldMap;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.LastFragment;
import quickfix.field.MsgType;
import quickfix.field.NoLegs;
import quickfix.field.NoRelatedSym;
import quickfix.field.SecurityListRequestType;
import quickfix.field.SecurityReqID;
import quickfix.field.SecurityRequestResult;
import quickfix.field.SecurityRequestType;
import quickfix.field.SecurityResponseID;
import quickfix.field.SecurityResponseType;
import quickfix.field.Symbol;
import quickfix.field.Text;
import quickfix.field.TotNoRelatedSym;

/** Lists the venue's instruments, and asks for new strategies. */
record Securities(Lanes lanes, Outbox outbox) {
    private static final int PER_FRAGMENT = 100;

    /** Answers a SecurityListRequest. */
    void list(Message request) {
        String id = Fields.text(request, SecurityReqID.FIELD);
        char type = Fields.code(request, SecurityListRequestType.FIELD);
        boolean supported = type == '0' || type == '4';
        List<Lanes.Book> books = supported ? find(request, type == '4') : List.of();
        if (books.isEmpty()) {
            outbox.send(fragment(
                    id,
                    supported
                            ? SecurityRequestResult.NO_INSTRUMENTS_FOUND_THAT_MATCH_SELECTION_CRITERIA
                            : SecurityRequestResult.INVALID_OR_UNSUPPORTED_REQUEST));
        }
        for (int from = 0; from < books.size(); from += PER_FRAGMENT) {
            int to = Math.min(books.size(), from + PER_FRAGMENT);
            Message fragment = fragment(id, SecurityRequestResult.VALID_REQUEST);
            fragment.setInt(TotNoRelatedSym.FIELD, books.size());
            fragment.setBoolean(LastFragment.FIELD, to == books.size());
            for (Lanes.Book book : books.subList(from, to)) {
                Group entry = Groups.of(NoRelatedSym.FIELD, Symbol.FIELD, NoLegs.FIELD, Text.FIELD);
                describe(outbox.version(), book, entry);
                fragment.addGroup(entry);
            }
            outbox.send(fragment);
            outbox.checkpoint();
        }
    }

    /** Answers a SecurityDefinitionRequest, which is also how FIX 4.2 asks for the list. */
    void define(Message request) {
        String id = Fields.text(request, SecurityReqID.FIELD);
        try {
            switch (Fields.code(request, SecurityRequestType.FIELD)) {
                case '0' -> defineEach(id, find(request, false));
                case '1' -> refer(id, request);
                case '3' -> defineEach(id, find(request, !request.isSetField(Symbol.FIELD)));
                default -> throw new Refused(Reason.TYPE_NOT_ALLOWED, "SecurityRequestType is 0, 1 or 3");
            }
        } catch (Refused why) {
            outbox.send(refusal(outbox.version(), id, why));
        }
    }

    static Message defined(Version version, String id, Lane lane, int instrument) {
        Message answer = definition(version, id, SecurityResponseType.ACCEPT_SECURITY_PROPOSAL_AS_IS, 1);
        Listing listing = lane.listing(instrument);
        if (listing != null) {
            describe(version, new Lanes.Book(lane, listing), answer);
        }
        return answer;
    }

    static Message refusal(Version version, String id, Refused why) {
        Message answer = definition(version, id, SecurityResponseType.REJECT_SECURITY_PROPOSAL, 0);
        answer.setString(Text.FIELD, why.text());
        return answer;
    }

    private void refer(String id, Message request) {
        LegTags tags = LegTags.of(outbox.version());
        List<Group> entries = request.getGroups(tags.count());
        if (entries.size() < 2 || entries.size() > Leg.MAX_LEGS) {
            throw new Refused(Reason.BAD_SETTING, "a strategy has 2 to " + Leg.MAX_LEGS + " legs");
        }
        Lane lane = lanes.book(Fields.text(entries.get(0), tags.symbol())).lane();
        List<Leg> legs = new ArrayList<>();
        for (Group entry : entries) {
            Lanes.Book book = lanes.book(Fields.text(entry, tags.symbol()));
            if (!book.lane().equals(lane)) {
                throw new Refused(Reason.BAD_SETTING, "the legs are on different shards");
            }
            legs.add(new Leg(book.listing().instrument(), tags.signedRatio(entry)));
        }
        Errand errand = new Errand(outbox, Label.of(MsgType.SECURITY_DEFINITION_REQUEST, id), request);
        errand.run(
                List.of(lane),
                to -> to.labelled(errand.label, request).defineStrategy(to.firm(), OrderIds.of(id), legs));
        if (errand.refused != null) {
            throw errand.refused;
        }
    }

    private void defineEach(String id, List<Lanes.Book> books) {
        Version version = outbox.version();
        if (books.isEmpty()) {
            outbox.send(definition(version, id, SecurityResponseType.CANNOT_MATCH_SELECTION_CRITERIA, 0));
        }
        for (Lanes.Book book : books) {
            Message answer =
                    definition(version, id, SecurityResponseType.LIST_OF_SECURITIES_RETURNED_PER_REQUEST, books.size());
            describe(version, book, answer);
            outbox.send(answer);
            outbox.checkpoint();
        }
    }

    private List<Lanes.Book> find(Message request, boolean all) {
        String symbol = Fields.text(request, Symbol.FIELD);
        return lanes.all().stream()
                .flatMap(lane -> lane.session().listings().stream().map(listing -> new Lanes.Book(lane, listing)))
                .filter(book -> all || book.listing().symbol().equalsIgnoreCase(symbol))
                .toList();
    }

    private static void describe(Version version, Lanes.Book book, FieldMap into) {
        into.setString(Symbol.FIELD, book.listing().symbol());
        // Neither version has a tag for the tick.
        into.setString(
                Text.FIELD,
                "tick=" + Prices.fromWire(book.listing().ticks().tick()).toPlainString());
        LegTags.of(version).write(book, into);
    }

    private static Message fragment(String id, int result) {
        Message fragment = response(MsgType.SECURITY_LIST, id);
        fragment.setInt(SecurityRequestResult.FIELD, result);
        return fragment;
    }

    private static Message definition(Version version, String id, int type, int total) {
        Message definition = response(MsgType.SECURITY_DEFINITION, id);
        definition.setInt(SecurityResponseType.FIELD, type);
        if (version == Version.FIX42) {
            definition.setInt(TotNoRelatedSym.FIELD, total);
        }
        return definition;
    }

    private static Message response(String msgType, String id) {
        Message response = Outbox.message(msgType);
        response.setString(SecurityReqID.FIELD, id);
        response.setString(SecurityResponseID.FIELD, UUID.randomUUID().toString());
        return response;
    }
}
