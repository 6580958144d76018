package dev.carnet.operators;

import dev.carnet.server.Members;
import dev.carnet.session.Credential;
import dev.carnet.venue.Store;
import java.util.Optional;
import java.util.function.Function;

/**
 * Operators' tokens. Each is a name, a dot and a secret, so that checking one takes one look-up and one hash. The
 * admin's is the secret alone.
 */
public final class Tokens {
    private static final String ADMIN_KEY = Credential.key(Credential.ADMIN);

    private Tokens() {}

    /** The operator whose token this is. Any thread may ask. */
    public static Optional<Operator> identify(String token, Store store) {
        return identify(token, Members.MOST, store::committed);
    }

    /** As {@link #identify(String, Store)}, in any copy of the store of a venue with up to so many members. */
    public static Optional<Operator> identify(String token, int members, Function<String, Optional<byte[]>> store) {
        int dot = token.lastIndexOf('.');
        if (dot < 0) {
            return Credential.adminKeys(members).stream()
                            .anyMatch(key -> store.apply(key)
                                    .flatMap(Credential::fromBytes)
                                    .filter(credential -> credential.matches(token))
                                    .isPresent())
                    ? Optional.of(Operator.ADMIN)
                    : Optional.empty();
        }
        String name = token.substring(0, dot);
        return store.apply(Account.PREFIX + name)
                .map(Account::fromBytes)
                .filter(account -> account.credential().matches(token))
                .map(account -> new Operator(name, account.role()));
    }

    /** Stages the hash of a new token for an operator, in place of any other, and returns the token. */
    static String issue(Operator operator, Store store) {
        if (operator.equals(Operator.ADMIN)) {
            String token = Credential.newSecret();
            Credential.adminKeys(Members.MOST).forEach(store::erase);
            store.put(ADMIN_KEY, Credential.of(Credential.CONTROL, token).toBytes());
            return token;
        }
        String token = operator.name() + "." + Credential.newSecret();
        Account account = new Account(operator.role(), Credential.of(Credential.CONTROL, token));
        store.put(Account.PREFIX + operator.name(), account.toBytes());
        return token;
    }
}
