package dev.carnet.settlement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which of a day's settlements rest on which. */
final class Dependants {
    private final Map<Integer, List<Integer>> direct = new HashMap<>();

    Dependants(List<Settlement> settlements) {
        settlements.forEach(settlement -> settlement
                .restsOn()
                .forEach(source -> direct.computeIfAbsent(source, unused -> new ArrayList<>())
                        .add(settlement.instrument())));
    }

    /** Some instruments, and all that rest on them at any remove. */
    Set<Integer> from(Collection<Integer> instruments) {
        Set<Integer> found = new HashSet<>(instruments);
        List<Integer> queue = new ArrayList<>(found);
        for (int next = 0; next < queue.size(); next++) {
            direct.getOrDefault(queue.get(next), List.of()).stream()
                    .filter(found::add)
                    .forEach(queue::add);
        }
        return found;
    }
}
