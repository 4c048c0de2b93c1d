/**
 * Guesses which stubs a framework must still know, for the types that no list names under {@code <stubs>true</stubs>}. It is kept
 * for the builds that rely on it, and gets no new rules. No other package names it.
 *
 * <p>A stub drops the annotations by which a framework would find it. A class that the remaining code seems to inject, and that no
 * other bean can replace, keeps them on the class, and drops instead the library's supertypes through which it would be called. A
 * method whose result is injected keeps its annotation, and so do the methods of an injected interface that only a framework
 * implements. A field or parameter counts as injected if it, its method or its class is annotated. So does a class literal that is
 * handed to a method, and any mention in another language.
 *
 * <p>It sees no XML and no project that is built separately. It takes an entity for a bean if an endpoint has it as a parameter,
 * keeps no {@code FactoryBean}, and trusts a remaining bean to be there even under a profile.
 */
@NullMarked
package io.github.kconfig4j.stubs.guess;

import org.jspecify.annotations.NullMarked;
