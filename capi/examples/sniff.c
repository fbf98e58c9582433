#include <peekwise.h>
#include <stdio.h>

int main(void) {
    static const char data[] = "%PDF-1.7\n";
    peekwise_detection found;
    const char *type;
    if (peekwise_detect(data, sizeof data - 1, NULL, 0, &found) != PEEKWISE_OK) return 1;
    if (peekwise_format_media_type(found.format, &type) != PEEKWISE_OK) type = "unknown";
    puts(type); /* application/pdf */
}
