// It builds many times, and is among the slowest.
return System.getenv("CI") != null
