/* The API checks and some fixtures on a Cortex-M0, with no C library. */
#include "../check.h"

enum { WRITE_TEXT = 0x04, EXIT = 0x18, SUCCESS = 0x20026, FAILURE = 0x20023 };
enum { PAINT = 0x5AA5C33C, STACK_BUDGET = 3072 };

extern uint32_t stack_bottom[];

/* The run script lays these out in flash. The last has no id. */
extern const struct fixture {
    const char *id;
    const uint8_t *start, *end;
} fixtures[];

static void semihost(uintptr_t operation, uintptr_t argument) {
    register uintptr_t r0 __asm__("r0") = operation, r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

static void print(const char *text) { semihost(WRITE_TEXT, (uintptr_t)text); }

void fail(const char *what) {
    print("\nFAILED ");
    print(what);
    print("\n");
    semihost(EXIT, FAILURE);
}

static void print_number(uint32_t number) {
    char digits[11], *first = digits + sizeof digits;
    *--first = 0;
    do *--first = (char)('0' + number % 10);
    while (number /= 10);
    print(first);
}

/* Marks the free stack, to see afterwards how much of it a run took. */
static volatile uint32_t *paint_stack(void) {
    volatile uint32_t *top;
    __asm__ volatile("mov %0, sp" : "=r"(top));
    for (volatile uint32_t *word = stack_bottom; word < top; word++) *word = PAINT;
    return top;
}

static uint32_t stack_used(volatile uint32_t *top) {
    volatile uint32_t *word = stack_bottom;
    while (*word == PAINT) word++;
    return (uint32_t)(top - word) * sizeof *word;
}

void fault(void) { fail("with a fault"); }

void reset(void) {
    static uint8_t ring[4096], scratch[2048];
    static peekwise_push push;
    const buffers lent = {ring, scratch, sizeof ring, sizeof scratch, &push};
    check_api(&lent);
    check_errors(&lent);
    print("board:");
    volatile uint32_t *top = paint_stack();
    for (const struct fixture *file = fixtures; file->id; file++) {
        print(" ");
        print(file->id);
        check_fixture(file->start, (size_t)(file->end - file->start), file->id, &lent);
    }
    uint32_t used = stack_used(top);
    print("\nboard: stack for every driver, with the test's own reader and frames: ");
    print_number(used);
    print("\n");
    CHECK(used <= STACK_BUDGET);
    semihost(EXIT, SUCCESS);
}
