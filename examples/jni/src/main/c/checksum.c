#include <jni.h>

#include "trace.h"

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

JNIEXPORT jlong JNICALL Java_com_example_checksum_Main_tracedBytes(JNIEnv *env, jclass owner)
{
	return trace_total();
}
