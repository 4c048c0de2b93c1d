#include <jni.h>

#include "autoconf.h"
#include "trace.h"

#ifdef CONFIG_ZLIB
#include <zlib.h>
#endif

_Static_assert(sizeof(void *) == CONFIG_POINTER_SIZE, "the probes asked another compiler");

JNIEXPORT jint JNICALL Java_com_example_checksum_Main_sum(JNIEnv *env, jclass owner, jbyteArray data)
{
	jsize length = (*env)->GetArrayLength(env, data);
	jint sum = 0;

	for (jsize i = 0; i < length; i++) {
		jbyte value;

		(*env)->GetByteArrayRegion(env, data, i, 1, &value);
		sum = (sum + (value & 0xff)) & 0xffff;
	}
	trace_bytes(length);
	return sum;
}

#ifdef CONFIG_ZLIB
JNIEXPORT jlong JNICALL Java_com_example_checksum_Main_adler32(JNIEnv *env, jclass owner, jbyteArray data)
{
	jbyte *bytes = (*env)->GetByteArrayElements(env, data, NULL);
	jlong sum;

	if (!bytes)
		return 0;
	sum = adler32(1, (const Bytef *) bytes, (*env)->GetArrayLength(env, data));
	(*env)->ReleaseByteArrayElements(env, data, bytes, JNI_ABORT);
	return sum;
}
#endif

JNIEXPORT jlong JNICALL Java_com_example_checksum_Main_tracedBytes(JNIEnv *env, jclass owner)
{
	return trace_total();
}
