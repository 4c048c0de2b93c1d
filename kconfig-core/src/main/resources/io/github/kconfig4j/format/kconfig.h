/* Automatically generated file; DO NOT EDIT. */
#ifndef KCONFIG4J_KCONFIG_H
#define KCONFIG4J_KCONFIG_H

#include "autoconf.h"

/* Each macro gives 0 or 1, in #if and in C. */

/* The option is y. */
#define IS_BUILTIN(option) KCONFIG4J_IS_ONE(option)

/* The option is m. */
#define IS_MODULE(option) KCONFIG4J_IS_ONE(option##_MODULE)

/* The option is y or m. */
#define IS_ENABLED(option) KCONFIG4J_EITHER(KCONFIG4J_IS_ONE(option), KCONFIG4J_IS_ONE(option##_MODULE))

/* This code can call the option's: it is built in, or both are modules. */
#ifdef MODULE
#define IS_REACHABLE(option) KCONFIG4J_EITHER(KCONFIG4J_IS_ONE(option), KCONFIG4J_IS_ONE(option##_MODULE))
#else
#define IS_REACHABLE(option) KCONFIG4J_IS_ONE(option)
#endif

/* Only a value of 1 pastes to the name of a macro, and that macro moves a 1 into third place. */
#define KCONFIG4J_IS_ONE(value) KCONFIG4J_PASTE_ONE(value)
#define KCONFIG4J_PASTE_ONE(value) KCONFIG4J_THIRD_OF(KCONFIG4J_SHIFT_##value, 0, 0, 0)
#define KCONFIG4J_SHIFT_1 0, 0, 1
#define KCONFIG4J_THIRD_OF(...) KCONFIG4J_THIRD(__VA_ARGS__)
#define KCONFIG4J_THIRD(first, second, third, ...) third

/* A single token, not (a || b), so that other macros can paste it. */
#define KCONFIG4J_EITHER(a, b) KCONFIG4J_PASTE_EITHER(a, b)
#define KCONFIG4J_PASTE_EITHER(a, b) KCONFIG4J_EITHER_##a##b
#define KCONFIG4J_EITHER_00 0
#define KCONFIG4J_EITHER_01 1
#define KCONFIG4J_EITHER_10 1
#define KCONFIG4J_EITHER_11 1

#endif
