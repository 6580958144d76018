package dev.carnet.http;

import java.io.IOException;
import java.util.List;

/** Lets a console that one member served call the others, and lets no other page. */
final class Origins {
    /** Where the console learns the members' addresses. */
    private static final String MEMBERS = "Carnet-Members";

    private Origins() {}

    /** Adds the headers that a member's page needs, and says whether the request was a browser's question, now answered. */
    static boolean admit(Call call, List<String> members) throws IOException {
        if (!members.isEmpty()) {
            call.answerHeader(MEMBERS, String.join(" ", members));
        }
        String origin = call.header("Origin").orElse("");
        if (!members.contains(origin)) {
            return false;
        }
        call.answerHeader("Access-Control-Allow-Origin", origin);
        if (!call.method().equals("OPTIONS")) {
            return false;
        }
        call.answerHeader("Access-Control-Allow-Methods", "GET, POST, PUT");
        call.answerHeader("Access-Control-Allow-Headers", String.join(", ", MemberRelay.ASKED));
        call.answerHeader("Access-Control-Max-Age", "600");
        call.answer(200, Call.JSON, "");
        return true;
    }
}
