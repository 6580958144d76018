package dev.carnet.http;

import dev.carnet.operators.Desk;
import dev.carnet.operators.Member;
import java.io.IOException;
import java.util.List;

/** Stands before the desk, and answers the requests that are not for it. */
interface Relay {
    /** The status of a request that reached a member which does not lead, and so was not run. */
    int MISDIRECTED = 421;

    /** Says whether it has answered a request that needs a token. */
    boolean answers(Call call, Route route) throws IOException;

    /** The addresses of a cluster's members. */
    default List<String> urls() {
        return List.of();
    }

    static Relay of(Desk desk, Workers workers) {
        return desk instanceof Member member ? new MemberRelay(member, workers) : (call, route) -> false;
    }

    /** For requests that have been passed on once already. */
    static Relay lastStop(Desk desk) {
        return (call, route) -> {
            if (desk instanceof Member member && !member.presides()) {
                throw new HttpError(MISDIRECTED, "this member does not lead");
            }
            return false;
        };
    }
}
