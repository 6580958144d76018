package dev.carnet.journal;

import dev.carnet.journal.SegmentReader.Rest;
import dev.carnet.node.LookAhead;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Reads records in order, and tells a torn tail from damage. A tail is the end of a run with no sound record after it
 * in its file; the next run must then go on from the number before it.
 */
public final class JournalReader {
    private static final int WINDOW_BYTES = 1 << 18;

    private final SegmentReader reader = new SegmentReader(WINDOW_BYTES);
    private final List<Path> segments;
    private int index;
    private long last;
    private Optional<String> torn = Optional.empty();

    JournalReader(List<Path> segments) throws IOException {
        this.segments = segments;
        if (!segments.isEmpty()) {
            reader.open(segments.get(0));
        }
    }

    /**
     * Moves to the next record, and says whether there is one.
     *
     * @throws JournalException at damage
     */
    public boolean next() throws IOException {
        while (index < segments.size()) {
            if (reader.next()) {
                check(reader.entry());
                return true;
            }
            endSegment();
        }
        return false;
    }

    public Entry entry() {
        return reader.entry();
    }

    /** Has a node fetch what the records after this one will need. */
    public void showTo(LookAhead lookAhead) {
        reader.showTo(lookAhead);
        lookAhead.fetch();
    }

    /** The number of the last record read. */
    public long last() {
        return last;
    }

    /** Where the journal ends in part of a record, once it has been read to its end. */
    public Optional<String> tornTail() {
        return torn;
    }

    private void check(Entry entry) {
        if (!entry.isKnown()) {
            throw new JournalException(segments.get(index) + " was written by a later release of Carnet");
        }
        if (last != 0 && entry.number() != last + 1) {
            throw new JournalException("the journal is damaged: record " + last + " is followed by record "
                    + entry.number() + ", in " + segments.get(index));
        }
        last = entry.number();
        torn = Optional.empty();
    }

    private void endSegment() throws IOException {
        long end = reader.position();
        String place = "byte " + end + " of " + segments.get(index);
        Rest rest = reader.rest();
        if (rest != Rest.BLANK) {
            reader.seek(end);
            if (reader.next()) {
                // A running venue has written more since, and this is as good an end as any.
                index = segments.size();
                return;
            }
            torn = Optional.of(place);
        }
        if (rest == Rest.RECORDS) {
            throw new JournalException("the journal is damaged after record " + last + ", at " + place);
        }
        if (++index < segments.size()) {
            reader.open(segments.get(index));
        }
    }
}
