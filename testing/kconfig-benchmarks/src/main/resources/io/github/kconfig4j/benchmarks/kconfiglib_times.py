"""With DEFCONFIG: does conf's job once. With DEFCONFIG ROUNDS: prints the median milliseconds of one more configuration."""

import statistics
import sys
import time

import kconfiglib

tree = kconfiglib.Kconfig("Kconfig", warn=False)
tree.load_config(sys.argv[1])
tree.write_config("kconfiglib.config")

times = []
for _ in range(int(sys.argv[2]) if len(sys.argv) > 2 else 0):
    # Without this, loading the same values again would compute nothing.
    tree.unset_values()
    start = time.perf_counter()
    tree.load_config(sys.argv[1])
    tree.write_config("kconfiglib.config")
    times.append(1000 * (time.perf_counter() - start))
if times:
    print(statistics.median(times))
