# The record of the output archive-config is a second resource.
s/Copying 1 resource/Copying 2 resources/
