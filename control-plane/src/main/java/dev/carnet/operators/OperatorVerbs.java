package dev.carnet.operators;

import dev.carnet.rules.Refusal;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.Extension;
import dev.carnet.venue.Venue;
import dev.carnet.venue.Verb;
import java.util.List;
import java.util.regex.Pattern;

/** {@code whoami}, {@code operators}, {@code operator add|set NAME role=ROLE} and {@code operator renew|revoke NAME} */
public final class OperatorVerbs implements Extension {
    private enum Action {
        ADD,
        SET,
        RENEW,
        REVOKE
    }

    /** A name is part of its token, and so must be fit for an HTTP header. */
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._@-]{0,47}");

    @Override
    public List<Verb> verbs() {
        return List.of(
                Verb.of("operators", Role.VIEWER, words -> OperatorVerbs::list),
                Verb.of("whoami", Role.VIEWER, words -> venue -> venue.emit(event(venue, venue.operator()))),
                Verb.of("operator", Role.ADMIN, OperatorVerbs::parse));
    }

    private static Command parse(Words words) {
        Action action = words.operand("action", word -> Names.choose(word, Action.class));
        String name = words.operand("operator", OperatorVerbs::name);
        return switch (action) {
            case ADD -> add(new Operator(name, role(words)));
            case SET -> set(new Operator(name, role(words)));
            case RENEW -> venue -> renew(venue, name);
            case REVOKE -> venue -> revoke(venue, name);
        };
    }

    private static String name(String word) {
        if (!NAME.matcher(Names.lower(word)).matches()) {
            // The word is not repeated, since it may be a token pasted by mistake.
            throw new BadInputException(
                    "a name is 1 to 48 of the letters a to z, digits and . _ @ -, and starts with a letter or digit");
        }
        return Names.lower(word);
    }

    private static Role role(Words words) {
        return words.required("role", word -> Names.choose(word, Role.class));
    }

    private static void list(Venue venue) {
        venue.emit(event(venue, Operator.ADMIN));
        venue.store().startingWith(Account.PREFIX).forEach((key, stored) -> {
            String name = key.substring(Account.PREFIX.length());
            venue.emit(event(venue, new Operator(name, Account.fromBytes(stored).role())));
        });
    }

    private static Command add(Operator operator) {
        return venue -> {
            String name = operator.name();
            Refusal.unless(
                    !isAdmin(name) && venue.store().get(Account.PREFIX + name).isEmpty(),
                    "there is already an operator named " + name);
            venue.note(subject(name), "role", "", Names.of(operator.role()));
            issue(venue, operator);
        };
    }

    private static Command set(Operator operator) {
        return venue -> {
            Account was = account(venue, operator.name());
            venue.store()
                    .put(Account.PREFIX + operator.name(), new Account(operator.role(), was.credential()).toBytes());
            venue.note(subject(operator.name()), "role", Names.of(was.role()), Names.of(operator.role()));
            venue.commit(event(venue, operator));
        };
    }

    private static void renew(Venue venue, String name) {
        Operator operator = isAdmin(name)
                ? Operator.ADMIN
                : new Operator(name, account(venue, name).role());
        venue.note(subject(name), "credential", "old", "new");
        issue(venue, operator);
    }

    private static void revoke(Venue venue, String name) {
        venue.note(subject(name), "role", Names.of(account(venue, name).role()), "");
        venue.store().remove(Account.PREFIX + name);
        venue.commit(venue.event(Event.Kind.OPERATOR).with("operator", name).with("role", "none"));
    }

    private static void issue(Venue venue, Operator operator) {
        venue.commit(event(venue, operator).with("token", Tokens.issue(operator, venue.store())));
    }

    private static Account account(Venue venue, String name) {
        Refusal.unless(
                !isAdmin(name), "admin keeps its role, so that a venue always has one; its token can be renewed");
        return venue.store()
                .get(Account.PREFIX + name)
                .map(Account::fromBytes)
                .orElseThrow(() -> Refusal.of("there is no operator named " + name));
    }

    private static Event event(Venue venue, Operator operator) {
        return venue.event(Event.Kind.OPERATOR)
                .with("operator", operator.name())
                .with("role", Names.of(operator.role()));
    }

    private static boolean isAdmin(String name) {
        return name.equals(Operator.ADMIN.name());
    }

    private static String subject(String name) {
        return "operator:" + name;
    }
}
