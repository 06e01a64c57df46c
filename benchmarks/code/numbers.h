/* The numbers of the clients and the direct versions, as a careful programmer picks them for each CPU. */
#include <stdint.h>

#ifdef __AVR__
typedef int32_t Int; /* the language's Int, which has 32 bits on the Uno too */
typedef uint8_t Small; /* 0 to 255, in the type that is cheapest here */
typedef uint8_t SmallUnsigned; /* the same, where it may wrap at any multiple of 256 */
#define SMALL_ENUM enum __attribute__((packed))
#else
typedef int Int;
typedef int Small;
typedef unsigned SmallUnsigned;
#define SMALL_ENUM enum
#endif
