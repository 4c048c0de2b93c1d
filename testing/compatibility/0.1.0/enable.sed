# the personal file holds only what the person changed, and no longer takes back what that hides.
s/, '# CONFIG_CACHE is not set'//
