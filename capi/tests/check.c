#include "check.h"

static int read_memory(void *context, uint8_t *buffer, size_t len, size_t *count) {
    memory *input = context;
    CHECK(len > 0);
    if (input->mood == FAILS_READ) return -5;
    if (input->mood == SETS_NO_COUNT) return 0;
    if (input->mood == OVERCLAIMS) {
        *count = len + 1;
        return 0;
    }
    for (*count = 0; *count < len && *count < input->step && input->offset < input->len; ++*count)
        buffer[*count] = input->bytes[input->offset++];
    return 0;
}

static int seek_memory(void *context, uint64_t offset) {
    memory *input = context;
    if (input->mood == FAILS_SEEK) return 1;
    input->offset = offset;
    return 0;
}

peekwise_source memory_source(memory *input, bool can_seek) {
    peekwise_source source = {input, read_memory, NULL, 0};
    if (can_seek) {
        source.seek = seek_memory;
        source.length = input->len;
    }
    input->offset = 0;
    return source;
}

bool same_bytes(const void *left, const void *right, size_t len) {
    for (size_t at = 0; at < len; at++)
        if (((const uint8_t *)left)[at] != ((const uint8_t *)right)[at]) return false;
    return true;
}

bool same_text(const char *left, const char *right) {
    while (*left && *left == *right) left++, right++;
    return *left == *right;
}
