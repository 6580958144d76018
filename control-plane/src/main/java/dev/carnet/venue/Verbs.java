package dev.carnet.venue;

import static dev.carnet.operators.Role.OPERATOR;
import static dev.carnet.operators.Role.SUPERVISOR;
import static dev.carnet.operators.Role.VIEWER;

import dev.carnet.alerts.Alerts;
import dev.carnet.alerts.ClientExposure;
import dev.carnet.basis.BasisTrades;
import dev.carnet.changes.ChangeControl;
import dev.carnet.changes.SetLimits;
import dev.carnet.emergency.Emergencies;
import dev.carnet.finals.FinalSettlement;
import dev.carnet.negotiated.Negotiated;
import dev.carnet.operators.OperatorVerbs;
import dev.carnet.operators.Role;
import dev.carnet.positions.PositionKeeping;
import dev.carnet.reports.Reports;
import dev.carnet.review.Reviews;
import dev.carnet.sbe.Side;
import dev.carnet.settlement.DailySettlement;
import dev.carnet.strategies.Strategies;
import dev.carnet.text.Attachments;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.watch.MarketWatch;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The parser of the command language: a verb is a row here, and a record that parses and applies itself. */
public final class Verbs {
    static final List<Extension> EXTENSIONS = List.of(
            // One line a package.
            new ChangeControl(),
            new OperatorVerbs(),
            new Inquiries(),
            new Strategies(),
            new MarketWatch(),
            new Alerts(),
            new PositionKeeping(),
            new Emergencies(),
            new Reports(),
            new FinalSettlement(),
            new ClientExposure(),
            new Reviews(),
            new BasisTrades(),
            new DailySettlement(),
            new Negotiated());

    private static final Map<String, Verb> BY_NAME = byName(
            Verb.of("date", SUPERVISOR, StartDay::parse),
            Verb.of("wait", VIEWER, words -> venue -> {}),
            Verb.of("list", OPERATOR, ListInstrument::parse),
            Verb.of("day", SUPERVISOR, ChangeDay::parse),
            Verb.of("underlying", OPERATOR, SetUnderlying::parse),
            Verb.of("quote", OPERATOR, EnterQuote::parse),
            Verb.of("mass-cancel", OPERATOR, MassCancel::parse),
            Verb.of("halt", SUPERVISOR, words -> SwitchHalt.parse(true, words)),
            Verb.of("resume", SUPERVISOR, words -> SwitchHalt.parse(false, words)),
            Verb.of("extend", SUPERVISOR, ExtendReserve::parse),
            Verb.of("release", SUPERVISOR, ReleaseReserve::parse),
            Verb.of("halts", VIEWER, words -> SwitchHalt::list),
            Verb.of("set", OPERATOR, Verbs::set),
            Verb.of("buy", OPERATOR, words -> EnterOrder.parse(Side.BUY, words)),
            Verb.of("sell", OPERATOR, words -> EnterOrder.parse(Side.SELL, words)),
            Verb.of("cross", OPERATOR, EnterCross::parse),
            Verb.of("amend", OPERATOR, AmendOrder::parse),
            Verb.of("cancel", OPERATOR, CancelOrder::parse),
            Verb.of("kill", SUPERVISOR, words -> SwitchFirm.parse(false, words)),
            Verb.of("enable", SUPERVISOR, words -> SwitchFirm.parse(true, words)),
            Verb.of("firm", Role.ADMIN, AdmitFirm::parse),
            Verb.of("snapshot", SUPERVISOR, words -> new TakeSnapshot()),
            Verb.of("members", VIEWER, words -> AskMembers::list),
            Verb.of("digest", SUPERVISOR, words -> AskMembers::digest),
            Verb.of("book", VIEWER, ShowBook::parse),
            Verb.of("bands", VIEWER, ShowBands::parse));

    private Verbs() {}

    public static Collection<Verb> all() {
        return Collections.unmodifiableCollection(BY_NAME.values());
    }

    /**
     * The request that a text spells: a line, and perhaps an attachment on those that follow.
     *
     * @throws BadInputException if it spells none
     */
    public static Request parse(String text) {
        List<String> parts = Attachments.split(text);
        return parse(parts.get(0), Words.split(parts.get(0)), parts.get(1));
    }

    /** As {@link #parse(String)}, for a line that has been split. */
    public static Request parse(String line, Words words, String attachment) {
        String name = words.operand("verb", Function.identity());
        Verb verb = BY_NAME.get(Names.lower(name));
        if (verb == null) {
            throw new BadInputException(
                    "unknown verb " + Names.quote(name) + "; the verbs are " + String.join(", ", BY_NAME.keySet()));
        }
        Optional<String> reason = words.optional("reason", Function.identity());
        Command command = verb.parser().apply(words, attachment);
        words.finish();
        Role role = command.role(verb.role());
        String text = attachment.isBlank() ? line.strip() : line.strip() + "\n" + attachment;
        return new Request(text, verb.name(), role, reason, command);
    }

    /** The command that the words spell, for a caller that keeps no record of it. */
    public static Command parse(Words words) {
        return parse("", words, "").command();
    }

    private static Map<String, Verb> byName(Verb... own) {
        Map<String, Verb> verbs = new TreeMap<>();
        Stream.concat(Stream.of(own), EXTENSIONS.stream().flatMap(extension -> extension.verbs().stream()))
                .forEach(verb -> {
                    if (verbs.put(verb.name(), verb) != null) {
                        throw new IllegalStateException("two verbs are named " + verb.name());
                    }
                });
        return verbs;
    }

    private static Command set(Words words) {
        String target = words.operand("target", Names::upper);
        return target.startsWith(Names.upper(Firms.TARGET))
                ? SetFirm.parse(target.substring(Firms.TARGET.length()), words)
                : SetLimits.parse(target, words);
    }
}
