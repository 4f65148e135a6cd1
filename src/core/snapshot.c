#include "core/snapshot.h"

#include "core/compiler.h"
#include "core/hash.h"

#include <string.h>

enum {
    FORMAT_VERSION = 1,
    TAG_SIZE = 4,
    // The file and each chunk open alike: a tag, a version byte and the size of what follows.
    VERSION_AT = 4,
    LENGTH_AT = 5,
    LENGTH_SIZE = 4,
    HEADER_SIZE = 9,
    CHECKSUM_SIZE = 8,
};

static const char magic[] = "WFSN";

static uint64_t get(const uint8_t *bytes, uint32_t size) {
    uint64_t value = 0;
    while (size-- > 0) {
        value = value << 8 | bytes[size];
    }
    return value;
}

static void put(uint8_t *bytes, uint32_t size, uint64_t value) {
    for (uint32_t i = 0; i < size; i++) {
        bytes[i] = (uint8_t)(value >> 8 * i);
    }
}

void snapshot_fail(snapshot *s, snapshot_status status) {
    if (s->status == SNAPSHOT_OK) {
        s->status = status;
    }
}

bool snapshot_require(snapshot *s, bool valid) {
    if (!valid) {
        snapshot_fail(s, SNAPSHOT_DAMAGED);
    }
    return valid;
}

// Steps over the next `size` bytes, if they are there and all has been well so far.
static bool advance(snapshot *s, uint32_t size) {
    if (s->status != SNAPSHOT_OK || !snapshot_require(s, size <= s->limit - s->position)) {
        return false;
    }
    s->position += size;
    return true;
}

NEVER_INLINE static uint64_t number(snapshot *s, uint64_t value, uint32_t size) {
    uint32_t at = s->position;
    if (!advance(s, size)) {
        return 0;
    }
    if (s->pass != SNAPSHOT_SAVING) {
        return get(s->in + at, size);
    }
    put(s->out + at, size, value);
    return value;
}

// Transfers a field of `size` bytes whose value may not be above `max`.
#define DEFINE_FIELD(name, type, size, max)                                                                            \
    type name(snapshot *s, type field[]) {                                                                             \
        uint64_t value = number(s, *field, size);                                                                      \
        if (snapshot_require(s, value <= (max)) && s->pass == SNAPSHOT_LOADING) {                                      \
            *field = (type)value;                                                                                      \
        }                                                                                                              \
        return (type)value;                                                                                            \
    }

DEFINE_FIELD(snapshot_bool, bool, 1, 1)
DEFINE_FIELD(snapshot_u8, uint8_t, 1, UINT8_MAX)
DEFINE_FIELD(snapshot_u16, uint16_t, 2, UINT16_MAX)
DEFINE_FIELD(snapshot_u32, uint32_t, 4, UINT32_MAX)
// The shell counts cycles in doubles, which are exact to 2^53; this leaves a century to run.
DEFINE_FIELD(snapshot_cycle, uint64_t, 8, UINT64_C(1) << 52)

void snapshot_bytes(snapshot *s, uint8_t *field, uint32_t size) {
    uint32_t at = s->position;
    if (!advance(s, size)) {
        return;
    }
    if (s->pass == SNAPSHOT_SAVING) {
        memcpy(s->out + at, field, size);
    } else if (s->pass == SNAPSHOT_LOADING) {
        memcpy(field, s->in + at, size);
    }
}

void snapshot_match(snapshot *s, uint64_t hash, snapshot_status otherwise) {
    if (number(s, hash, sizeof hash) != hash) {
        snapshot_fail(s, otherwise);
    }
}

static void write_header(snapshot *s, const char *tag, uint8_t version) {
    number(s, get((const uint8_t *)tag, TAG_SIZE), TAG_SIZE);
    number(s, version, 1);
    number(s, 0, LENGTH_SIZE);
}

static bool find_chunk(snapshot *s, const char *tag, uint8_t version) {
    s->position = HEADER_SIZE;
    s->limit = s->size - CHECKSUM_SIZE;
    while (s->status == SNAPSHOT_OK && s->position < s->limit) {
        uint64_t found_tag = number(s, 0, TAG_SIZE);
        uint64_t found_version = number(s, 0, 1);
        uint32_t length = (uint32_t)number(s, 0, LENGTH_SIZE);
        if (advance(s, length) && found_tag == get((const uint8_t *)tag, TAG_SIZE)) {
            s->limit = s->position;
            s->position -= length;
            if (found_version > version) {
                snapshot_fail(s, SNAPSHOT_NEWER);
            }
            return true;
        }
    }
    return false;
}

bool snapshot_begin_optional(snapshot *s, const char *tag, uint8_t version, bool wanted) {
    if (s->pass != SNAPSHOT_SAVING) {
        return find_chunk(s, tag, version);
    }
    if (wanted) {
        s->chunk_start = s->position;
        write_header(s, tag, version);
    }
    return wanted;
}

void snapshot_begin(snapshot *s, const char *tag, uint8_t version) {
    snapshot_require(s, snapshot_begin_optional(s, tag, version, true));
}

void snapshot_end(snapshot *s) {
    if (s->pass != SNAPSHOT_SAVING) {
        snapshot_require(s, s->position == s->limit);
    } else if (s->status == SNAPSHOT_OK) {
        uint32_t length = s->position - s->chunk_start - HEADER_SIZE;
        put(s->out + s->chunk_start + LENGTH_AT, LENGTH_SIZE, length);
    }
}

uint32_t snapshot_save(snapshot_fields *fields, void *state, uint8_t *buffer, uint32_t capacity) {
    snapshot s = {.pass = SNAPSHOT_SAVING, .out = buffer, .limit = capacity};
    write_header(&s, magic, FORMAT_VERSION);
    fields(state, &s);
    uint32_t checksum_at = s.position;
    if (!advance(&s, CHECKSUM_SIZE)) {
        return 0;
    }
    put(buffer + LENGTH_AT, LENGTH_SIZE, s.position - HEADER_SIZE);
    put(buffer + checksum_at, CHECKSUM_SIZE, hash_bytes(buffer, checksum_at));
    return s.position;
}

static snapshot_status check_envelope(const uint8_t *bytes, uint32_t size) {
    if (size < TAG_SIZE || memcmp(bytes, magic, TAG_SIZE) != 0) {
        return SNAPSHOT_FOREIGN;
    }
    if (size < HEADER_SIZE + CHECKSUM_SIZE) {
        return SNAPSHOT_CUT_SHORT;
    }
    if (bytes[VERSION_AT] > FORMAT_VERSION) {
        return SNAPSHOT_NEWER;
    }
    uint64_t stated = HEADER_SIZE + get(bytes + LENGTH_AT, LENGTH_SIZE);
    if (size < stated) {
        return SNAPSHOT_CUT_SHORT;
    }
    uint32_t checksum_at = size - CHECKSUM_SIZE;
    bool whole = get(bytes + checksum_at, CHECKSUM_SIZE) == hash_bytes(bytes, checksum_at);
    return size == stated && whole ? SNAPSHOT_OK : SNAPSHOT_DAMAGED;
}

snapshot_status snapshot_load(snapshot_fields *fields, void *state, const uint8_t *bytes, uint32_t size) {
    snapshot s = {.in = bytes, .size = size, .status = check_envelope(bytes, size)};
    for (s.pass = SNAPSHOT_CHECKING; s.pass <= SNAPSHOT_LOADING; s.pass++) {
        if (s.status == SNAPSHOT_OK) {
            fields(state, &s);
        }
    }
    return s.status;
}
