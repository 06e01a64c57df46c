/* Replays a trace that arrives over a byte stream.
 *
 * Both sides send words: a number of up to 64 bits in hexadecimal, then a space. The host sends a
 * real as the bits of a float and of a double, and the client as its size and its bits, so that
 * neither needs to know how wide the other's double is. */
#ifndef FRP_REPLAY_H
#define FRP_REPLAY_H

#ifdef __cplusplus
extern "C" {
#endif

/* The client's: runs the program until the trace ends. */
void frp_replay(void);

/* The transport's. get waits for a byte, and end does not return. */
int frp_replay_get(void);
void frp_replay_put(int byte);
void frp_replay_end(void);

unsigned long long frp_replay_get_word(void);
void frp_replay_put_word(unsigned long long word);

/* For a float or a double. */
void frp_replay_get_real(void *real, unsigned size);
void frp_replay_put_real(const void *real, unsigned size);

int frp_replay_same_text(const char *a, const char *b);

#ifdef __cplusplus
}
#endif

#endif
