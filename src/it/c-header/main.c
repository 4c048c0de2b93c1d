#include <stdio.h>
#include "autoconf.h"

int main(void)
{
	printf("%d %s", CONFIG_FAST, CONFIG_NAME);
	return 0;
}
