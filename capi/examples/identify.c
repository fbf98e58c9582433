/* Names a file through read and seek callbacks: identify FILE */
#include <peekwise.h>
#include <stdio.h>

static int read_file(void *file, uint8_t *buffer, size_t len, size_t *count) {
    *count = fread(buffer, 1, len, (FILE *)file);
    return *count == 0 && ferror((FILE *)file);
}

static int seek_file(void *file, uint64_t offset) {
    return fseek((FILE *)file, (long)offset, SEEK_SET);
}

static peekwise_result detect_file(FILE *file, peekwise_detection *found) {
    static uint8_t ring[4096], scratch[PEEKWISE_SCRATCH_LEN];
    long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (length < 0 || seek_file(file, 0) != 0) return PEEKWISE_ERROR_NOT_SEEKABLE;

    peekwise_source source = {file, read_file, seek_file, (uint64_t)length};
    peekwise_reader reader;
    peekwise_result result = peekwise_reader_init(&reader, &source, ring, sizeof ring);
    if (result != PEEKWISE_OK) return result;
    return peekwise_reader_detect_seek(&reader, scratch, sizeof scratch, found);
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fputs("usage: identify FILE\n", stderr);
        return 2;
    }
    FILE *file = fopen(argv[1], "rb");
    if (!file) {
        perror("identify: cannot open the file");
        return 2;
    }
    peekwise_detection found;
    peekwise_result result = detect_file(file, &found);
    fclose(file);
    if (result != PEEKWISE_OK) {
        fprintf(stderr, "identify: %s\n", peekwise_result_message(result));
        return 2;
    }
    const char *id = "unknown";
    if (found.format != PEEKWISE_FORMAT_NONE) peekwise_format_id(found.format, &id);
    puts(id);
    return 0;
}
