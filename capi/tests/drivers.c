/* One file through a buffer, callbacks and push. */
#include "check.h"

/* An answer is the right format or, if it is not final, an ancestor or none. */
static void check_consistent(peekwise_detection found, peekwise_format expected) {
    while (!found.is_final && expected != found.format && expected != PEEKWISE_FORMAT_NONE)
        OK(peekwise_format_parent(expected, &expected));
    CHECK(found.format == expected);
}

static void start(peekwise_reader *reader, memory *input, bool can_seek, const buffers *lent) {
    peekwise_source source = memory_source(input, can_seek);
    OK(peekwise_reader_init(reader, &source, lent->ring, lent->ring_len));
}

static void check_nothing_consumed(peekwise_reader *reader, const memory *input) {
    uint8_t chunk[200];
    size_t total = 0, count;
    do {
        OK(peekwise_reader_read(reader, chunk, sizeof chunk, &count));
        CHECK(count <= input->len - total && same_bytes(chunk, input->bytes + total, count));
        total += count;
    } while (count > 0);
    CHECK(total == input->len);
}

static peekwise_detection push_all(const memory *input, const buffers *lent) {
    peekwise_detection found;
    bool is_done = false;
    OK(peekwise_push_init(lent->push, lent->ring, lent->ring_len, lent->scratch, lent->scratch_len,
                          PEEKWISE_DEFAULT_BUDGET));
    for (size_t at = 0; at < input->len && !is_done; at += 333) {
        size_t left = input->len - at;
        OK(peekwise_push_feed(lent->push, input->bytes + at, left < 333 ? left : 333, &is_done));
    }
    OK(peekwise_push_finish(lent->push, &found));
    return found;
}

bool check_fixture(const uint8_t *bytes, size_t len, const char *id, const buffers *lent) {
    memory input = {bytes, len, 97, 0, WORKS};
    peekwise_reader reader;
    peekwise_format expected;
    peekwise_detection whole, found;
    peekwise_content sampled, content;
    OK(peekwise_format_from_id(id, &expected));

    OK(peekwise_detect(bytes, len, lent->scratch, lent->scratch_len, &whole));
    CHECK(whole.format == expected && whole.is_final);
    OK(peekwise_detect(bytes, len, NULL, 0, &found));
    check_consistent(found, expected);
    OK(peekwise_detect_prefix(bytes, len, lent->scratch, lent->scratch_len, &found));
    if (found.is_final) CHECK(found.format == expected);

    start(&reader, &input, true, lent);
    OK(peekwise_reader_detect_seek(&reader, lent->scratch, lent->scratch_len, &found));
    CHECK(found.format == expected && found.is_final);
    OK(peekwise_sample_text(bytes, len, PEEKWISE_DEFAULT_SAMPLE_SIZE, &sampled));
    OK(peekwise_reader_sample_text(&reader, PEEKWISE_DEFAULT_SAMPLE_SIZE, &content));
    CHECK(content.is_text == sampled.is_text && content.encoding == sampled.encoding);
    check_nothing_consumed(&reader, &input);

    start(&reader, &input, false, lent);
    OK(peekwise_reader_detect_peek(&reader, lent->scratch, lent->scratch_len, &found));
    if (found.is_final) CHECK(found.format == expected);
    check_nothing_consumed(&reader, &input);

    start(&reader, &input, false, lent);
    OK(peekwise_reader_detect_stream(&reader, lent->scratch, lent->scratch_len,
                                     PEEKWISE_DEFAULT_BUDGET, &found));
    check_consistent(found, expected);
    peekwise_detection pushed = push_all(&input, lent);
    CHECK(pushed.format == found.format && pushed.is_final == found.is_final);
    return found.is_final;
}
