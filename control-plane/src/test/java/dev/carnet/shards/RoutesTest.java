package dev.carnet.shards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.operators.Operator;
import dev.carnet.venue.Verb;
import dev.carnet.venue.Verbs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoutesTest {
    @Test
    void everyVerbHasARow() {
        Routes routes = new Routes(new Shards(new ShardFile(Path.of(""), List.of()), List.of(), Runnable::run));
        assertThat(routes.verbs())
                .containsExactlyInAnyOrderElementsOf(
                        Verbs.all().stream().map(Verb::name).toList());
    }

    @Test
    void takingOutTheShardLeavesTheRestAsItWasMeant() {
        Call call = Call.parse(Operator.ADMIN, "bust \"a=b\" Shard=Bonds reason=\"see #4\" force # why\nmore");
        assertThat(call.shard()).contains("bonds");
        assertThat(call.text()).isEqualTo("bust \"a=b\" force reason=\"see #4\"\nmore");
    }
}
