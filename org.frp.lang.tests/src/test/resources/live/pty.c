/* pty LINK [COMMAND...] makes a pseudo-terminal, names it LINK, and joins it to the command's standard
 * streams, or else to its own. It ends with those streams. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <termios.h>
#include <unistd.h>

static void require(int holds, const char *what) {
    if (!holds) {
        perror(what);
        exit(1);
    }
}

/* What a full terminal does not take is lost, as on a port that nobody reads. */
static int relay(int from, int to) {
    char bytes[4096];
    ssize_t count = read(from, bytes, sizeof bytes);
    return count > 0 && write(to, bytes, (size_t)count) >= -1;
}

int main(int count, char **arguments) {
    int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    int in = 0, out = 1, slave, pair[2];
    struct termios mode;
    require(count > 1 && master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0, "pty");
    /* Held open, so that the terminal outlives each user. */
    slave = open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC);
    require(slave >= 0 && tcgetattr(slave, &mode) == 0, "open");
    cfmakeraw(&mode);
    require(tcsetattr(slave, TCSANOW, &mode) == 0, "tcsetattr");
    if (count > 2) {
        require(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair) == 0, "socketpair");
        if (fork() == 0) {
            dup2(pair[1], 0);
            dup2(pair[1], 1);
            require(execvp(arguments[2], arguments + 2) == 0, arguments[2]);
        }
        close(pair[1]);
        in = out = pair[0];
    }
    require(symlink(ptsname(master), arguments[1]) == 0, arguments[1]);
    for (;;) {
        struct pollfd ends[2] = {{in, POLLIN, 0}, {master, POLLIN, 0}};
        poll(ends, 2, -1);
        if (ends[0].revents != 0 && !relay(in, master)) {
            return 0;
        }
        if (ends[1].revents != 0) {
            relay(master, out);
        }
    }
}
