package dev.carnet.http;

import dev.carnet.server.Members;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Json;
import dev.carnet.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Who a member says that it is.
 *
 * @param cluster its cluster's name; empty until it knows one
 */
public record Greeting(String list, long member, String cluster) {
    static final String PATH = "/member";

    private static final int MOST_BYTES = 8192;

    public static Greeting of(Members members, String cluster) {
        return new Greeting(members.list(), members.own(), cluster);
    }

    /**
     * Asks at each address of the list who is there. No answer is no objection.
     *
     * @throws BadInputException if a running member shows that this one must not join
     */
    public void checkAgainst(Members members, Path dir) {
        for (int place = 0; place < members.all().size(); place++) {
            String who = "the member at " + members.all().get(place);
            Optional<String> objection = ask(members, place).flatMap(other -> objection(other, who, dir));
            if (objection.isPresent()) {
                throw new BadInputException("carnet: " + objection.get());
            }
        }
    }

    /** Whether a member answers at its address, in about a second. */
    public static boolean isHeardFrom(Members members, int member) {
        return ask(members, member).isPresent();
    }

    String json() {
        return Json.of(Map.of("list", list, "member", member, "cluster", cluster)) + "\n";
    }

    private Optional<String> objection(Greeting other, String who, Path dir) {
        if (!other.list.equals(list)) {
            return Optional.of(who + " has a different member list, " + other.list.replaceAll("\\p{Cc}", " ")
                    + "; give every member the same --cluster");
        }
        if (other.member == member) {
            return Optional.of("the number " + member + " is in use by " + who + "; give each its own --member");
        }
        if (!cluster.isEmpty() && !other.cluster.isEmpty() && !cluster.equals(other.cluster)) {
            return Optional.of(dir + " is a folder of another cluster: it is of " + Names.quote(cluster) + ", and "
                    + who + " of " + Names.quote(other.cluster) + "; give this member's own folder, or an empty one");
        }
        return Optional.empty();
    }

    private static Optional<Greeting> ask(Members members, int member) {
        try {
            HttpURLConnection connection = MembersPort.get(members, member, PATH);
            try (InputStream in = connection.getInputStream()) {
                List<Map<String, Object>> answer = Json.objects(in.readNBytes(MOST_BYTES));
                return answer.size() == 1
                                && answer.get(0).get("list") instanceof String list
                                && answer.get(0).get("member") instanceof Long number
                                && answer.get(0).get("cluster") instanceof String cluster
                        ? Optional.of(new Greeting(list, number, cluster))
                        : Optional.empty();
            }
        } catch (IOException away) {
            return Optional.empty();
        }
    }
}
