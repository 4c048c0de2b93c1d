/* Automatically generated file; DO NOT EDIT. */
#ifndef KCONFIG4J_STUB_H
#define KCONFIG4J_STUB_H

#include "autoconf.h"

/*
 * Declares a function where an option is y or m, and defines a static inline stub elsewhere.
 * The body is optional, and may hold commas. The condition may also be a macro that gives 0 or 1.
 *
 *   STUB_UNLESS(CONFIG_TRACE, void trace_flush(struct task *t));
 *   STUB_UNLESS(CONFIG_TRACE, int trace_count(void), return 0);
 */
#define STUB_UNLESS(condition, ...) STUBS_UNLESS(condition, (__VA_ARGS__))

/*
 * The same for several functions, each in parentheses, with nothing between them.
 *
 *   STUBS_UNLESS(CONFIG_TRACE,
 *       (void trace_flush(struct task *t))
 *       (int trace_count(void), return 0));
 */
#define STUBS_UNLESS(condition, functions) \
	KCONFIG4J_STUB_JOIN(KCONFIG4J_STUB_WHEN_, KCONFIG4J_STUB_STATE(condition))(functions) \
	struct kconfig4j_stub_takes_the_semicolon

/* 10 for y, 01 for m and 00 for n. An option at m is still its own name here, so _MODULE can follow. */
#define KCONFIG4J_STUB_STATE(value) \
	KCONFIG4J_STUB_PAIR(KCONFIG4J_STUB_IS_ONE(value), KCONFIG4J_STUB_IS_ONE(value##_MODULE))
#define KCONFIG4J_STUB_IS_ONE(value) KCONFIG4J_STUB_PASTE_ONE(value)
#define KCONFIG4J_STUB_PASTE_ONE(value) KCONFIG4J_STUB_THIRD_OF(KCONFIG4J_STUB_SHIFT_##value, 0, 0, 0)
#define KCONFIG4J_STUB_SHIFT_1 0, 0, 1

#define KCONFIG4J_STUB_WHEN_10(functions) KCONFIG4J_STUB_END(KCONFIG4J_STUB_DECLARE_A functions)
#define KCONFIG4J_STUB_WHEN_01(functions) KCONFIG4J_STUB_WHEN_10(functions)
#define KCONFIG4J_STUB_WHEN_00(functions) \
	KCONFIG4J_STUB_QUIET KCONFIG4J_STUB_END(KCONFIG4J_STUB_DEFINE_A functions) KCONFIG4J_STUB_LOUD

/* A and B hand the next parentheses to each other; the one left over is pasted into nothing. */
#define KCONFIG4J_STUB_DECLARE_A(...) extern KCONFIG4J_STUB_FIRST(__VA_ARGS__, 0); KCONFIG4J_STUB_DECLARE_B
#define KCONFIG4J_STUB_DECLARE_B(...) extern KCONFIG4J_STUB_FIRST(__VA_ARGS__, 0); KCONFIG4J_STUB_DECLARE_A
#define KCONFIG4J_STUB_DEFINE_A(...) KCONFIG4J_STUB_DEFINE(__VA_ARGS__) KCONFIG4J_STUB_DEFINE_B
#define KCONFIG4J_STUB_DEFINE_B(...) KCONFIG4J_STUB_DEFINE(__VA_ARGS__) KCONFIG4J_STUB_DEFINE_A
#define KCONFIG4J_STUB_END(...) KCONFIG4J_STUB_PASTE_END(__VA_ARGS__)
#define KCONFIG4J_STUB_PASTE_END(...) __VA_ARGS__##_END
#define KCONFIG4J_STUB_DECLARE_A_END
#define KCONFIG4J_STUB_DECLARE_B_END
#define KCONFIG4J_STUB_DEFINE_A_END
#define KCONFIG4J_STUB_DEFINE_B_END

/* With no body, NO_BODY comes second, and calling it moves EMPTY into third place. */
#define KCONFIG4J_STUB_DEFINE(...) \
	KCONFIG4J_STUB_THIRD_OF(KCONFIG4J_STUB_SECOND(__VA_ARGS__, KCONFIG4J_STUB_NO_BODY, 0)(), \
		0, KCONFIG4J_STUB_WITH_BODY, 0)(__VA_ARGS__)
#define KCONFIG4J_STUB_NO_BODY() 0, 0, KCONFIG4J_STUB_EMPTY
#define KCONFIG4J_STUB_EMPTY(prototype) KCONFIG4J_STUB_INLINE prototype {}
#define KCONFIG4J_STUB_WITH_BODY(prototype, ...) KCONFIG4J_STUB_INLINE prototype { __VA_ARGS__; }

#define KCONFIG4J_STUB_FIRST(first, ...) first
#define KCONFIG4J_STUB_SECOND(first, second, ...) second
#define KCONFIG4J_STUB_THIRD(first, second, third, ...) third
#define KCONFIG4J_STUB_THIRD_OF(...) KCONFIG4J_STUB_THIRD(__VA_ARGS__)
#define KCONFIG4J_STUB_PASTE(a, b) a##b
#define KCONFIG4J_STUB_PAIR(a, b) KCONFIG4J_STUB_PASTE(a, b)
#define KCONFIG4J_STUB_JOIN(a, b) KCONFIG4J_STUB_PASTE(a, b)

#ifdef __GNUC__
#define KCONFIG4J_STUB_INLINE __attribute__((__unused__)) static inline
#define KCONFIG4J_STUB_QUIET _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wunused-parameter\"")
#define KCONFIG4J_STUB_LOUD _Pragma("GCC diagnostic pop")
#else
#define KCONFIG4J_STUB_INLINE static inline
#define KCONFIG4J_STUB_QUIET
#define KCONFIG4J_STUB_LOUD
#endif

#endif
