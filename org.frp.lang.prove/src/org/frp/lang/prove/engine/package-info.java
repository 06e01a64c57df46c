/**
 * Methods that decide a transition system. Each is an {@link org.frp.lang.prove.engine.Engine} on a
 * thread of its own, and they meet only through the {@link org.frp.lang.prove.engine.Director}.
 */
package org.frp.lang.prove.engine;
