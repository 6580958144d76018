/* The back end for a card behind mapped registers and rings. The host keeps its own counts, and checks the card's. */
#include <stdlib.h>

#include "back_end.h"
#include "card_layout.h"
#include "polling.h"
#include "sbe.h"
#include "window.h"

#define PATH_BYTES 320
#define CAUSE_BYTES (CARNET_ERROR_BYTES - PATH_BYTES - 16)

typedef struct {
    carnet_device device;
    window *window;
    card_registers *registers;
    card_ring commands;
    card_ring events;
    uint32_t session; /* The value with which this host reset the card. */
    uint32_t commands_written;
    uint32_t commands_read;
    uint32_t commands_answered;
    uint32_t events_written;
    uint32_t events_read;
    uint32_t patience_ms;
    uint64_t waited_ns; /* Since a command was last answered. */
    char path[PATH_BYTES];
    char failure[CARNET_ERROR_BYTES];
} card;

static int32_t report(const card *self, char *error) {
    /* Whatever else seemed wrong was then read from zeros. */
    int lost = self->window != NULL && window_is_lost(self->window);
    return CARNET_FAIL(error, "the card at %s %.*s", self->path, CAUSE_BYTES,
                       lost ? "has gone: it was removed, or its file was cut short" : self->failure);
}

/* Pauses, and says whether there is patience left. Time in which this process was stopped is not the card's fault. */
static int wait_a_little(card *self, uint64_t *since_ns) {
    polling_pause(self->waited_ns);
    uint64_t now_ns = polling_now_ns();
    uint64_t most_ns = 50 * POLLING_LONGEST_NAP_NS;
    self->waited_ns += now_ns - *since_ns < most_ns ? now_ns - *since_ns : most_ns;
    *since_ns = now_ns;
    return self->waited_ns / 1000000 < self->patience_ms;
}

static int was_reset(card *self) {
    return CARNET_FAIL(self->failure, "was reset or removed while in use");
}

static int check_session(card *self) {
    return self->registers->reset_done != self->session || window_is_lost(self->window) ? was_reset(self) : 0;
}

/* Each of the card's counts can only move forward, and only as far as the host has allowed. */
static int read_counts(card *self) {
    uint32_t commands_read = self->registers->commands_read;
    uint32_t events_written = self->registers->events_written;
    card_barrier();
    if (check_session(self) < 0) {
        return -1;
    }
    if (commands_read - self->commands_read > self->commands_written - self->commands_read) {
        /* A card that lost its registers may have answered this host's old request again. */
        if (commands_read == 0 && events_written == 0) {
            return was_reset(self);
        }
        return CARNET_FAIL(self->failure, "gives an impossible count of commands read: %u of %u", commands_read,
                           self->commands_written);
    }
    if (events_written - self->events_written > self->events_read + self->events.slots - self->events_written) {
        return CARNET_FAIL(self->failure, "gives an impossible count of events written: %u after %u", events_written,
                           self->events_written);
    }
    self->commands_read = commands_read;
    self->events_written = events_written;
    return 0;
}

static int take_events(card *self, uint8_t *events, uint32_t room, uint32_t *given) {
    if (self->events_read == self->events_written) {
        return 0;
    }
    while (self->events_read != self->events_written && *given < room) {
        if (self->commands_answered == self->commands_written) {
            return CARNET_FAIL(self->failure, "gave an event that answers no command");
        }
        uint8_t *event = events + (size_t)(*given)++ * CARNET_BEAT_BYTES;
        card_ring_get(self->events, self->events_read++, event);
        if (event[SBE_DONE_FLAGS_OFFSET] & SBE_EVENT_FLAGS_LAST) {
            self->commands_answered++;
            self->waited_ns = 0;
        }
    }
    card_barrier();
    self->registers->events_read = self->events_read;
    return check_session(self);
}

static void give_commands(card *self, const uint8_t *commands, uint32_t count, uint32_t *taken) {
    uint32_t before = *taken;
    while (*taken < count && self->commands_written - self->commands_read < self->commands.slots) {
        card_ring_put(self->commands, self->commands_written++, commands + (size_t)(*taken)++ * CARNET_BEAT_BYTES);
    }
    if (*taken != before) {
        card_barrier();
        self->registers->commands_written = self->commands_written;
        card_barrier();
    }
}

static int32_t run(card *self, const uint8_t *commands, uint32_t count, uint32_t *taken, uint8_t *events,
                   uint32_t room) {
    uint32_t given = 0;
    for (uint64_t since_ns = polling_now_ns();;) {
        uint32_t moved = given + *taken;
        if (read_counts(self) < 0 || take_events(self, events, room, &given) < 0) {
            return -1;
        }
        give_commands(self, commands, count, taken);
        if (given == room || (*taken == count && self->commands_answered == self->commands_written)) {
            return (int32_t)given;
        }
        if (given + *taken != moved) {
            since_ns = polling_now_ns();
        } else if (!wait_a_little(self, &since_ns)) {
            return CARNET_FAIL(self->failure, "has stopped answering: no command has ended in %u ms", self->patience_ms);
        }
    }
}

static int32_t exchange(carnet_device *device, const void *commands, uint32_t count, uint32_t *taken, void *events,
                        uint32_t room, char *error) {
    card *self = (card *)device;
    int32_t given = self->failure[0] == '\0' ? run(self, commands, count, taken, events, room) : -1;
    return given < 0 ? report(self, error) : given;
}

static void close_card(carnet_device *device) {
    card *self = (card *)device;
    if (self->window != NULL) {
        window_close(self->window);
    }
    free(self);
}

/* Only reads, so that a file named by mistake comes to no harm. */
static int identify(card *self, carnet_identity *identity) {
    card_registers *registers = self->registers = window_base(self->window);
    if (registers->magic != CARNET_MAGIC) {
        return CARNET_FAIL(self->failure, "is not a Carnet device");
    }
    card_barrier();
    uint32_t layout = registers->layout_version;
    if (layout != CARD_LAYOUT_VERSION) {
        return CARNET_FAIL(self->failure, "has layout version %u, not %u", layout, CARD_LAYOUT_VERSION);
    }
    *identity = (carnet_identity){CARNET_MAGIC,     registers->schema_version, registers->instruments,
                                  registers->firms, registers->orders,         registers->pages};
    if (identity->schema_version != SBE_SCHEMA_VERSION) {
        return CARNET_FAIL(self->failure, "has schema version %u, not %d", identity->schema_version, SBE_SCHEMA_VERSION);
    }
    uint32_t command_slots = registers->command_slots;
    uint32_t event_slots = registers->event_slots;
    if (!card_slots_are_valid(command_slots) || !card_slots_are_valid(event_slots)) {
        return CARNET_FAIL(self->failure, "gives impossible sizes: rings of %u and %u, not powers of two up to %u",
                           command_slots, event_slots, CARD_MOST_SLOTS);
    }
    if (window_bytes(self->window) < card_bytes(command_slots, event_slots)) {
        return CARNET_FAIL(self->failure, "is too short: it has %zu bytes, and needs %zu for its rings",
                           window_bytes(self->window), card_bytes(command_slots, event_slots));
    }
    self->commands = card_ring_at(registers, 0, command_slots);
    self->events = card_ring_at(registers, command_slots, event_slots);
    return 0;
}

/* The value is new, so that what an earlier host or a dead card left behind cannot pass for the answer. */
static int reset(card *self) {
    self->session = self->registers->reset_request + 1;
    for (uint32_t done = self->registers->reset_done; self->session == 0 || self->session == done;) {
        self->session++;
    }
    self->registers->reset_request = self->session;
    card_barrier();
    for (uint64_t since_ns = polling_now_ns(); self->registers->reset_done != self->session;) {
        if (window_is_lost(self->window) || !wait_a_little(self, &since_ns)) {
            return CARNET_FAIL(self->failure, "has not answered a reset in %u ms", self->patience_ms);
        }
    }
    card_barrier();
    self->waited_ns = 0;
    return read_counts(self);
}

carnet_device *carnet_open_card(const char *path, uint32_t patience_ms, carnet_identity *identity, char *error) {
    card *self = calloc(1, sizeof *self);
    if (self == NULL) {
        (void)CARNET_FAIL(error, "out of memory");
        return NULL;
    }
    self->device = (carnet_device){.exchange = exchange, .close = close_card};
    self->patience_ms = patience_ms;
    snprintf(self->path, sizeof self->path, "%s", path);
    self->window = window_open(path, CARD_REGISTER_BYTES, card_bytes(CARD_MOST_SLOTS, CARD_MOST_SLOTS), self->failure);
    if (self->window == NULL || identify(self, identity) < 0 || reset(self) < 0) {
        report(self, error);
        close_card(&self->device);
        return NULL;
    }
    return &self->device;
}
