package dev.carnet.client;

import dev.carnet.sbe.session.Ending;

/** A logon was refused, or a session is over. */
public final class SessionEndedException extends NodeUnavailableException {
    private static final long serialVersionUID = 1;

    private final Ending ending;

    SessionEndedException(Logon logon, Ending ending) {
        this(logon, ending, explain(ending));
    }

    SessionEndedException(Logon logon, Ending ending, String cause) {
        super("no session for " + logon + ": " + cause);
        this.ending = ending;
    }

    public Ending ending() {
        return ending;
    }

    private static String explain(Ending ending) {
        return switch (ending) {
            case LOGOUT -> "it has been closed";
            case BAD_CREDENTIAL -> "the name or the secret is wrong";
            case TOO_MANY_FAILURES -> "too many logons have failed; try again in 10 s";
            case TOO_MANY_SESSIONS -> "the venue has all the sessions that it allows";
            case UNKNOWN_REPORT -> "the venue has not reached the report that was asked for";
            case REPLACED -> "a later logon has replaced it";
            case CREDENTIAL_CHANGED -> "its secret has been replaced or withdrawn";
            case TIMED_OUT -> "the client was silent for too long; poll more often";
            case TOO_SLOW -> "the client fell too far behind in reading";
            case PROTOCOL_ERROR -> "the venue could not read a frame, or did not expect it";
            case VENUE_STOPPED -> "the venue has stopped";
            case NOT_LEADER -> "this member does not lead its cluster";
            case DISCONNECTED, NULL_VAL -> "the venue does not answer";
        };
    }
}
