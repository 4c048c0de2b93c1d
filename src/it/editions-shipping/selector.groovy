// It builds often, with many plugins of other projects.
return System.getenv("CI") != null
