package dev.carnet.negotiated;

import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Demand;
import dev.carnet.venue.Event;
import dev.carnet.venue.Venue;
import java.util.function.Function;

/** {@code retract ID firm=FIRM}: a report that waits for the other side's, or a block that waits for its close. */
record RetractReport(String label, String firm) implements Labelled {
    static RetractReport parse(Words words) {
        return new RetractReport(words.operand("id", Function.identity()), words.required("firm", Names::upper));
    }

    @Override
    public Event stage(Venue venue) {
        Market market = new Market(venue);
        HeldBlocks blocks = new HeldBlocks(market);
        return blocks.find(firm, label)
                .map(blocks::withdraw)
                .orElseGet(() -> new Reports(market).withdraw(firm, label));
    }

    @Override
    public void size(Demand demand) {
        demand.firm(firm);
    }
}
