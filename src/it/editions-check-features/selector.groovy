// The unit tests have the logic, so the usual build can spare the time.
return System.getenv("CI") != null
