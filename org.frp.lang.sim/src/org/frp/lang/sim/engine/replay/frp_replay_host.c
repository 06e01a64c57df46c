/* Carries a trace over standard input and output. The program's own C keeps neither: what it
 * prints goes to standard error, and it reads an empty input. */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif

#include "frp_replay.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#define NOTHING "NUL"
/* Or each newline would be sent with a carriage return. */
#define KEEP_BYTES(file) _setmode(file, _O_BINARY)
#else
#include <unistd.h>
#define NOTHING "/dev/null"
#define KEEP_BYTES(file) (void)(file)
#endif

#define BUFFER_SIZE 4096

static int from_host, to_host;
static char received[BUFFER_SIZE], unsent[BUFFER_SIZE];
static int received_next, received_end, unsent_end;

/* The bytes that a read or write moved. Without a host there is nothing left to do. */
static int moved(long count) {
    if (count <= 0 && !(count < 0 && errno == EINTR)) {
        exit(EXIT_FAILURE);
    }
    return count < 0 ? 0 : (int)count;
}

static void flush(void) {
    int sent = 0;
    while (sent < unsent_end) {
        sent += moved(write(to_host, unsent + sent, (unsigned)(unsent_end - sent)));
    }
    unsent_end = 0;
}

int frp_replay_get(void) {
    while (received_next == received_end) {
        flush();
        received_next = 0;
        received_end = moved(read(from_host, received, BUFFER_SIZE));
    }
    return received[received_next++];
}

/* A newline ends an answer. It is sent at once, so that a crash is blamed on the right row. */
void frp_replay_put(int byte) {
    unsent[unsent_end++] = (char)byte;
    if (byte == '\n' || unsent_end == BUFFER_SIZE) {
        flush();
    }
}

void frp_replay_end(void) {
    exit(EXIT_SUCCESS);
}

int main(void) {
    from_host = dup(0);
    to_host = dup(1);
    if (from_host < 0 || to_host < 0 || dup2(2, 1) < 0 || !freopen(NOTHING, "r", stdin)) {
        return EXIT_FAILURE;
    }
    KEEP_BYTES(from_host);
    KEEP_BYTES(to_host);
    setvbuf(stdout, NULL, _IONBF, 0);
    frp_replay();
    return EXIT_SUCCESS;
}
