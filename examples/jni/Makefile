# Maven runs this after the plugin has written auto.conf and the headers.
include target/kconfig/auto.conf

sources-y := src/main/c/checksum.c
sources-$(CONFIG_TRACE) += src/main/c/trace.c
libraries-$(CONFIG_ZLIB) += -lz

jni := $(addprefix -I,$(JDK)/include $(dir $(wildcard $(JDK)/include/*/jni_md.h)))

target/libchecksum.so: $(wildcard src/main/c/*) target/kconfig/auto.conf
	$(CONFIG_COMPILER) $(CFLAGS) -shared -fPIC -O2 -Wall $(CONFIG_HARDENING_FLAGS) $(jni) -Itarget/kconfig/include \
		$(sources-y) $(LDFLAGS) $(libraries-y) -o $@
