#include "frp_live.h"

/* The store of kept values has exactly so many words. */
void frp_handover_run(const uint8_t *image, size_t size, const FrpVmHost *host, uint32_t words);
