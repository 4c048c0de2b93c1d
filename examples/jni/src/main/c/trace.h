#ifndef TRACE_H
#define TRACE_H

#include "stub.h"

STUB_UNLESS(CONFIG_TRACE, void trace_bytes(int count));
STUB_UNLESS(CONFIG_TRACE, long trace_total(void), return -1);

#endif
