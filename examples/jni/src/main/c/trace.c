#include "trace.h"

static long total;

void trace_bytes(int count)
{
	total += count;
}

long trace_total(void)
{
	return total;
}
