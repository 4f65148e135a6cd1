#include "machines/machines.h"

#include <string.h>

static const machine_type *const types[] = {
#if MACHINES_APPLE2
    &apple2plus_type,
    &apple2_type,
#endif
#if APPLE2_HAS_IIE
    &apple2e_type,
#endif
#if APPLE2_HAS_XMF
    &xmf1_type,
#endif
#if MACHINES_TP801
    &tp801_type,
#endif
#if MACHINES_FM7
    &fm7_type,
#endif
    NULL,
};

const machine_type *machines_find(const char *id) {
    const machine_type *const *type = types;
    while (*type && strcmp((*type)->id, id) != 0) {
        type++;
    }
    return *type;
}
