/* Bytes between the program and an interrupt handler. Call these with interrupts off. */
#ifndef FRP_BYTE_QUEUE_H
#define FRP_BYTE_QUEUE_H

#include "frp_board.h"

typedef struct ByteQueue {
    volatile unsigned added, taken;
    volatile uint8_t bytes[FRP_SERIAL_QUEUE];
} ByteQueue;

static inline int is_empty(const ByteQueue *queue) {
    return queue->added == queue->taken;
}

/* Gives 0 if the queue is full. */
static inline int add(ByteQueue *queue, uint8_t byte) {
    if (queue->added - queue->taken == FRP_SERIAL_QUEUE) {
        return 0;
    }
    queue->bytes[queue->added % FRP_SERIAL_QUEUE] = byte;
    queue->added++;
    return 1;
}

static inline uint8_t take(ByteQueue *queue) {
    uint8_t byte = queue->bytes[queue->taken % FRP_SERIAL_QUEUE];
    queue->taken++;
    return byte;
}

#endif
