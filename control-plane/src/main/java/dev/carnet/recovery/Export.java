package dev.carnet.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.client.EventReader;
import dev.carnet.journal.Entry;
import dev.carnet.log.Stream;
import dev.carnet.node.Outlet;
import dev.carnet.referrals.Letter;
import dev.carnet.rules.TableName;
import dev.carnet.rules.Tables;
import dev.carnet.rules.TradingDay;
import dev.carnet.server.Recovery;
import dev.carnet.sim.SimDevice;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;

/** Turns a journal into a scenario, by replaying it and writing down each input with what it did. */
final class Export {
    /** The key under which a commit has the text of the operator's command. */
    static final String COMMAND = "command";

    /** Verbs that act on a live venue's surroundings, and not on its market. */
    private static final Set<String> LIVE_ONLY = Set.of("operator", "snapshot");

    private final NavigableMap<Long, LocalDateTime> clocks;
    private final Set<Integer> commanding = new HashSet<>();
    private final Directory names = new Directory(this::stored);
    private final OrderLines orders = new OrderLines(names);
    private final ReferralLines referrals = new ReferralLines(names);
    private final Map<Integer, Referral> answering = new HashMap<>();
    private final Outcome outcome = new Outcome(names);
    private final Recovery recovery;
    private final Script script;
    private Runnable pending = () -> {};
    private long lastCommit;

    /** A referral that a session's next commit answers, as the node stored it, and the listings before that answer. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the bytes.
    private record Referral(byte[] stored, int listings) {}

    private Export(Path dir, Survey survey, PrintWriter out) {
        clocks = survey.clocks;
        recovery = new Recovery(dir, SimDevice::new, Outlet.of(new EventReader(outcome)));
        script = new Script(out);
    }

    /** For a venue that began with the tables of this release. */
    static void print(Path dir, PrintWriter out) throws IOException {
        Survey survey = new Survey(dir);
        survey.tables.forEach((name, text) -> {
            if (!text.equals(Tables.shipped().text(name))) {
                throw new BadInputException("carnet: the venue began with a " + name.file()
                        + " of its own, which must go beside the scenario: give --out FILE");
            }
        });
        write(dir, survey, "", out);
    }

    /** Writes the venue's first tables in a folder beside the file. */
    static void save(Path dir, Path file) throws IOException {
        Survey survey = new Survey(dir);
        String rules = survey.tables.isEmpty() ? "" : file.getFileName() + ".rules";
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            for (Map.Entry<TableName, String> table : survey.tables.entrySet()) {
                Path folder = Files.createDirectories(file.resolveSibling(rules));
                Files.writeString(folder.resolve(table.getKey().file()), table.getValue());
            }
            write(dir, survey, rules, out);
        }
    }

    private static void write(Path dir, Survey survey, String rules, PrintWriter out) throws IOException {
        Export export = new Export(dir, survey, out);
        export.script.comment("carnet-scenario 1\nRecords 1 to " + survey.last + " of a venue's journal.");
        if (!rules.isEmpty()) {
            out.println("rules " + Words.written(rules));
        }
        try (Recovery recovery = export.recovery) {
            recovery.replay(survey.last, export::take);
            export.pending.run();
            export.script.flush();
        }
        if (out.checkError()) {
            throw new BadInputException("carnet: the scenario could not be written in full");
        }
    }

    /** A record is written when the next comes, and its outcome is known. */
    private void take(Entry entry) {
        pending.run();
        pending = () -> {};
        outcome.clear();
        long number = entry.number();
        int session = entry.session();
        if (entry.stream() == Stream.ORDERS) {
            LocalDateTime time = timeOf(entry);
            Optional<String> line = orders.of(entry, script.dayOf(time));
            pending = () -> line.ifPresent(text -> order(time, text));
        } else if (entry.stream() == Stream.CONTROL) {
            Frames.put(entry).ifPresent(put -> note(session, put));
            pending = () -> {
                if (outcome.committed) {
                    commit(number, commanding.remove(session), Optional.ofNullable(answering.remove(session)));
                }
            };
        }
    }

    private void note(int session, Frames.Put put) {
        if (put.key().equals(COMMAND)) {
            commanding.add(session);
        } else if (put.key().startsWith(Letter.PREFIX) && stored(put.key()).length > 0) {
            answering.put(session, new Referral(stored(put.key()), names.listings()));
        }
    }

    /** A referral has its effect when it is answered, so its line stands there. */
    private void answer(LocalDateTime clock, Referral referral) {
        if (outcome.refusal.isPresent()) {
            script.comment("no effect: " + outcome.refusal.get());
            return;
        }
        LocalDateTime received = ReferralLines.received(referral.stored);
        Optional<String> listed =
                outcome.defined < referral.listings ? Optional.empty() : names.symbol(outcome.defined);
        referrals
                .of(referral.stored, listed)
                .ifPresent(
                        line -> script.command(received.isAfter(clock) ? received : clock, line, outcome.expectations));
    }

    /** An order that came after a timer was due, but before it fired, is put just before the timer. */
    private LocalDateTime timeOf(Entry entry) {
        LocalDateTime time = LocalDateTime.ofInstant(Instant.EPOCH.plusNanos(entry.timeNs()), TradingDay.MONTREAL);
        Map.Entry<Long, LocalDateTime> last = clocks.floorEntry(lastCommit);
        Map.Entry<Long, LocalDateTime> next = clocks.higherEntry(lastCommit);
        if (next != null && !time.isBefore(next.getValue())) {
            time = next.getValue().minusNanos(1);
        }
        return last != null && time.isBefore(last.getValue()) ? last.getValue() : time;
    }

    private void order(LocalDateTime time, String text) {
        if (outcome.moot && !text.startsWith("quote")) {
            script.comment("no effect: " + text);
        } else if (text.contains("\n")) {
            script.command(time, text, List.of());
        } else {
            script.command(time, text, outcome.expectations);
        }
    }

    private void commit(long number, boolean commanded, Optional<Referral> referral) {
        lastCommit = number;
        Map.Entry<Long, LocalDateTime> clock = clocks.floorEntry(number);
        if (clock == null) {
            return;
        }
        if (referral.isPresent()) {
            answer(clock.getValue(), referral.get());
        } else if (commanded) {
            String text = new String(stored(COMMAND), UTF_8).strip().replace("\n", "\n| ");
            String verb = text.split("[\\s\\h]", 2)[0];
            if (LIVE_ONLY.contains(Names.lower(verb))) {
                script.comment(text);
            } else {
                // A scenario has one operator, who is the change's author.
                String approver = verb.equalsIgnoreCase("approve") ? " by=second" : "";
                script.command(clock.getValue(), verb + approver + text.substring(verb.length()), outcome.expectations);
            }
        } else {
            script.timer(clock.getValue(), outcome.expectations);
            script.advance(clock.getValue());
        }
    }

    private byte[] stored(String key) {
        return recovery.node().stored(key);
    }
}
